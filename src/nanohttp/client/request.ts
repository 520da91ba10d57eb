// A request as `dispatch` takes it: plain, checked data that a layer above may copy, change and send again.

import { h_error, type HError, type HResult } from '../herror';
import { body_discard, body_hold, body_pump, type BodySink, type HttpBody } from '../output-stream';
import type { HttpHeaders } from '../protocol/headers';
import { url_authority, url_display, type HUrl } from '../url';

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

export function target_of(url: HUrl): Target {
  const authority = url_authority(url);
  const origin = `${url.protocol}://${authority}`;
  return { url, authority, origin, href: origin + url.context };
}

/** Whether a body is read as it is sent, and so cannot be sent twice. */
export function is_source(body: ClientRequest['body']): body is BodySource {
  return typeof body !== 'string' && !ArrayBuffer.isView(body);
}

/** A program's stream as a request's body. */
export function source_of(func: string, body: HttpBody): BodySource {
  body_hold(body);
  return { pump: (sink) => body_pump(func, body, sink), discard: () => body_discard(body) };
}

/** A failure whose message starts with the request's method and URL. */
export function request_error(request: Pick<ClientRequest, 'func' | 'method' | 'target'>, code: number, message: string, cause?: unknown): HError {
  return h_error(request.func, code, `${request.method} ${url_display(request.target.href)}: ${message}`, cause);
}
