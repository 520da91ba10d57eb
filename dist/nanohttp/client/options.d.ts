import { type OptionRules } from '../options';
import type { Credentials } from '../protocol/basic-auth';
import type { HttpHeadersInit } from '../protocol/headers';
import { type HeadLimits } from '../protocol/limits';
/** What a client sets for all its calls, and one call may override. */
interface SharedOptions {
    /** Request headers. A call's replace the client's of the same name. */
    headers?: HttpHeadersInit;
    /**
     * Sent as Basic authentication with each request, unasked. A call's `auth` wins over a user in the URL, and that over the client's.
     * An Authorization header wins over the `auth` beside it.
     */
    auth?: Credentials;
    /**
     * The longest silence on the connection, and the longest wait in the queue for one. 60 s by default; 0 lifts the limit.
     * Once the request has left, it runs only while the program waits for the response or for a piece of its body.
     */
    timeout_ms?: number;
    /** The time for resolving the host and connecting. 10 s by default; 0 lifts the limit. */
    connect_timeout_ms?: number;
}
/** How far one of a call's two bodies has got, in bytes as they travel. */
export interface HttpProgress {
    readonly direction: 'send' | 'receive';
    readonly bytes: number;
    /** Null where the body has no Content-Length. */
    readonly total: number | null;
}
/** The options of one call. */
export interface HttpCallOptions extends SharedOptions {
    /** Cancels the call, or the rest of its response's body. */
    signal?: AbortSignal;
    /** Called after each piece of either body. If it throws, the call fails. */
    on_progress?: (progress: HttpProgress) => void;
}
/** The options of `httpc_new`. */
export interface HttpClientOptions extends SharedOptions, Partial<HeadLimits> {
    /** How long an unused connection is kept, unless the server announces less. 4 s by default; 0 lifts the limit. */
    idle_timeout_ms?: number;
    /** Whether connections are used again. True by default. */
    keep_alive?: boolean;
    /** Connections to one origin; further calls wait their turn. 256 by default. */
    max_connections?: number;
}
/** A client's options with the defaults filled in. */
export type ClientSettings = Readonly<Required<Omit<HttpClientOptions, 'headers' | 'auth'>>>;
export declare const CLIENT_DEFAULTS: ClientSettings;
export declare const HTTP_CALL_RULES: OptionRules<HttpCallOptions>;
export declare const HTTP_CLIENT_RULES: OptionRules<HttpClientOptions>;
export {};
