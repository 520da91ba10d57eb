import type { Socket } from 'node:net';
import type { HeadLimits } from '../protocol/limits';
import { HttpParser } from '../protocol/parser';
export interface ConnectionOwner {
    on_data(connection: Connection, bytes: Buffer): void;
    /** Nothing more will arrive. `error` is null where the server closed in good order. */
    on_close(connection: Connection, error: Error | null): void;
    on_timeout(connection: Connection): void;
}
export declare class Connection {
    readonly socket: Socket;
    owner: ConnectionOwner | null;
    readonly parser: HttpParser;
    /** While it is idle, the `now_ms()` from which it must not be used. */
    expires: number;
    /** Whether it has carried an HTTP/1.1 response and stayed open, which pipelining waits for (RFC 9112 section 9.3.2). */
    persistent: boolean;
    private write_error;
    private write_done;
    constructor(socket: Socket, limits: Readonly<HeadLimits>, owner: ConnectionOwner | null);
    /** Whether the system has taken all that was written. */
    get flushed(): boolean;
    /** Closes the socket. The owner hears no more. */
    destroy(): void;
    /** Timers run before sockets are read, so after the program has blocked, the awaited bytes may be there already. */
    private on_timeout;
    /**
     * Node destroys a socket whose write fails, and with it the unread answer of a server that refused an upload and hung up.
     * So a failed write stays pending until the socket closes. Reading goes on, and soon meets the end of the connection.
     */
    private outlive_write_errors;
}
