import { type HResult } from '../nanohttp/herror';
import { type HttpServerOptions } from '../nanohttp/server/options';
import { HttpServer } from '../nanohttp/server/server';
import { type SoapLimits } from './limits';
import { SoapCtx } from './soap-ctx';
import { type SoapRouter } from './soap-router';
/** Options of a server: those of nanohttp's, and the limits on a request. */
export interface SoapServerOptions extends HttpServerOptions, Partial<SoapLimits> {
}
/** A server, with its routers. */
export declare class SoapServer {
    /** The nanohttp server underneath. `httpd_register` adds plain HTTP services to it. */
    readonly http: HttpServer;
}
/** Sets up the default server from the -NHTTP flags in `argv`. */
export declare function soap_server_init_args(argv: readonly string[]): HResult;
/** A server of its own, beside the default one. */
export declare function soap_server_new(options?: SoapServerOptions): HResult<SoapServer>;
/** Serves a router at the path `context`, such as '/csoapserver'. Services can still be added to the router afterwards. */
export declare function soap_server_register_router(router: SoapRouter, context: string, server?: SoapServer): HResult;
/** Resolves once the server listens. */
export declare function soap_server_start(server?: SoapServer): Promise<HResult<{
    port: number;
}>>;
/** Starts the server unless it runs, and resolves once a signal or `soap_server_destroy` has stopped it. */
export declare function soap_server_run(server?: SoapServer): Promise<HResult>;
/** Stops listening, lets running requests finish, and resolves when they have. A service that calls it must not await it. */
export declare function soap_server_destroy(server?: SoapServer): Promise<HResult>;
/** Has the router at `context` answer a request, with no transport. The server need not run. A fault is a success whose envelope holds it. */
export declare function soap_server_process(req: SoapCtx, context: string, server?: SoapServer): Promise<HResult<SoapCtx>>;
