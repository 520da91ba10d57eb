"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.HttpClient = void 0;
exports.httpc_new = httpc_new;
exports.httpc_free = httpc_free;
exports.httpc_set_header = httpc_set_header;
exports.httpc_add_header = httpc_add_header;
exports.httpc_request = httpc_request;
exports.httpc_get = httpc_get;
exports.httpc_post = httpc_post;
exports.httpc_post_begin = httpc_post_begin;
exports.post_begin = post_begin;
exports.httpc_post_end = httpc_post_end;
exports.post_end = post_end;
const error_codes_1 = require("../error-codes");
const herror_1 = require("../herror");
const options_1 = require("../options");
const output_stream_1 = require("../output-stream");
const basic_auth_1 = require("../protocol/basic-auth");
const grammar_1 = require("../protocol/grammar");
const headers_1 = require("../protocol/headers");
const dispatch_1 = require("./dispatch");
const options_2 = require("./options");
const pool_1 = require("./pool");
const post_1 = require("./post");
const request_1 = require("./request");
const send_1 = require("./send");
const REQUEST_RULES = { ...options_2.HTTP_CALL_RULES, body: { expected: 'a body', test: () => true } };
const NO_HEADERS = new headers_1.HttpHeaders();
function authorization_of(func, auth) {
    try {
        return auth === undefined ? (0, herror_1.h_ok)(null) : (0, basic_auth_1.basic_auth_encode)(func, auth.user, auth.password);
    }
    catch (thrown) {
        return (0, herror_1.callback_failed)(func, 'reading the options', thrown);
    }
}
class HttpClient {
    failure;
    pool;
    headers;
    authorization;
    last_target = null;
    post = null;
    #genuine = true;
    constructor(options) {
        const func = 'httpc_new';
        const read = (0, options_1.options_read)(func, options, options_2.HTTP_CLIENT_RULES);
        const { headers: given, auth, ...settings } = read.ok ? read.value : {};
        const headers = (0, headers_1.headers_from)(func, given);
        const authorization = authorization_of(func, auth);
        this.failure = [read, headers, authorization].find((result) => !result.ok) ?? null;
        this.pool = new pool_1.Pool({ ...options_2.CLIENT_DEFAULTS, ...settings });
        this.headers = headers.ok ? headers.value : new headers_1.HttpHeaders();
        this.authorization = authorization.ok ? authorization.value : null;
    }
    get out() {
        return this.post ?? new output_stream_1.HttpOutputStream(post_1.NO_POST);
    }
    static is(value) {
        return typeof value === 'object' && value !== null && #genuine in value && value.#genuine;
    }
}
exports.HttpClient = HttpClient;
function not_a_client(func, value) {
    return (0, herror_1.invalid_param)(func, 'client', 'a client from httpc_new', value);
}
function check_client(func, client) {
    return HttpClient.is(client) ? (0, send_1.client_failure)(func, client) : not_a_client(func, client);
}
function httpc_new(options) {
    return new HttpClient(options);
}
function httpc_free(client) {
    if (HttpClient.is(client))
        client.pool.close();
}
function httpc_set_header(client, name, value) {
    const func = 'httpc_set_header';
    const checked = check_client(func, client) ?? (0, headers_1.header_check)(func, name, value === null ? '' : value);
    if (!checked.ok)
        return checked;
    if (value === null)
        client.headers.remove(name);
    else
        client.headers.set(name, String(value));
    return herror_1.H_OK;
}
function httpc_add_header(client, name, value) {
    const func = 'httpc_add_header';
    const checked = check_client(func, client) ?? (0, headers_1.header_check)(func, name, value);
    if (checked.ok)
        client.headers.add(name, String(value));
    return checked;
}
function check_method(func, method) {
    if (typeof method !== 'string' || !(0, grammar_1.is_token)(method))
        return (0, herror_1.invalid_param)(func, 'method', "an HTTP method such as 'GET'", method);
    return method === 'CONNECT' ? (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, 'CONNECT opens a tunnel, which this call cannot hand over') : null;
}
function refuse(error, body) {
    (0, output_stream_1.body_discard)(body);
    return Promise.resolve(error);
}
function body_among(options) {
    try {
        return options?.body;
    }
    catch {
        return undefined;
    }
}
function httpc_request(client, method, url, options) {
    const func = 'httpc_request';
    const read = check_client(func, client) ?? check_method(func, method) ?? (0, options_1.options_read)(func, options, REQUEST_RULES);
    if (!read.ok)
        return refuse(read, body_among(options));
    const body = read.value.body ?? null;
    const checked = body === null ? herror_1.H_OK : (0, output_stream_1.body_check)(func, body);
    return checked.ok ? (0, send_1.client_send)(func, client, method, url, NO_HEADERS, (0, request_1.request_body)(func, body), read.value) : refuse(checked, body);
}
function httpc_get(client, url, options) {
    const func = 'httpc_get';
    const read = check_client(func, client) ?? (0, options_1.options_read)(func, options, options_2.HTTP_CALL_RULES);
    return read.ok ? (0, send_1.client_send)(func, client, 'GET', url, NO_HEADERS, '', read.value) : Promise.resolve(read);
}
function httpc_post(client, url, body, options) {
    const func = 'httpc_post';
    const read = check_client(func, client) ?? (0, options_1.options_read)(func, options, options_2.HTTP_CALL_RULES);
    if (!read.ok)
        return refuse(read, body);
    const checked = (0, output_stream_1.body_check)(func, body);
    return checked.ok ? (0, send_1.client_send)(func, client, 'POST', url, NO_HEADERS, (0, request_1.request_body)(func, body), read.value) : refuse(checked, body);
}
function httpc_post_begin(client, url, options) {
    return post_begin('httpc_post_begin', client, url, NO_HEADERS, options);
}
async function post_begin(func, client, url, headers, options) {
    const read = check_client(func, client) ?? (0, options_1.options_read)(func, options, options_2.HTTP_CALL_RULES);
    if (!read.ok)
        return read;
    if (client.post?.failed === false)
        return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_STATE, 'a POST is open on this client; call httpc_post_end first');
    client.post = null;
    const post = new post_1.OpenPost();
    const request = (0, send_1.request_build)(func, client, 'POST', url, headers, post, read.value);
    if (!request.ok)
        return request;
    client.post = post;
    return post.begin(request.value, (0, dispatch_1.dispatch)(client.pool, request.value));
}
function httpc_post_end(client) {
    return post_end('httpc_post_end', client);
}
async function post_end(func, client) {
    if (!HttpClient.is(client))
        return not_a_client(func, client);
    const post = client.post;
    if (post === null)
        return (0, send_1.client_failure)(func, client) ?? (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_STATE, 'no POST is open; call httpc_post_begin first');
    client.post = null;
    return post.end();
}
