import { type SoapEnv } from './soap-env';
import type { XmlNode } from './xml/node';
export declare const WSA = "http://www.w3.org/2005/08/addressing";
/** The addressing blocks that are aimed at the final receiver. */
export declare function blocks_of(env: SoapEnv): XmlNode[];
/** Whether a message has wsa:Action, the one block that no addressed message may lack. */
export declare function is_addressed(env: SoapEnv): boolean;
