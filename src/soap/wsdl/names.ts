// The namespaces of WSDL 1.1, and look-ups that the readers of WSDL and XML Schema share.

import { trimmed } from '../contract/builtins';
import { XSD_NAMESPACE } from '../versions';
import type { XmlNode } from '../xml/node';
import { xml_get_attribute, xml_resolve_qname, xml_text } from '../xml/tree';
import { current_schema_namespace, read_boolean, type XmlQName } from '../xsi';

export const WSDL_NAMESPACE = 'http://schemas.xmlsoap.org/wsdl/';
export const WSDL_SOAP_11 = 'http://schemas.xmlsoap.org/wsdl/soap/';
export const WSDL_SOAP_12 = 'http://schemas.xmlsoap.org/wsdl/soap12/';
export const WSDL_MIME = 'http://schemas.xmlsoap.org/wsdl/mime/';

/** An attribute without the white space around it. */
export function attribute(node: XmlNode, name: string): string | null {
  const value = xml_get_attribute(node, name);
  return value === null ? null : trimmed(value);
}

export function flag(node: XmlNode, name: string): boolean {
  return read_boolean(xml_get_attribute(node, name) ?? '') === true;
}

/** A QName as it stands at `node`. An undeclared prefix stays in the name, where no component will match it and messages show it. */
export function qname(node: XmlNode, text: string): XmlQName {
  const name = xml_resolve_qname(node, text) ?? { namespace: '', name: text };
  return { namespace: current_schema_namespace(name.namespace), name: name.name };
}

export function children(node: XmlNode | undefined, namespace: string, name: string): XmlNode[] {
  return node?.children.filter((child) => child.name === name && child.namespace === namespace) ?? [];
}

export function is_schema_element(node: XmlNode): boolean {
  return current_schema_namespace(node.namespace) === XSD_NAMESPACE;
}

/** The children that are XML Schema's, but for annotations. */
export function schema_children(node: XmlNode): XmlNode[] {
  return node.first === null ? [] : node.children.filter((child) => child.name !== 'annotation' && is_schema_element(child));
}

/** The text of a component's documentation, without the indentation of its file. */
export function documentation(node: XmlNode | undefined): string {
  const first = node?.first ?? null;
  if (first === null) return '';
  const notes = (first.name === 'annotation' ? first : node!).children.filter(({ name }) => name === 'documentation');
  return notes.map((note) => xml_text(note).split('\n').map(trimmed).join('\n').trim()).join('\n\n');
}
