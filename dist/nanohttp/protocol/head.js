"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.ProtocolError = void 0;
exports.parse_fields = parse_fields;
exports.parse_request_head = parse_request_head;
exports.is_bodiless = is_bodiless;
exports.parse_response_head = parse_response_head;
exports.not_http = not_http;
const error_codes_1 = require("../error-codes");
const herror_1 = require("../herror");
const grammar_1 = require("./grammar");
const headers_1 = require("./headers");
class ProtocolError {
    code;
    status;
    message;
    constructor(code, status, message) {
        this.code = code;
        this.status = status;
        this.message = message;
    }
}
exports.ProtocolError = ProtocolError;
const REQUEST_LINE = /^([!#$%&'*+\-.^_`|~0-9A-Za-z]+) ([\x21-\x7e\x80-\xff]+) HTTP\/(\d)\.(\d)\r\n/;
const STATUS_LINE = /^HTTP\/1\.(\d) +([1-9]\d\d)(?: ([\t\x20-\x7e\x80-\xff]*))?\r?\n/;
const HOST = /^(?:\[[0-9A-Za-z:.%]+\]|[A-Za-z0-9\-._~!$&'()*+;=%]*)(?::\d*)?$/;
const DANGEROUS = /[\0\r]/;
const LENGTH = /^\d+$/;
function malformed(message) {
    return new ProtocolError(error_codes_1.GENERAL_HEADER_PARSE_ERROR, 400, message);
}
function parse_fields(text, start, strict, max_fields) {
    const headers = new headers_1.HttpHeaders();
    const fields = headers.fields;
    for (let next = start;;) {
        const at = next;
        let end = text.indexOf('\n', at);
        next = end + 1;
        if (end > at && text.charCodeAt(end - 1) === 0x0d)
            end--;
        else if (strict)
            return malformed('a header line ends in a bare LF');
        if (end <= at)
            return headers;
        const first = text.charCodeAt(at);
        let value;
        if (first === 0x20 || first === 0x09) {
            if (strict || fields.length === 0)
                return malformed('a header line starts with white space');
            value = (0, grammar_1.slice_trimmed)(text, at, end);
            const last = fields.length - 1;
            if (value !== '')
                fields[last] += fields[last] === '' ? value : ` ${value}`;
        }
        else {
            const colon = text.indexOf(':', at);
            if (colon < 0 || colon > end)
                return malformed(`header line ${fields.length / 3 + 1} has no colon`);
            const name = strict ? text.slice(at, colon) : (0, grammar_1.slice_trimmed)(text, at, colon);
            if (!(0, grammar_1.is_token)(name))
                return malformed(`${(0, herror_1.quoted)(name, 24)} is not a valid header name`);
            if (fields.length >= max_fields * 3) {
                return new ProtocolError(error_codes_1.GENERAL_LIMIT_EXCEEDED, 431, `there are more than ${max_fields} header fields (option max_header_fields)`);
            }
            value = (0, grammar_1.slice_trimmed)(text, colon + 1, end);
            headers.add(name, value);
        }
        if (strict ? !(0, grammar_1.is_field_text)(value) : DANGEROUS.test(value))
            return malformed(`header ${fields[fields.length - 2]} holds a control character`);
    }
}
function parse_length(value) {
    if (value.includes(',')) {
        const lengths = new Set(value.split(',').map((member) => (0, grammar_1.slice_trimmed)(member)));
        if (lengths.size > 1)
            return malformed(`there are different Content-Length values: ${(0, herror_1.quoted)(value)}`);
        [value] = lengths;
    }
    const length = Number(value);
    return LENGTH.test(value) && Number.isSafeInteger(length) ? length : malformed(`Content-Length ${(0, herror_1.quoted)(value)} is not a length`);
}
function parse_codings(value, side) {
    const codings = (0, grammar_1.token_list)(value);
    const chunked = codings.indexOf('chunked');
    const framed = chunked < 0 ? side === 'response' && codings.length > 0 : chunked === codings.length - 1;
    if (!framed)
        return malformed(`Transfer-Encoding ${(0, herror_1.quoted)(value)} does not end in one chunked`);
    if (chunked === 0)
        return 'chunked';
    return new ProtocolError(error_codes_1.STREAM_ERROR_INVALID_TYPE, 501, `Transfer-Encoding ${(0, herror_1.quoted)(value)} is not supported`);
}
function wants_keep_alive(version, headers) {
    const connection = headers.find('connection');
    if (connection === null)
        return version === '1.1';
    if (connection === 'keep-alive')
        return true;
    const options = (0, grammar_1.token_list)(connection);
    return !options.includes('close') && (version === '1.1' || options.includes('keep-alive'));
}
function parse_request_head(text, max_fields) {
    const line = REQUEST_LINE.exec(text);
    if (line === null)
        return malformed('the request line is not "METHOD target HTTP/1.1" and CRLF');
    if (line[3] !== '1')
        return new ProtocolError(error_codes_1.GENERAL_HEADER_PARSE_ERROR, 505, `HTTP/${line[3]}.${line[4]} is not supported`);
    const version = line[4] === '0' ? '1.0' : '1.1';
    const headers = parse_fields(text, line[0].length, true, max_fields);
    if (headers instanceof ProtocolError)
        return headers;
    const host = headers.find('host');
    if (host === null ? version === '1.1' : !HOST.test(host))
        return malformed('a request needs exactly one valid Host header');
    const codings = headers.find('transfer-encoding');
    const length = headers.find('content-length');
    if (codings !== null && length !== null)
        return malformed('there is both a Content-Length and a Transfer-Encoding');
    if (codings !== null && version === '1.0')
        return malformed('HTTP/1.0 has no Transfer-Encoding');
    const framing = codings !== null ? parse_codings(codings, 'request') : length !== null ? parse_length(length) : 0;
    if (framing instanceof ProtocolError)
        return framing;
    return { method: line[1], target: line[2], status: 0, reason: '', version, headers, framing, keep_alive: wants_keep_alive(version, headers) };
}
function is_bodiless(method, status) {
    return status < 200 || status === 204 || status === 304 || method === 'HEAD' || (method === 'CONNECT' && status < 300);
}
function parse_response_head(text, max_fields, method) {
    const line = STATUS_LINE.exec(text);
    if (line === null)
        return not_http('response', text);
    const version = line[1] === '0' ? '1.0' : '1.1';
    const status = Number(line[2]);
    const headers = parse_fields(text, line[0].length, false, max_fields);
    if (headers instanceof ProtocolError)
        return headers;
    const declared = headers.find('transfer-encoding');
    const codings = declared?.toLowerCase() === 'identity' ? null : declared;
    const length = headers.find('content-length');
    let framing = 'close';
    if (is_bodiless(method, status))
        framing = 0;
    else if (codings !== null)
        framing = parse_codings(codings, 'response');
    else if (length !== null)
        framing = parse_length(length);
    if (framing instanceof ProtocolError)
        return framing;
    const doubtful = codings !== null && (length !== null || version === '1.0');
    const tunnel = status === 101 || (method === 'CONNECT' && status >= 200 && status < 300);
    const keep_alive = framing !== 'close' && !doubtful && !tunnel && wants_keep_alive(version, headers);
    return { method: '', target: '', status, reason: line[3] ?? '', version, headers, framing, keep_alive };
}
function not_http(side, text) {
    const tls = text.startsWith('\x15') || text.startsWith('\x16');
    return malformed(tls ? 'the peer speaks TLS, not plain HTTP' : `the ${side} is not HTTP/1: it starts with ${(0, herror_1.quoted)(text, 40)}`);
}
