import { type HResult } from '../../nanohttp/herror';
/** The text of a document, without its byte-order mark. */
export declare function xml_decode(func: string, input: Uint8Array, charset: string | null): HResult<string>;
