import { type HResult } from '../../nanohttp/herror';
import { type XmlLimits } from './limits';
import { XmlNode } from './node';
export interface XmlReadOptions {
    /** The media type's charset parameter. */
    readonly charset?: string | null;
    readonly limits?: XmlLimits;
    /** Allows white space before the XML declaration, as sloppy servers send it. */
    readonly leading_space?: boolean;
}
/** Reads a document and returns its root. A string is taken as decoded, whatever encoding it declares. */
export declare function xml_read(func: string, input: string | Uint8Array, options?: XmlReadOptions): HResult<XmlNode>;
