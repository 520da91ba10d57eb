import type { XmlNode } from '../xml/node';
/** The text of a schema that is built in, or null. */
export declare function known_schema(namespace: string): string | null;
/** A built-in schema as a tree, or null. */
export declare function known_schema_root(namespace: string): XmlNode | null;
/** The types of these are made by the reader itself. */
export declare function is_encoding_namespace(namespace: string): boolean;
/** Whether importing this namespace needs no document. */
export declare function needs_no_schema(namespace: string): boolean;
