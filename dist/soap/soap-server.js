"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.SoapServer = void 0;
exports.soap_server_init_args = soap_server_init_args;
exports.soap_server_new = soap_server_new;
exports.soap_server_register_router = soap_server_register_router;
exports.soap_server_start = soap_server_start;
exports.soap_server_run = soap_server_run;
exports.soap_server_destroy = soap_server_destroy;
exports.soap_server_process = soap_server_process;
const flags_1 = require("../nanohttp/flags");
const herror_1 = require("../nanohttp/herror");
const options_1 = require("../nanohttp/options");
const httpd_1 = require("../nanohttp/server/httpd");
const options_2 = require("../nanohttp/server/options");
const server_1 = require("../nanohttp/server/server");
const error_codes_1 = require("./error-codes");
const limits_1 = require("./limits");
const soap_attachments_1 = require("./soap-attachments");
const soap_ctx_1 = require("./soap-ctx");
const soap_dispatch_1 = require("./soap-dispatch");
const soap_env_1 = require("./soap-env");
const soap_router_1 = require("./soap-router");
const http_server_1 = require("./transport/http-server");
class SoapServer {
    http;
    limits;
    routers = new Map();
    constructor(http, limits) {
        this.http = http;
        this.limits = limits;
    }
}
exports.SoapServer = SoapServer;
const SERVER_RULES = { ...options_2.HTTP_SERVER_RULES, ...limits_1.SOAP_LIMIT_RULES };
let default_server = null;
function server_of(func, server) {
    if (server !== undefined)
        return server instanceof SoapServer ? (0, herror_1.h_ok)(server) : (0, herror_1.invalid_param)(func, 'server', 'a server from soap_server_new', server);
    const http = (0, httpd_1.server_default)();
    if (default_server?.http !== http)
        default_server = new SoapServer(http, limits_1.SOAP_LIMITS);
    return (0, herror_1.h_ok)(default_server);
}
function soap_server_init_args(argv) {
    const flags = (0, flags_1.flags_read)('soap_server_init_args', argv);
    return flags.ok ? (0, httpd_1.server_default)().configure('soap_server_init_args', flags.value) : flags;
}
function soap_server_new(options) {
    const func = 'soap_server_new';
    const read = (0, options_1.options_read)(func, options, SERVER_RULES);
    if (!read.ok)
        return read;
    const http = new server_1.HttpServer();
    const configured = http.configure(func, (0, options_1.options_pick)(read.value, options_2.HTTP_SERVER_RULES));
    return configured.ok ? (0, herror_1.h_ok)(new SoapServer(http, { ...limits_1.SOAP_LIMITS, ...(0, options_1.options_pick)(read.value, limits_1.SOAP_LIMIT_RULES) })) : configured;
}
function soap_server_register_router(router, context, server) {
    const func = 'soap_server_register_router';
    const path = (0, soap_router_1.check_router)(func, router) ?? (0, httpd_1.service_path)(func, context);
    if (!path.ok)
        return path;
    const owner = server_of(func, server);
    if (!owner.ok)
        return owner;
    const { http, limits, routers } = owner.value;
    const endpoint = { router, limits, realm: () => http.settings.realm };
    const registered = (0, httpd_1.server_register)(func, http, path.value, (conn, request) => (0, http_server_1.http_serve)(endpoint, conn, request));
    if (registered.ok)
        routers.set(path.value, router);
    return registered;
}
async function soap_server_start(server) {
    const owner = server_of('soap_server_start', server);
    return owner.ok ? owner.value.http.start('soap_server_start') : owner;
}
async function soap_server_run(server) {
    const owner = server_of('soap_server_run', server);
    return owner.ok ? (0, httpd_1.server_run)('soap_server_run', owner.value.http) : owner;
}
async function soap_server_destroy(server) {
    if (server === undefined)
        return (0, httpd_1.httpd_destroy)();
    const owner = server_of('soap_server_destroy', server);
    return owner.ok ? owner.value.http.stop('soap_server_destroy') : owner;
}
async function soap_server_process(req, context, server) {
    const func = 'soap_server_process';
    if (!(req instanceof soap_ctx_1.SoapCtx))
        return (0, soap_ctx_1.not_a_ctx)(func, req);
    if (!(req.env instanceof soap_env_1.SoapEnv))
        return (0, soap_env_1.not_an_env)(func, req.env);
    const path = req.failure ?? (0, soap_env_1.env_failure)(func, req.env) ?? (0, httpd_1.service_path)(func, context);
    if (!path.ok)
        return path;
    const owner = server_of(func, server);
    if (!owner.ok)
        return owner;
    const router = owner.value.routers.get(path.value);
    if (router === undefined)
        return (0, herror_1.h_error)(func, error_codes_1.SOAP_ERROR_NO_ROUTER, `there is no router at ${(0, herror_1.quoted)(context)}`);
    const { temp_dir } = owner.value.limits;
    const taken = await (0, soap_attachments_1.ctx_store_parts)(func, req, temp_dir);
    if (!taken.ok)
        return taken;
    const res = await (0, soap_dispatch_1.dispatch)(router, req);
    const given = await (0, soap_attachments_1.ctx_store_parts)(func, res, temp_dir);
    return (0, herror_1.h_ok)(given.ok ? res : (0, soap_dispatch_1.receiver_fault)(res, req.env.dialect, given));
}
