import { HttpInputStream } from '../input-stream';
import { type ContentType } from '../protocol/content-type';
import type { HttpHeaders } from '../protocol/headers';
/** A server's answer, of any status. Read `in` to its end or close it: until then a long body holds its connection. */
export declare class HttpResponse {
    /** The status code, such as 200. */
    readonly status: number;
    /** The text after the status code; may be ''. */
    readonly reason: string;
    /** The server's HTTP version. */
    readonly version: '1.0' | '1.1';
    /** The response's header fields. */
    readonly headers: HttpHeaders;
    /** The URL that answered, without user name and password. */
    readonly url: string;
    private stream;
    private readonly trailers;
    private parsed_type;
    /** The Content-Type header, taken apart, or null without one. */
    get content_type(): ContentType | null;
    /** The body. */
    get in(): HttpInputStream;
}
