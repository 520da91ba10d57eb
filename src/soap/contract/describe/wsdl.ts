// What the two versions of WSDL have in common.

import type { XmlNode } from '../../xml/node';
import { xml_set_attribute } from '../../xml/tree';
import type { SoapContract } from '../contract';
import { document_text } from './markup';

/** A description that lacks only its address, so that a server builds it once for all the names that it is called by. */
export interface Wsdl {
  readonly root: XmlNode;
  readonly addresses: readonly XmlNode[];
  readonly address_attribute: string;
}

/** Throws a ModelError. */
export type WsdlWriter = (contracts: readonly SoapContract[], has_address: boolean) => Wsdl;

/** The description's own names need a namespace, even if the messages have none. */
export function wsdl_namespace([first]: readonly SoapContract[]): string {
  return first.urn || `urn:${encodeURIComponent(first.name)}`;
}

export function wsdl_text({ root, addresses, address_attribute }: Wsdl, url: string | null): string {
  if (url !== null) for (const node of addresses) xml_set_attribute(node, '', '', address_attribute, url);
  return document_text(root);
}
