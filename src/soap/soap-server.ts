// The server's calls. Without a handle, each acts on the process's default server, which is also nanohttp's.

import { flags_read } from '../nanohttp/flags';
import { h_error, h_ok, invalid_param, quoted, type HResult } from '../nanohttp/herror';
import { options_pick, options_read, type OptionRules } from '../nanohttp/options';
import { httpd_destroy, server_default, server_register, server_run, service_path } from '../nanohttp/server/httpd';
import { HTTP_SERVER_RULES, type HttpServerOptions } from '../nanohttp/server/options';
import { HttpServer } from '../nanohttp/server/server';
import { SOAP_ERROR_NO_ROUTER } from './error-codes';
import { SOAP_LIMIT_RULES, SOAP_LIMITS, type SoapLimits } from './limits';
import { ctx_store_parts } from './soap-attachments';
import { not_a_ctx, SoapCtx } from './soap-ctx';
import { dispatch, receiver_fault } from './soap-dispatch';
import { env_failure, not_an_env, SoapEnv } from './soap-env';
import { check_router, type SoapRouter } from './soap-router';
import { http_serve, type Endpoint } from './transport/http-server';

/** Options of a server: those of nanohttp's, and the limits on a request. */
export interface SoapServerOptions extends HttpServerOptions, Partial<SoapLimits> {}

/** A server, with its routers. */
export class SoapServer {
  /** @internal */
  readonly routers: Map<string, SoapRouter> = new Map();

  /** @internal */
  constructor(
    /** The nanohttp server underneath. `httpd_register` adds plain HTTP services to it. */
    readonly http: HttpServer,
    /** @internal */ readonly limits: SoapLimits,
  ) {}
}

const SERVER_RULES: OptionRules<SoapServerOptions> = { ...HTTP_SERVER_RULES, ...SOAP_LIMIT_RULES };

let default_server: SoapServer | null = null;

function server_of(func: string, server: SoapServer | undefined): HResult<SoapServer> {
  if (server !== undefined) return server instanceof SoapServer ? h_ok(server) : invalid_param(func, 'server', 'a server from soap_server_new', server);
  const http = server_default();
  if (default_server?.http !== http) default_server = new SoapServer(http, SOAP_LIMITS);
  return h_ok(default_server);
}

/** Sets up the default server from the -NHTTP flags in `argv`. */
export function soap_server_init_args(argv: readonly string[]): HResult {
  const flags = flags_read('soap_server_init_args', argv);
  return flags.ok ? server_default().configure('soap_server_init_args', flags.value) : flags;
}

/** A server of its own, beside the default one. */
export function soap_server_new(options?: SoapServerOptions): HResult<SoapServer> {
  const func = 'soap_server_new';
  const read = options_read(func, options, SERVER_RULES);
  if (!read.ok) return read;
  const http = new HttpServer();
  const configured = http.configure(func, options_pick<HttpServerOptions>(read.value, HTTP_SERVER_RULES));
  return configured.ok ? h_ok(new SoapServer(http, { ...SOAP_LIMITS, ...options_pick<SoapLimits>(read.value, SOAP_LIMIT_RULES) })) : configured;
}

/** Serves a router at the path `context`, such as '/csoapserver'. Services can still be added to the router afterwards. */
export function soap_server_register_router(router: SoapRouter, context: string, server?: SoapServer): HResult {
  const func = 'soap_server_register_router';
  const path = check_router(func, router) ?? service_path(func, context);
  if (!path.ok) return path;
  const owner = server_of(func, server);
  if (!owner.ok) return owner;
  const { http, limits, routers } = owner.value;
  const endpoint: Endpoint = { router, limits, realm: () => http.settings.realm };
  const registered = server_register(func, http, path.value, (conn, request) => http_serve(endpoint, conn, request));
  if (registered.ok) routers.set(path.value, router);
  return registered;
}

/** Resolves once the server listens. */
export async function soap_server_start(server?: SoapServer): Promise<HResult<{ port: number }>> {
  const owner = server_of('soap_server_start', server);
  return owner.ok ? owner.value.http.start('soap_server_start') : owner;
}

/** Starts the server unless it runs, and resolves once a signal or `soap_server_destroy` has stopped it. */
export async function soap_server_run(server?: SoapServer): Promise<HResult> {
  const owner = server_of('soap_server_run', server);
  return owner.ok ? server_run('soap_server_run', owner.value.http) : owner;
}

/** Stops listening, lets running requests finish, and resolves when they have. A service that calls it must not await it. */
export async function soap_server_destroy(server?: SoapServer): Promise<HResult> {
  if (server === undefined) return httpd_destroy();
  const owner = server_of('soap_server_destroy', server);
  return owner.ok ? owner.value.http.stop('soap_server_destroy') : owner;
}

/** Has the router at `context` answer a request, with no transport. The server need not run. A fault is a success whose envelope holds it. */
export async function soap_server_process(req: SoapCtx, context: string, server?: SoapServer): Promise<HResult<SoapCtx>> {
  const func = 'soap_server_process';
  if (!(req instanceof SoapCtx)) return not_a_ctx(func, req);
  if (!(req.env instanceof SoapEnv)) return not_an_env(func, req.env);
  const path = req.failure ?? env_failure(func, req.env) ?? service_path(func, context);
  if (!path.ok) return path;
  const owner = server_of(func, server);
  if (!owner.ok) return owner;
  const router = owner.value.routers.get(path.value);
  if (router === undefined) return h_error(func, SOAP_ERROR_NO_ROUTER, `there is no router at ${quoted(context)}`);
  const { temp_dir } = owner.value.limits;
  const taken = await ctx_store_parts(func, req, temp_dir);
  if (!taken.ok) return taken;
  const res = await dispatch(router, req);
  const given = await ctx_store_parts(func, res, temp_dir);
  return h_ok(given.ok ? res : receiver_fault(res, req.env.dialect, given));
}
