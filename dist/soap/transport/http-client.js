"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.http_invoke = http_invoke;
const request_1 = require("../../nanohttp/client/request");
const send_1 = require("../../nanohttp/client/send");
const herror_1 = require("../../nanohttp/herror");
const grammar_1 = require("../../nanohttp/protocol/grammar");
const headers_1 = require("../../nanohttp/protocol/headers");
const error_codes_1 = require("../error-codes");
const soap_ctx_1 = require("../soap-ctx");
const soap_env_1 = require("../soap-env");
const soap_env_find_1 = require("../soap-env-find");
const http_binding_1 = require("./http-binding");
const multipart_1 = require("./multipart");
const FUNC = 'soap_client_invoke';
const NO_FAULT = 'the call failed, but the envelope holds no fault';
const EXCERPT_LENGTH = 300;
function bad_answer(response, body, code, problem) {
    const type = response.headers.find('content-type');
    const start = body.length === 0 ? 'an empty body' : `a body that starts ${(0, herror_1.quoted)(body.toString('utf8', 0, EXCERPT_LENGTH * 4), EXCERPT_LENGTH)}`;
    const answer = `HTTP ${`${response.status} ${response.reason}`.trim()}, ${type === null ? 'no content type' : `content type ${(0, herror_1.quoted)(type)}`}`;
    return { ok: false, code, func: FUNC, message: `${response.url}: ${problem} (${answer}, ${start})`, status: response.status };
}
function read_answer(call, dialect, response, body) {
    const { status, content_type: type } = response;
    const env = (0, soap_env_1.env_read)(FUNC, body, type?.params.get('charset') ?? null, call.limits);
    const succeeded = status < 300;
    if (env.ok) {
        if (succeeded || (0, soap_env_find_1.soap_env_get_fault)(env.value) !== null)
            return (0, herror_1.h_ok)(new soap_ctx_1.SoapCtx(env.value));
        return bad_answer(response, body, error_codes_1.SOAP_ERROR_NOT_SOAP, NO_FAULT);
    }
    const blank = body.length < 16 && body.toString().trim() === '';
    const claims_xml = !blank && type !== null && (0, http_binding_1.is_xml_type)(type.type) && type.type !== 'application/xhtml+xml';
    if (claims_xml)
        return bad_answer(response, body, env.code, env.message);
    if (status === 204 || (status === 202 && (blank || call.one_way)) || (succeeded && blank && call.one_way)) {
        const res = new soap_ctx_1.SoapCtx((0, soap_env_1.env_create)(dialect, { use: 'literal' }, null));
        res.empty = true;
        return (0, herror_1.h_ok)(res);
    }
    const hint = succeeded && (blank || status === 202) ? '; if this operation has none, pass the option one_way' : '';
    const broken = body.subarray(0, 1024).includes('Envelope') ? `: ${env.message}` : '';
    const refusal = status === 401 ? 'the server wants other credentials (option auth), and ' : '';
    return bad_answer(response, body, error_codes_1.SOAP_ERROR_NOT_SOAP, `${refusal}the answer is not a SOAP envelope${broken}${hint}`);
}
function unreadable(response, error) {
    const { url, status } = response;
    return { ...error, func: FUNC, status, message: error.message.includes(url) ? error.message : `${url}: ${error.message}` };
}
async function read_multipart(call, response, type) {
    const received = await (0, multipart_1.multipart_receive)(FUNC, response, call.limits);
    if (!received.ok)
        return unreadable(response, received);
    const res = await (0, multipart_1.multipart_read)(FUNC, received.value, type, call.limits);
    if (!res.ok)
        return bad_answer(response, received.value.root_bytes, res.code, res.message);
    res.value.action = null;
    if (response.status < 300 || (0, soap_env_find_1.soap_env_get_fault)(res.value.env) !== null)
        return res;
    await res.value.attachments.free_later();
    return bad_answer(response, received.value.root_bytes, error_codes_1.SOAP_ERROR_NOT_SOAP, NO_FAULT);
}
async function http_invoke(call, req, url, soap_action) {
    const checked = (0, headers_1.header_check)(FUNC, 'SOAPAction', soap_action);
    if (!checked.ok)
        return checked;
    const action = (0, http_binding_1.unquoted)(soap_action);
    const packed = (0, multipart_1.message_pack)(FUNC, req, action);
    if (!packed.ok)
        return packed;
    const { dialect } = req.env;
    const { content_type, body } = packed.value;
    let headers = new headers_1.HttpHeaders();
    headers.add('Content-Type', content_type);
    if (dialect.action_in === 'header')
        headers.add('SOAPAction', (0, grammar_1.quote)(action));
    if (req.http_headers !== null)
        headers = headers.merged(req.http_headers);
    const sent = await (0, send_1.client_send)(FUNC, call.client, 'POST', url, headers, typeof body === 'string' ? (0, request_1.request_body)(FUNC, body) : body, call.options);
    if (!sent.ok)
        return sent;
    const response = sent.value;
    const type = response.content_type;
    let res;
    if (type?.type === multipart_1.MULTIPART_TYPE && response.buffered?.length !== 0)
        res = await read_multipart(call, response, type);
    else {
        const reading = (0, http_binding_1.envelope_bytes)(FUNC, response, call.limits);
        const bytes = reading instanceof Promise ? await reading : reading;
        res = bytes.ok ? read_answer(call, dialect, response, bytes.value) : unreadable(response, bytes);
    }
    if (res.ok)
        res.value.http = { headers: response.headers, status: response.status, url: response.url, peer_address: '' };
    return res;
}
