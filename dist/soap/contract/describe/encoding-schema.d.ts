import type { SchemaSet } from './schema-set';
export declare function encoding_schema_add(set: SchemaSet): void;
