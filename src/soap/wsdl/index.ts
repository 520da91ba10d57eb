// The entry point `csoap-ts/wsdl`. Whatever is listed here stays for good.

/// <reference types="node" preserve="true" />

export { soap_wsdl_load, soap_wsdl_load_ports } from './load';
export type { SoapWsdlOptions, SoapWsdlSource } from './load';
export type { SoapWsdlPort } from './ports';
export { soap_contract_to_wsdl, soap_contract_to_xsd } from '../contract/describe/index';
export type { SoapDescribeOptions, SoapSchemaFile } from '../contract/describe/index';
