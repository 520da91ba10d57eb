"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.httpd_mime_send_header = void 0;
exports.httpc_mime_begin = httpc_mime_begin;
exports.httpc_mime_next = httpc_mime_next;
exports.httpc_mime_send_file = httpc_mime_send_file;
exports.httpc_mime_end = httpc_mime_end;
exports.httpd_mime_begin = httpd_mime_begin;
exports.httpd_mime_next = httpd_mime_next;
exports.httpd_mime_send_file = httpd_mime_send_file;
exports.httpd_mime_end = httpd_mime_end;
exports.mime_get_attachments = mime_get_attachments;
const client_1 = require("../client/client");
const response_1 = require("../client/response");
const error_codes_1 = require("../error-codes");
const files_1 = require("../files");
const herror_1 = require("../herror");
const options_1 = require("../options");
const headers_1 = require("../protocol/headers");
const reply_1 = require("../server/reply");
const request_1 = require("../server/request");
const attachments_1 = require("./attachments");
const compose_1 = require("./compose");
const receive_1 = require("./receive");
const transfer_encoding_1 = require("./transfer-encoding");
const open_messages = new WeakMap();
function check_texts(func, texts) {
    const wrong = Object.entries(texts).find(([, text]) => typeof (text ?? '') !== 'string');
    return wrong === undefined ? null : (0, herror_1.invalid_param)(func, wrong[0], 'a string or null', wrong[1]);
}
function related_type(func, framing, start, start_info, type) {
    return (check_texts(func, { start, start_info, type }) ??
        (0, headers_1.headers_from)(func, { 'Content-Type': framing.content_type({ type: type ?? '', start: start ? `<${(0, attachments_1.bare_id)(start)}>` : '', 'start-info': start_info ?? '' }) }));
}
function out_of(func, owner) {
    const on_client = func.startsWith('httpc');
    if (on_client ? !client_1.HttpClient.is(owner) : !(owner instanceof reply_1.HttpdConn)) {
        return on_client ? (0, herror_1.invalid_param)(func, 'client', 'a client from httpc_new', owner) : (0, herror_1.invalid_param)(func, 'conn', "a service's first argument", owner);
    }
    const { out } = owner;
    return open_messages.has(out) ? (0, herror_1.h_ok)(out) : (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_STATE, `no multipart message is open; call ${func.slice(0, 5)}_mime_begin first`);
}
function part_headers(func, content_id, content_type, transfer_encoding, more) {
    const own = check_texts(func, { content_id, content_type, transfer_encoding }) ?? (0, headers_1.headers_from)(func, {
        'Content-Type': content_type || undefined,
        'Content-Transfer-Encoding': transfer_encoding || 'binary',
        'Content-ID': content_id ? `<${(0, attachments_1.bare_id)(content_id)}>` : undefined,
    });
    if (!own.ok)
        return own;
    const others = (0, headers_1.headers_from)(func, more);
    return others.ok ? (0, herror_1.h_ok)(own.value.merged(others.value)) : others;
}
async function next_part(func, owner, headers, filename) {
    const out = out_of(func, owner);
    if (!out.ok)
        return out;
    const message = open_messages.get(out.value);
    message.parts++;
    return out.value.write_with(async (sink) => {
        if (!headers.ok)
            return headers;
        const size = filename === null ? (0, herror_1.h_ok)(0) : (0, files_1.file_size)(func, filename);
        if (!size.ok)
            return size;
        const opened = await sink(func, message.framing.opening(headers.value, false));
        return opened.ok && filename !== null ? (0, files_1.file_pump)(func, filename, size.value, sink) : opened;
    });
}
function file_headers(func, id, type, encoding, filename, more) {
    const headers = (0, files_1.check_filename)(func, filename) ?? part_headers(func, id, type, encoding, more);
    if (!headers.ok || (0, transfer_encoding_1.is_identity_encoding)(headers.value.find('content-transfer-encoding') ?? ''))
        return headers;
    return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, "a file is sent as it is, so its transfer encoding must be 'binary', '8bit' or '7bit'");
}
function close_message(func, out) {
    const { framing, parts } = open_messages.get(out);
    open_messages.delete(out);
    return out.write_with(async (sink) => (parts > 0 ? sink(func, framing.closing()) : (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_STATE, 'the message has no part')));
}
async function httpc_mime_begin(client, url, start, start_info, type, options) {
    const func = 'httpc_mime_begin';
    const framing = new compose_1.MimeFraming();
    const headers = related_type(func, framing, start, start_info, type);
    if (!headers.ok)
        return headers;
    const begun = await (0, client_1.post_begin)(func, client, url, headers.value, options);
    if (begun.ok)
        open_messages.set(client.out, { framing, parts: 0 });
    return begun;
}
function httpc_mime_next(client, content_id, content_type, transfer_encoding, headers) {
    return next_part('httpc_mime_next', client, part_headers('httpc_mime_next', content_id, content_type, transfer_encoding, headers), null);
}
function httpc_mime_send_file(client, content_id, content_type, transfer_encoding, filename, headers) {
    const func = 'httpc_mime_send_file';
    return next_part(func, client, file_headers(func, content_id, content_type, transfer_encoding, filename, headers), filename);
}
async function httpc_mime_end(client) {
    const func = 'httpc_mime_end';
    const out = out_of(func, client);
    if (!out.ok)
        return out;
    void close_message(func, out.value);
    return (0, client_1.post_end)(func, client);
}
function httpd_mime_begin(conn, start, start_info, type, status = 200, reason) {
    const func = 'httpd_mime_begin';
    const framing = new compose_1.MimeFraming();
    const headers = related_type(func, framing, start, start_info, type);
    let begun = headers.ok ? (0, reply_1.httpd_set_header)(conn, 'Content-Type', headers.value.find('content-type')) : headers;
    if (begun.ok)
        begun = (0, reply_1.httpd_send_header)(conn, status, reason);
    if (!begun.ok)
        return { ...begun, func };
    open_messages.set(conn.out, { framing, parts: 0 });
    return herror_1.H_OK;
}
exports.httpd_mime_send_header = httpd_mime_begin;
function httpd_mime_next(conn, content_id, content_type, transfer_encoding, headers) {
    return next_part('httpd_mime_next', conn, part_headers('httpd_mime_next', content_id, content_type, transfer_encoding, headers), null);
}
function httpd_mime_send_file(conn, content_id, content_type, transfer_encoding, filename, headers) {
    const func = 'httpd_mime_send_file';
    return next_part(func, conn, file_headers(func, content_id, content_type, transfer_encoding, filename, headers), filename);
}
async function httpd_mime_end(conn) {
    const func = 'httpd_mime_end';
    const out = out_of(func, conn);
    if (!out.ok)
        return out;
    void close_message(func, out.value);
    return conn.end(func, null);
}
async function mime_get_attachments(message, options) {
    const func = 'mime_get_attachments';
    if (!(message instanceof request_1.HttpRequest || message instanceof response_1.HttpResponse))
        return (0, herror_1.invalid_param)(func, 'message', 'a request or a response', message);
    const read = (0, options_1.options_read)(func, options, receive_1.MIME_RULES);
    if (!read.ok)
        return read;
    const received = await (0, receive_1.mime_receive)(func, message, read.value, null);
    if (!received.ok)
        return received;
    const { attachments } = received.value;
    if (message instanceof request_1.HttpRequest)
        message.after_service(() => attachments.free_later());
    return (0, herror_1.h_ok)(attachments);
}
