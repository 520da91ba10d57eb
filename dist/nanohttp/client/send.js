"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.client_failure = client_failure;
exports.request_build = request_build;
exports.client_send = client_send;
const error_codes_1 = require("../error-codes");
const herror_1 = require("../herror");
const basic_auth_1 = require("../protocol/basic-auth");
const headers_1 = require("../protocol/headers");
const url_1 = require("../url");
const dispatch_1 = require("./dispatch");
const request_1 = require("./request");
const USER_AGENT = 'csoap-ts';
const METHODS_WITH_BODY = new Set(['POST', 'PUT', 'PATCH']);
function client_failure(func, client) {
    return client.failure ?? (client.pool.closed ? (0, herror_1.h_error)(func, error_codes_1.HSOCKET_ERROR_NOT_INITIALIZED, 'the client has been freed') : null);
}
function find_target(func, client, text) {
    if (client.last_target !== null && client.last_target.text === text)
        return (0, herror_1.h_ok)(client.last_target.target);
    const url = (0, url_1.url_parse)(func, text);
    if (!url.ok)
        return url;
    if (url.value.protocol !== 'http') {
        return (0, herror_1.h_error)(func, error_codes_1.URL_ERROR_UNKNOWN_PROTOCOL, `the URL "${(0, url_1.url_display)(text)}" has a protocol that the client does not speak`);
    }
    client.last_target = { text, target: (0, request_1.target_of)(url.value) };
    return (0, herror_1.h_ok)(client.last_target.target);
}
function overlay(headers, { fields }) {
    for (let at = 0; at < fields.length; at += 3)
        headers.remove(fields[at]);
    for (const entry of fields)
        headers.fields.push(entry);
}
function gather_headers(func, client, target, given, options) {
    const headers = new headers_1.HttpHeaders();
    headers.fields = ['host', 'Host', target.authority, 'user-agent', 'User-Agent', USER_AGENT];
    if (!client.pool.settings.keep_alive)
        headers.add('Connection', 'close');
    if (client.authorization !== null)
        headers.add('Authorization', client.authorization);
    overlay(headers, client.headers);
    const auth = options.auth ?? (target.url.user !== '' || target.url.password !== '' ? target.url : null);
    if (auth !== null) {
        const authorization = (0, basic_auth_1.basic_auth_encode)(func, auth.user, auth.password);
        if (!authorization.ok)
            return authorization;
        headers.set('Authorization', authorization.value);
    }
    overlay(headers, given);
    if (options.headers !== undefined) {
        const own = (0, headers_1.headers_from)(func, options.headers);
        if (!own.ok)
            return own;
        overlay(headers, own.value);
    }
    return (0, herror_1.h_ok)(headers);
}
function frame(func, method, headers, size) {
    const length = headers.find('content-length');
    const coding = headers.find('transfer-encoding');
    if (coding !== null) {
        if (length === null && coding.toLowerCase() === 'chunked')
            return (0, herror_1.h_ok)('chunked');
        return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, 'Transfer-Encoding can only be "chunked", and cannot stand beside a Content-Length');
    }
    if (length === null) {
        if (size === null)
            headers.add('Transfer-Encoding', 'chunked');
        else if (size > 0 || METHODS_WITH_BODY.has(method))
            headers.fields.push('content-length', 'Content-Length', String(size));
        return (0, herror_1.h_ok)(size ?? 'chunked');
    }
    if (!/^\d{1,15}$/.test(length))
        return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, `Content-Length ${(0, herror_1.quoted)(length)} is not a length`);
    if (size === null || size === Number(length))
        return (0, herror_1.h_ok)(Number(length));
    return (0, herror_1.h_error)(func, error_codes_1.STREAM_ERROR_WRONG_LENGTH, `the body has ${size} bytes, but its Content-Length is ${length}`);
}
function request_build(func, client, method, url, given, body, options) {
    const found = client_failure(func, client) ?? find_target(func, client, url);
    if (!found.ok)
        return found;
    const target = found.value;
    try {
        const headers = gather_headers(func, client, target, given, options);
        if (!headers.ok)
            return (0, request_1.request_error)({ func, method, target }, headers.code, headers.message, headers.cause);
        const framing = frame(func, method, headers.value, (0, request_1.is_source)(body) ? (body.size ?? null) : Buffer.byteLength(body));
        if (!framing.ok)
            return (0, request_1.request_error)({ func, method, target }, framing.code, framing.message);
        const { settings } = client.pool;
        const signal = options.signal ?? null;
        void signal?.aborted;
        return (0, herror_1.h_ok)({
            func,
            method,
            target,
            pool_key: target.origin,
            headers: headers.value,
            body,
            framing: framing.value,
            timeout_ms: options.timeout_ms ?? settings.timeout_ms,
            connect_timeout_ms: options.connect_timeout_ms ?? settings.connect_timeout_ms,
            signal,
            on_progress: options.on_progress ?? null,
        });
    }
    catch (thrown) {
        return (0, herror_1.callback_failed)(func, 'reading the options', thrown);
    }
}
function client_send(func, client, method, url, headers, body, options) {
    const request = request_build(func, client, method, url, headers, body, options);
    if (request.ok)
        return (0, dispatch_1.dispatch)(client.pool, request.value);
    if ((0, request_1.is_source)(body))
        body.discard(request);
    return Promise.resolve(request);
}
