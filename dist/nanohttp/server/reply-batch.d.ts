import type { Writable } from 'node:stream';
/** Call it before writing a reply. Ending the socket sends what is held. */
export declare function reply_batch(socket: Writable): void;
/** Sends what is held for a socket that is about to be destroyed. */
export declare function reply_batch_flush(socket: Writable): void;
