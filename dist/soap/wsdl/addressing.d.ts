import type { SoapOperation } from '../contract/contract';
import type { XmlNode } from '../xml/node';
/** The version that a binding and its port demand, or null. Where they leave the choice between the two, it is 1.0. */
export declare function addressing_demanded(subjects: readonly XmlNode[], definitions: readonly XmlNode[]): '1.0' | '2004/08' | null;
/** The actions of a port type's operation, whose namespace is `urn`. A SOAPAction goes before the default for the input (section 4.4.1). */
export declare function addressing_actions(operation: XmlNode, soap_action: string, urn: string): Pick<SoapOperation, 'input_action' | 'output_action'>;
