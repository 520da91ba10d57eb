import { type HError, type HResult } from '../herror';
import { type BodySink, type HttpBody } from '../output-stream';
import type { HttpHeaders } from '../protocol/headers';
import { type HUrl } from '../url';
/** A URL with the texts that each request to it needs. */
export interface Target {
    readonly url: HUrl;
    /** The value of the Host header. */
    readonly authority: string;
    readonly origin: string;
    /** The whole URL, without user name and password. */
    readonly href: string;
}
/** A body that can be read only once. */
export interface BodySource {
    /** Feeds the body to `sink`, and resolves at its end or first failure. Never rejects. */
    pump(sink: BodySink): Promise<HResult>;
    /** Says that the body, or its rest, will not be sent. */
    discard(reason: HError): void;
}
export interface ClientRequest {
    /** The public function that errors name. */
    readonly func: string;
    readonly method: string;
    readonly target: Target;
    /** Requests with equal keys share connections, so it must tell apart all that makes two connections differ. */
    readonly pool_key: string;
    /** All of them, as they go on the wire. */
    readonly headers: HttpHeaders;
    /** '' for none. */
    readonly body: string | Uint8Array | BodySource;
    /** What `headers` say about the body's end. */
    readonly framing: number | 'chunked';
    readonly timeout_ms: number;
    readonly connect_timeout_ms: number;
    readonly signal: AbortSignal | null;
}
export declare function target_of(url: HUrl): Target;
/** Whether a body is read as it is sent, and so cannot be sent twice. */
export declare function is_source(body: ClientRequest['body']): body is BodySource;
/** A program's stream as a request's body. */
export declare function source_of(func: string, body: HttpBody): BodySource;
/** A failure whose message starts with the request's method and URL. */
export declare function request_error(request: Pick<ClientRequest, 'func' | 'method' | 'target'>, code: number, message: string, cause?: unknown): HError;
