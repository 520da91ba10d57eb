import { type HttpClient } from '../nanohttp/client/client';
import { type HttpCallOptions, type HttpClientOptions } from '../nanohttp/client/options';
import { type HResult } from '../nanohttp/herror';
import { type OptionRules } from '../nanohttp/options';
import { type SoapLimits } from './limits';
import { SoapCtx } from './soap-ctx';
/** Options of a client: those of nanohttp's, and the limits on an answer. */
export interface SoapClientOptions extends HttpClientOptions, Partial<SoapLimits> {
}
/** Options of one call. They override the client's. */
export interface SoapInvokeOptions extends HttpCallOptions {
    /** The default client otherwise. */
    client?: SoapClient;
    /** Takes any empty 2xx answer as success. Without it only an empty 202 or a 204 is one. */
    one_way?: boolean;
}
/** A client, with its own connections and options. */
export declare class SoapClient {
    /** The nanohttp client underneath, for the `httpc_` calls. */
    readonly http: HttpClient;
}
export declare const INVOKE_RULES: OptionRules<SoapInvokeOptions>;
/** Sets up the default client and the log from the -NHTTP flags in `argv`. The defaults work without it. */
export declare function soap_client_init_args(argv: readonly string[]): HResult;
/** A client of its own, beside the default one. Pass it to a call as the option `client`. */
export declare function soap_client_new(options?: SoapClientOptions): HResult<SoapClient>;
/** Closes a client's idle connections; running calls finish. The default client is made again when it is next needed. */
export declare function soap_client_destroy(client?: SoapClient): void;
/** Sends a request and gives the response. A fault is a success whose envelope holds it: see `soap_fault_read`. */
export declare function soap_client_invoke(ctx: SoapCtx, url: string, soap_action?: string | null, options?: SoapInvokeOptions): Promise<HResult<SoapCtx>>;
