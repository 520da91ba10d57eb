import type { HResult } from '../../../nanohttp/herror';
import type { RouterDocuments } from '../../soap-router';
import type { SoapContract } from '../contract';
export declare class Published implements RouterDocuments {
    private readonly contracts;
    private readonly wsdls;
    private readonly pages;
    constructor(contracts: readonly SoapContract[]);
    wsdl(version: '1.1' | '2.0', url: string): HResult<string>;
    page(is_described_by_hand: boolean): HResult<string>;
    private built;
}
