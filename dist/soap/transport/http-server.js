"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.http_serve = http_serve;
const error_codes_1 = require("../../nanohttp/error-codes");
const herror_1 = require("../../nanohttp/herror");
const basic_auth_1 = require("../../nanohttp/protocol/basic-auth");
const service_1 = require("../../nanohttp/server/service");
const soap_ctx_1 = require("../soap-ctx");
const soap_dispatch_1 = require("../soap-dispatch");
const soap_env_1 = require("../soap-env");
const soap_fault_1 = require("../soap-fault");
const versions_1 = require("../versions");
const writer_1 = require("../xml/writer");
const http_binding_1 = require("./http-binding");
const FUNC = 'soap_server';
function challenge(endpoint, conn) {
    conn.refuse(401, 'a valid user name and password are needed', `WWW-Authenticate: ${(0, service_1.basic_challenge)(endpoint.realm())}\r\n`);
}
function respond(endpoint, conn, res, dialect) {
    if (res.unauthorized)
        return challenge(endpoint, conn);
    conn.headers = res.http_headers;
    if (res.empty)
        return conn.send(FUNC, 202, '');
    const text = (0, soap_dispatch_1.response_text)(res, dialect);
    const fault = (0, soap_fault_1.soap_fault_read)(res.env);
    const status = fault === null ? 200 : fault.code === soap_fault_1.SOAP_FAULT_SENDER ? dialect.sender_fault_status : 500;
    const has_type = conn.headers !== null && conn.headers.find('content-type') !== null;
    return conn.send(FUNC, status, text, has_type ? '' : `Content-Type: ${(0, http_binding_1.envelope_type)(dialect, '')}\r\n`);
}
function process_body(endpoint, conn, request, type, body) {
    if (!body.ok)
        return conn.refuse(body.code === error_codes_1.GENERAL_LIMIT_EXCEEDED ? 413 : 400, body.message);
    const env = (0, soap_env_1.env_read)(FUNC, body.value, type?.params.get('charset') ?? null, endpoint.limits);
    if (!env.ok) {
        const guess = type?.type === versions_1.SOAP_12.media_type ? versions_1.SOAP_12 : versions_1.SOAP_11;
        return respond(endpoint, conn, (0, soap_dispatch_1.unreadable_request)(guess, env), guess);
    }
    const { dialect } = env.value;
    const { headers } = request;
    const req = new soap_ctx_1.SoapCtx(env.value);
    req.action = (0, http_binding_1.action_of)(dialect, headers, type);
    req.http = { headers, status: 0, url: request.target, peer_address: request.peer_address };
    if (endpoint.router.auth !== null)
        req.credentials = (0, basic_auth_1.basic_auth_decode)(headers.find('authorization'));
    const res = (0, soap_dispatch_1.dispatch)(endpoint.router, req);
    return res instanceof soap_ctx_1.SoapCtx ? respond(endpoint, conn, res, dialect) : res.then((later) => respond(endpoint, conn, later, dialect));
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
    if (type !== null && !(0, http_binding_1.is_xml_type)(type.type)) {
        return conn.refuse(415, `the Content-Type must be ${versions_1.SOAP_11.media_type} or ${versions_1.SOAP_12.media_type}, not ${(0, herror_1.quoted)(type.type)}`);
    }
    const body = (0, http_binding_1.envelope_bytes)(FUNC, request, endpoint.limits);
    if (body instanceof Promise)
        return body.then((later) => process_body(endpoint, conn, request, type, later));
    return process_body(endpoint, conn, request, type, body);
}
