import { type HResult } from '../../../nanohttp/herror';
import type { SoapEnv } from '../../soap-env';
import type { RouterDocuments, RouterPublisher } from '../../soap-router';
import type { SoapContract } from '../contract';
import type { Direction } from '../message';
/** Validates one of an operation's messages against its schema. */
export declare function message_validate({ func, contract, operation, side }: Direction, env: SoapEnv): Promise<HResult>;
/** The contracts of one router. */
export declare class ContractPublisher implements RouterPublisher {
    readonly contracts: readonly SoapContract[];
    private made;
    constructor(contracts: readonly SoapContract[]);
    documents(): Promise<HResult<RouterDocuments>>;
}
