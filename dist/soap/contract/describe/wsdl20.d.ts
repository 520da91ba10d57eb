import { type WsdlWriter } from './wsdl';
export declare const wsdl20_write: WsdlWriter;
