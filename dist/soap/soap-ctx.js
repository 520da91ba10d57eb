"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.SoapCtx = void 0;
exports.not_a_ctx = not_a_ctx;
exports.soap_ctx_new = soap_ctx_new;
exports.soap_ctx_new_with_method = soap_ctx_new_with_method;
exports.soap_ctx_free = soap_ctx_free;
exports.soap_ctx_set_http_header = soap_ctx_set_http_header;
exports.ctx_write = ctx_write;
const error_codes_1 = require("../nanohttp/error-codes");
const herror_1 = require("../nanohttp/herror");
const attachments_1 = require("../nanohttp/mime/attachments");
const headers_1 = require("../nanohttp/protocol/headers");
const soap_env_1 = require("./soap-env");
class SoapCtx {
    env;
    action = null;
    http = null;
    empty = false;
    user = null;
    credentials = null;
    packaging = null;
    usual_packaging = 'swa';
    own_attachments = null;
    http_headers = null;
    failure = null;
    unauthorized = false;
    constructor(env) {
        this.env = env;
    }
    get attachments() {
        return (this.own_attachments ??= new attachments_1.Attachments());
    }
    [Symbol.dispose]() {
        soap_ctx_free(this);
    }
}
exports.SoapCtx = SoapCtx;
function not_a_ctx(func, value) {
    return (0, herror_1.invalid_param)(func, 'ctx', value instanceof soap_env_1.SoapEnv ? 'a context (wrap the envelope with soap_ctx_new)' : 'a context', value);
}
function soap_ctx_new(env) {
    return new SoapCtx(env);
}
function soap_ctx_new_with_method(urn, method, options) {
    const env = (0, soap_env_1.env_with_method)('soap_ctx_new_with_method', urn, method, options);
    return env.ok ? (0, herror_1.h_ok)(new SoapCtx(env.value)) : env;
}
function soap_ctx_free(ctx) {
    if (!(ctx instanceof SoapCtx))
        return;
    ctx.credentials = null;
    ctx.own_attachments?.free();
}
function soap_ctx_set_http_header(ctx, name, value) {
    const func = 'soap_ctx_set_http_header';
    if (!(ctx instanceof SoapCtx))
        return not_a_ctx(func, ctx);
    let headers = typeof name === 'string' ? (0, headers_1.headers_from)(func, { [name]: value ?? [value] }) : (0, herror_1.invalid_param)(func, 'name', 'a string', name);
    if (headers.ok && /^(content-length|transfer-encoding)$/i.test(name))
        headers = (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, `the library sets ${name} itself`);
    if (!headers.ok) {
        ctx.failure ??= headers;
        return headers;
    }
    ctx.http_headers = ctx.http_headers?.merged(headers.value) ?? headers.value;
    return herror_1.H_OK;
}
function ctx_write(func, ctx) {
    return ctx.failure ?? (ctx.env instanceof soap_env_1.SoapEnv ? (0, soap_env_1.env_write)(func, ctx.env) : (0, soap_env_1.not_an_env)(func, ctx.env));
}
