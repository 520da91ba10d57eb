import { PORT_RULE, STOP_SIGNAL_RULE } from '../flags';
import { LOG_LEVEL_RULE, type LogLevel } from '../log';
import { BOOLEAN_RULE, LIMIT_RULE, OBJECT_RULE, STRING_RULE, TIMEOUT_RULE, type OptionRules } from '../options';
import { HEAD_LIMIT_RULES, HEAD_LIMITS, type HeadLimits } from '../protocol/limits';
import type { TlsServerOptions } from '../tls/options';

/** Options of a server. A time of 0 means no limit. */
export interface HttpServerOptions extends Partial<HeadLimits> {
  /** 10000 by default; 0 picks a free port. Flag `-NHTTPport`. */
  port?: number;
  /** The address to listen on; all interfaces by default. Flag `-NHTTPhost`. */
  host?: string;
  /** Makes the server speak HTTPS. Flags `-NHTTPS`, `-NHTTPcert`, `-NHTTPkey`, `-NHTTPcertpass` and `-NHTTPCA`. */
  tls?: TlsServerOptions;
  /** Connections beyond this many get a 503. 10,000 by default. Flag `-NHTTPmaxconn`. */
  max_connections?: number;
  /**
   * How long a peer may be silent within a body or between requests, or take nothing of a reply. 60 s. Flag `-NHTTPtimeout`, in seconds.
   * A service may take any time while its caller waits, but only this long once the caller has closed its side.
   */
  timeout_ms?: number;
  /** How long the whole head of a request may take to arrive, with the TLS handshake before it. 30 s by default. */
  header_timeout_ms?: number;
  /** How long a stopping server waits for running requests before it cuts them. 30 s by default. */
  stop_timeout_ms?: number;
  /** The signal that ends `httpd_run` and `soap_server_run`; SIGINT and SIGTERM by default. Flag `-NHTTPtsig`. */
  stop_signal?: NodeJS.Signals;
  /** The realm that Basic authentication names. 'nanohttp' by default. */
  realm?: string;
  /** Compresses replies of 1 KiB or more for callers whose Accept-Encoding allows it. False by default. */
  compress?: boolean;
  /** False hands a service a request's body as it came, whatever its Content-Encoding. */
  decompress?: boolean;
  /** Calls `log_set_file`. Flag `-NHTTPlog`. */
  log_file?: string;
  /** Calls `log_set_level`. Flag `-NHTTPloglevel`. */
  log_level?: LogLevel;
}

export const HTTP_SERVER_RULES: OptionRules<HttpServerOptions> = {
  ...HEAD_LIMIT_RULES,
  port: PORT_RULE,
  host: STRING_RULE,
  tls: OBJECT_RULE,
  max_connections: LIMIT_RULE,
  timeout_ms: TIMEOUT_RULE,
  header_timeout_ms: TIMEOUT_RULE,
  stop_timeout_ms: TIMEOUT_RULE,
  stop_signal: STOP_SIGNAL_RULE,
  realm: { expected: 'printable ASCII', test: (value) => typeof value === 'string' && /^[ -~]*$/.test(value) },
  compress: BOOLEAN_RULE,
  decompress: BOOLEAN_RULE,
  log_file: STRING_RULE,
  log_level: LOG_LEVEL_RULE,
};

export const HTTP_SERVER_DEFAULTS = {
  ...HEAD_LIMITS,
  port: 10000,
  max_connections: 10_000,
  timeout_ms: 60_000,
  header_timeout_ms: 30_000,
  stop_timeout_ms: 30_000,
  realm: 'nanohttp',
};

/** Options with the defaults filled in. */
export type HttpServerSettings = HttpServerOptions & typeof HTTP_SERVER_DEFAULTS;
