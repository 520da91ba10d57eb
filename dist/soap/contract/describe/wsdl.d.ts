import type { XmlNode } from '../../xml/node';
import type { SoapContract } from '../contract';
/** A description that lacks only its address, so that a server builds it once for all the names that it is called by. */
export interface Wsdl {
    readonly root: XmlNode;
    readonly addresses: readonly XmlNode[];
    readonly address_attribute: string;
}
/** Throws a ModelError. */
export type WsdlWriter = (contracts: readonly SoapContract[], has_address: boolean) => Wsdl;
/** The description's own names need a namespace, even if the messages have none. */
export declare function wsdl_namespace([first]: readonly SoapContract[]): string;
export declare function wsdl_text({ root, addresses, address_attribute }: Wsdl, url: string | null): string;
