import type { HttpHeaders } from '../protocol/headers';
import type { Connection } from './connection';
import type { ClientSettings } from './options';
export interface Borrower {
    /** The borrower now has a place, with a used connection or without. It must `release` the place once. */
    on_place(connection: Connection | null): void;
    /** See `after_poll`. */
    on_polled(): void;
}
export declare class Pool {
    readonly settings: ClientSettings;
    closed: boolean;
    private readonly groups;
    /** Those who wait for a poll that has not begun, and those whose poll ends before the next immediate. */
    private before_poll;
    private within_poll;
    private polling;
    constructor(settings: ClientSettings);
    /** Gives the borrower a place at once, or queues it and returns false. */
    acquire(key: string, borrower: Borrower): boolean;
    leave_queue(key: string, borrower: Borrower): void;
    /** Takes a place back, with its connection if that can serve again for `idle_ms`. */
    release(key: string, connection: Connection | null, idle_ms: number): void;
    /** How long a connection may idle after a response with these headers: safely less than the server says it will wait. */
    idle_ms(headers: HttpHeaders): number;
    /**
     * Calls `on_polled` once the event loop has asked the system about every socket. By then a close or stray bytes that had
     * already arrived have been seen. The first immediate may run before that poll; the second cannot. Borrowers share both.
     */
    after_poll(borrower: Borrower): void;
    /** Closes the idle connections, and the others as they come back. */
    close(): void;
    private readonly turn;
}
