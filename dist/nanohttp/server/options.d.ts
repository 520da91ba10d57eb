import { type LogLevel } from '../log';
import { type OptionRules } from '../options';
import { type HeadLimits } from '../protocol/limits';
/** Options of a server. A time of 0 means no limit. */
export interface HttpServerOptions extends Partial<HeadLimits> {
    /** 10000 by default; 0 picks a free port. Flag `-NHTTPport`. */
    port?: number;
    /** The address to listen on; all interfaces by default. Flag `-NHTTPhost`. */
    host?: string;
    /** Connections beyond this many get a 503. 10,000 by default. Flag `-NHTTPmaxconn`. */
    max_connections?: number;
    /**
     * How long a peer may be silent within a body or between requests, or take nothing of a reply. 60 s. Flag `-NHTTPtimeout`, in seconds.
     * A service may take any time while its caller waits, but only this long once the caller has closed its side.
     */
    timeout_ms?: number;
    /** How long the whole head of a request may take to arrive. 30 s by default. */
    header_timeout_ms?: number;
    /** How long a stopping server waits for running requests before it cuts them. 30 s by default. */
    stop_timeout_ms?: number;
    /** The signal that ends `httpd_run` and `soap_server_run`; SIGINT and SIGTERM by default. Flag `-NHTTPtsig`. */
    stop_signal?: NodeJS.Signals;
    /** The realm that Basic authentication names. 'nanohttp' by default. */
    realm?: string;
    /** Calls `log_set_file`. Flag `-NHTTPlog`. */
    log_file?: string;
    /** Calls `log_set_level`. Flag `-NHTTPloglevel`. */
    log_level?: LogLevel;
}
export declare const HTTP_SERVER_RULES: OptionRules<HttpServerOptions>;
export declare const HTTP_SERVER_DEFAULTS: {
    port: number;
    max_connections: number;
    timeout_ms: number;
    header_timeout_ms: number;
    stop_timeout_ms: number;
    realm: string;
    max_header_bytes: number;
    max_header_fields: number;
};
/** Options with the defaults filled in. */
export type HttpServerSettings = HttpServerOptions & typeof HTTP_SERVER_DEFAULTS;
