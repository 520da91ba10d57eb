"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.INVOKE_RULES = exports.SoapClient = void 0;
exports.soap_client_init_args = soap_client_init_args;
exports.soap_client_new = soap_client_new;
exports.soap_client_destroy = soap_client_destroy;
exports.soap_client_invoke = soap_client_invoke;
const client_1 = require("../nanohttp/client/client");
const options_1 = require("../nanohttp/client/options");
const flags_1 = require("../nanohttp/flags");
const herror_1 = require("../nanohttp/herror");
const options_2 = require("../nanohttp/options");
const limits_1 = require("./limits");
const soap_ctx_1 = require("./soap-ctx");
const http_client_1 = require("./transport/http-client");
class SoapClient {
    http;
    limits;
    constructor(http, limits) {
        this.http = http;
        this.limits = limits;
    }
}
exports.SoapClient = SoapClient;
const CLIENT_RULES = { ...options_1.HTTP_CLIENT_RULES, ...limits_1.SOAP_LIMIT_RULES };
exports.INVOKE_RULES = {
    ...options_1.HTTP_CALL_RULES,
    client: (0, options_2.instance_rule)(SoapClient, 'a client from soap_client_new'),
    one_way: options_2.BOOLEAN_RULE,
};
let default_client = null;
function client_new(func, options) {
    const read = (0, options_2.options_read)(func, options, CLIENT_RULES);
    if (!read.ok)
        return read;
    const http = (0, client_1.httpc_new)((0, options_2.options_pick)(read.value, options_1.HTTP_CLIENT_RULES));
    if (http.failure !== null)
        return { ...http.failure, func };
    return (0, herror_1.h_ok)(new SoapClient(http, { ...limits_1.SOAP_LIMITS, ...(0, options_2.options_pick)(read.value, limits_1.SOAP_LIMIT_RULES) }));
}
function soap_client_init_args(argv) {
    const func = 'soap_client_init_args';
    const flags = (0, flags_1.flags_read)(func, argv);
    if (!flags.ok)
        return flags;
    const logging = (0, flags_1.log_options_apply)(flags.value);
    const client = logging.ok ? client_new(func, { timeout_ms: flags.value.timeout_ms }) : logging;
    if (!client.ok)
        return client;
    soap_client_destroy();
    default_client = client.value;
    return herror_1.H_OK;
}
function soap_client_new(options) {
    return client_new('soap_client_new', options);
}
function soap_client_destroy(client) {
    const target = client === undefined ? default_client : client;
    if (target instanceof SoapClient)
        (0, client_1.httpc_free)(target.http);
    if (target === default_client)
        default_client = null;
}
async function soap_client_invoke(ctx, url, soap_action, options) {
    const func = 'soap_client_invoke';
    if (!(ctx instanceof soap_ctx_1.SoapCtx))
        return (0, soap_ctx_1.not_a_ctx)(func, ctx);
    if (typeof url !== 'string')
        return (0, herror_1.invalid_param)(func, 'url', 'a string', url);
    const action = soap_action ?? '';
    if (typeof action !== 'string')
        return (0, herror_1.invalid_param)(func, 'soap_action', "a string ('' for none)", action);
    const read = (0, options_2.options_read)(func, options, exports.INVOKE_RULES);
    if (!read.ok)
        return read;
    const { http, limits } = read.value.client ?? (default_client ??= new SoapClient((0, client_1.httpc_new)(), limits_1.SOAP_LIMITS));
    return (0, http_client_1.http_invoke)({ client: http, limits, options: read.value, one_way: read.value.one_way === true }, ctx, url, action);
}
