import { type HResult } from '../herror';
import type { HttpInputStream } from '../input-stream';
/** '-' is standard output. */
export declare function body_save(func: string, body: HttpInputStream, filename: string): Promise<HResult>;
