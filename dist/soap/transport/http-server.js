"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.http_serve = http_serve;
const error_codes_1 = require("../../nanohttp/error-codes");
const herror_1 = require("../../nanohttp/herror");
const basic_auth_1 = require("../../nanohttp/protocol/basic-auth");
const headers_1 = require("../../nanohttp/protocol/headers");
const status_1 = require("../../nanohttp/protocol/status");
const service_1 = require("../../nanohttp/server/service");
const soap_ctx_1 = require("../soap-ctx");
const soap_dispatch_1 = require("../soap-dispatch");
const soap_env_1 = require("../soap-env");
const soap_fault_1 = require("../soap-fault");
const versions_1 = require("../versions");
const writer_1 = require("../xml/writer");
const http_binding_1 = require("./http-binding");
const multipart_1 = require("./multipart");
const FUNC = 'soap_server';
const MALFORMED_MIME = [error_codes_1.MIME_ERROR_NO_BOUNDARY_PARAM, error_codes_1.MIME_ERROR_PARSE_ERROR, error_codes_1.MIME_ERROR_NO_ROOT_PART];
function challenge(endpoint, conn) {
    conn.refuse(401, 'a valid user name and password are needed', `WWW-Authenticate: ${(0, service_1.basic_challenge)(endpoint.realm())}\r\n`);
}
function free_afterwards({ request }, { own_attachments }) {
    if (own_attachments !== null)
        request.after_service(() => own_attachments.free_later());
}
function send_multipart(conn, status, content_type, body) {
    conn.headers = conn.headers?.merged() ?? new headers_1.HttpHeaders();
    conn.headers.set('Content-Type', content_type);
    if (body.size !== null)
        conn.headers.set('Content-Length', String(body.size));
    const begun = conn.begin(FUNC, status, (0, status_1.status_reason)(status));
    if (begun.ok)
        void conn.out.write_with((sink) => body.pump(sink));
    return begun;
}
function respond(call, res, dialect) {
    const { conn } = call;
    if (res.unauthorized)
        return challenge(call.endpoint, conn);
    free_afterwards(call, res);
    conn.headers = res.http_headers;
    if (res.empty)
        return conn.send(FUNC, 202, '');
    const packed = (0, multipart_1.message_pack)(FUNC, res, '');
    if (!packed.ok)
        return respond(call, (0, soap_dispatch_1.receiver_fault)(res, dialect, packed), dialect);
    const { content_type, body } = packed.value;
    const fault = (0, soap_fault_1.soap_fault_read)(res.env);
    const status = fault === null ? 200 : fault.code === soap_fault_1.SOAP_FAULT_SENDER ? dialect.sender_fault_status : 500;
    if (typeof body !== 'string')
        return send_multipart(conn, status, content_type, body);
    const has_type = conn.headers !== null && conn.headers.find('content-type') !== null;
    return conn.send(FUNC, status, body, has_type ? '' : `Content-Type: ${content_type}\r\n`);
}
function process_request(call, req) {
    const { endpoint, request } = call;
    const { dialect } = req.env;
    const { headers } = request;
    free_afterwards(call, req);
    req.action = (0, http_binding_1.action_of)(dialect, headers, req.action);
    req.http = { headers, status: 0, url: request.target, peer_address: request.peer_address };
    if (endpoint.router.auth !== null)
        req.credentials = (0, basic_auth_1.basic_auth_decode)(headers.find('authorization'));
    const res = (0, soap_dispatch_1.dispatch)(endpoint.router, req);
    return res instanceof soap_ctx_1.SoapCtx ? respond(call, res, dialect) : res.then((later) => respond(call, later, dialect));
}
function guess_dialect(type) {
    return type?.type === versions_1.SOAP_12.media_type ? versions_1.SOAP_12 : versions_1.SOAP_11;
}
function refuse_body({ conn }, error) {
    conn.refuse(error.code === error_codes_1.GENERAL_LIMIT_EXCEEDED ? 413 : 400, error.message);
}
function process_body(call, type, body) {
    if (!body.ok)
        return refuse_body(call, body);
    const env = (0, soap_env_1.env_read)(FUNC, body.value, type?.params.get('charset') ?? null, call.endpoint.limits);
    if (!env.ok)
        return respond(call, (0, soap_dispatch_1.unreadable_request)(guess_dialect(type), env), guess_dialect(type));
    const req = new soap_ctx_1.SoapCtx(env.value);
    req.action = type?.params.get('action') ?? null;
    return process_request(call, req);
}
async function process_multipart(call, type) {
    const { limits } = call.endpoint;
    const guess = guess_dialect((0, multipart_1.inner_type)(type));
    const received = await (0, multipart_1.multipart_receive)(FUNC, call.request, limits);
    if (!received.ok && received.code === error_codes_1.FILE_ERROR_WRITE)
        return respond(call, (0, soap_dispatch_1.receiver_fault)(null, guess, received), guess);
    if (!received.ok && !MALFORMED_MIME.includes(received.code))
        return refuse_body(call, received);
    const req = received.ok ? await (0, multipart_1.multipart_read)(FUNC, received.value, type, limits) : received;
    return req.ok ? process_request(call, req.value) : respond(call, (0, soap_dispatch_1.unreadable_request)(guess, req), guess);
}
function describe({ router }, conn, request) {
    const wants_wsdl = (request.method === 'GET' || request.method === 'HEAD') && [...request.query.keys()].some((key) => key.toLowerCase() === 'wsdl');
    if (!wants_wsdl)
        return conn.refuse(405, `this is a SOAP service: POST an envelope${router.description ? ', or GET ?wsdl' : ''}`, 'Allow: POST\r\n');
    if (router.description === null)
        return conn.refuse(404, 'this service has no description');
    const text = (0, writer_1.xml_write)(FUNC, router.description);
    return text.ok ? conn.send(FUNC, 200, `<?xml version="1.0" encoding="UTF-8"?>\n${text.value}\n`, 'Content-Type: text/xml; charset=utf-8\r\n') : text;
}
function http_serve(endpoint, conn, request) {
    if (request.method !== 'POST')
        return describe(endpoint, conn, request);
    if (endpoint.router.auth !== null && (0, basic_auth_1.basic_auth_decode)(request.headers.find('authorization')) === null)
        return challenge(endpoint, conn);
    const type = request.content_type;
    const call = { endpoint, conn, request };
    if (type?.type === multipart_1.MULTIPART_TYPE)
        return process_multipart(call, type);
    if (type !== null && !(0, http_binding_1.is_xml_type)(type.type)) {
        return conn.refuse(415, `the Content-Type must be ${versions_1.SOAP_11.media_type}, ${versions_1.SOAP_12.media_type} or ${multipart_1.MULTIPART_TYPE}, not ${(0, herror_1.quoted)(type.type)}`);
    }
    const body = (0, http_binding_1.envelope_bytes)(FUNC, request, endpoint.limits);
    if (body instanceof Promise)
        return body.then((later) => process_body(call, type, later));
    return process_body(call, type, body);
}
