import { type XmlNode } from '../xml/node';
/** Whether a policy within or attached to a binding or port demands MTOM. `definitions` hold the policies that they may refer to. */
export declare function demands_mtom(subjects: readonly XmlNode[], definitions: readonly XmlNode[]): boolean;
