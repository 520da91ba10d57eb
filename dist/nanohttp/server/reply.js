"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.HttpdConn = void 0;
exports.reply_header_check = reply_header_check;
exports.httpd_set_header = httpd_set_header;
exports.httpd_add_header = httpd_add_header;
exports.httpd_send_header = httpd_send_header;
exports.httpd_send = httpd_send;
const error_codes_1 = require("../error-codes");
const herror_1 = require("../herror");
const output_stream_1 = require("../output-stream");
const grammar_1 = require("../protocol/grammar");
const head_1 = require("../protocol/head");
const headers_1 = require("../protocol/headers");
const status_1 = require("../protocol/status");
const writer_1 = require("../protocol/writer");
let date_second = 0;
let date_line = '';
function current_date_line() {
    const second = Math.floor(Date.now() / 1000);
    if (second !== date_second) {
        date_second = second;
        date_line = `Date: ${new Date(second * 1000).toUTCString()}\r\n`;
    }
    return date_line;
}
class HttpdConn {
    channel;
    request;
    headers = null;
    state = 'open';
    failure = null;
    interrupted = false;
    output = null;
    writer = null;
    start = null;
    chunked = false;
    keep_alive = false;
    constructor(channel, request) {
        this.channel = channel;
        this.request = request;
    }
    get out() {
        return (this.output ??= new output_stream_1.HttpOutputStream((func, bytes) => this.started()?.write(func, bytes) ?? this.check_open(func) ?? (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_STATE, 'call httpd_send_header first')));
    }
    get unsent() {
        return this.state !== 'done' && this.writer === null;
    }
    get abandoned() {
        return this.interrupted || (this.state !== 'done' && !this.channel.socket.writable);
    }
    get wants_body() {
        return this.request.method !== 'HEAD';
    }
    check_open(func) {
        if (!this.channel.socket.writable && this.writer === null)
            return (0, herror_1.h_error)(func, error_codes_1.HSOCKET_ERROR_SEND, 'the connection has closed');
        return this.state === 'open' ? null : (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_STATE, 'the headers of this reply have been sent');
    }
    send(func, status, body, fields = '') {
        const closed = this.check_open(func);
        if (closed !== null)
            return closed;
        const length = typeof body === 'string' ? Buffer.byteLength(body) : body.length;
        const has_no_body = status === 204 || status === 304;
        if ((has_no_body || status === 205) && length > 0)
            return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, `a ${status} reply has no body`);
        const silent = (0, head_1.is_bodiless)(this.request.method, status);
        const declared = this.declared_length(status);
        if (declared !== null && declared !== length && !silent) {
            return (0, herror_1.h_error)(func, error_codes_1.STREAM_ERROR_WRONG_LENGTH, `the body has ${length} bytes, but its Content-Length is ${declared}`);
        }
        if (declared === null && !(silent && length === 0))
            fields += `Content-Length: ${length}\r\n`;
        (0, writer_1.write_message)(this.channel.socket, this.head(status, (0, status_1.status_reason)(status), fields, this.channel.may_keep_alive(true)), silent ? '' : body);
        this.state = 'done';
        this.channel.reply_ended(this.keep_alive);
        return herror_1.H_OK;
    }
    refuse(status, message, fields = '') {
        if (!this.unsent)
            return;
        this.state = 'open';
        this.headers = this.start = null;
        const plain = 'Content-Type: text/plain; charset=utf-8\r\nX-Content-Type-Options: nosniff\r\n';
        this.send('httpd', status, `${status} ${(0, status_1.status_reason)(status)}: ${message}\n`, plain + fields);
    }
    begin(func, status, reason, hold_head = false) {
        const closed = this.check_open(func);
        if (closed !== null)
            return closed;
        this.state = 'streaming';
        this.start = () => this.send_head(status, reason);
        if (!hold_head)
            this.started();
        return herror_1.H_OK;
    }
    async end(func, failure) {
        if (failure === null)
            await this.output?.pending;
        failure ??= this.output?.failure ?? null;
        if (this.state !== 'streaming')
            return failure ?? herror_1.H_OK;
        this.interrupted = this.abandoned;
        const result = failure ?? this.started()?.end(func) ?? herror_1.H_OK;
        if (this.unsent)
            this.refuse(500, 'the service failed');
        else {
            this.state = 'done';
            if (result.ok || this.chunked)
                this.channel.reply_ended(result.ok && this.keep_alive);
            else
                this.channel.reply_cut();
        }
        return result;
    }
    started() {
        return (this.writer ??= this.start?.() ?? null);
    }
    send_head(status, reason) {
        const declared = this.declared_length(status);
        const unsized = this.request.version === '1.1' ? 'chunked' : 'close';
        const framing = status === 204 || status === 304 ? 0 : this.wants_body ? (declared ?? unsized) : 'none';
        this.chunked = framing === 'chunked';
        if (status < 300)
            this.channel.invite_body();
        const fields = this.chunked ? 'Transfer-Encoding: chunked\r\n' : '';
        const head = this.head(status, reason, fields, framing !== 'close' && this.channel.may_keep_alive(false));
        return new writer_1.BodyWriter(this.channel.socket, head, framing);
    }
    declared_length(status) {
        if (status === 204)
            this.headers?.remove('content-length');
        const declared = this.headers?.find('content-length') ?? null;
        return declared === null ? null : Number(declared);
    }
    head(status, reason, fields, keep_alive) {
        const headers = this.headers;
        let own = current_date_line();
        if (headers !== null) {
            keep_alive &&= !(0, grammar_1.token_list)(headers.find('connection')).includes('close');
            headers.remove('connection');
            own = (headers.find('date') === null ? own : '') + headers.to_text();
        }
        this.keep_alive = keep_alive;
        const connection = !keep_alive ? 'Connection: close\r\n' : this.request.version === '1.0' ? 'Connection: keep-alive\r\n' : '';
        return `HTTP/1.1 ${status} ${reason}\r\n${own}${fields}${connection}\r\n`;
    }
}
exports.HttpdConn = HttpdConn;
function reply_header_check(func, name, value) {
    const checked = (0, headers_1.header_check)(func, name, value);
    if (!checked.ok)
        return checked;
    const key = name.toLowerCase();
    if (key === 'transfer-encoding')
        return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, 'the server sets Transfer-Encoding itself');
    if (key === 'content-length' && !/^\d{1,15}$/.test(String(value)))
        return (0, herror_1.invalid_param)(func, 'Content-Length', 'a whole number', value);
    return herror_1.H_OK;
}
function on_reply(func, conn, call) {
    if (!(conn instanceof HttpdConn))
        return (0, herror_1.invalid_param)(func, 'conn', "a service's first argument", conn);
    const result = conn.check_open(func) ?? call();
    if (!result.ok)
        conn.failure ??= result;
    return result;
}
function put_header(func, conn, name, value, replace) {
    return on_reply(func, conn, () => {
        const checked = reply_header_check(func, name, value);
        if (!checked.ok)
            return checked;
        conn.headers ??= new headers_1.HttpHeaders();
        if (replace || name.toLowerCase() === 'content-length')
            conn.headers.remove(name);
        conn.headers.add(name, String(value));
        return herror_1.H_OK;
    });
}
function check_status(func, status) {
    return Number.isInteger(status) && status >= 200 && status <= 599 ? null : (0, herror_1.invalid_param)(func, 'status', 'from 200 to 599', status);
}
function httpd_set_header(conn, name, value) {
    return put_header('httpd_set_header', conn, name, value, true);
}
function httpd_add_header(conn, name, value) {
    return put_header('httpd_add_header', conn, name, value, false);
}
function httpd_send_header(conn, status, reason) {
    const func = 'httpd_send_header';
    return on_reply(func, conn, () => {
        if (reason !== undefined && (typeof reason !== 'string' || !(0, grammar_1.is_field_text)(reason)))
            return (0, herror_1.invalid_param)(func, 'reason', 'one line', reason);
        return check_status(func, status) ?? conn.begin(func, status, reason ?? (0, status_1.status_reason)(status));
    });
}
async function httpd_send(conn, status, body = '') {
    const func = 'httpd_send';
    const begun = on_reply(func, conn, () => {
        const checked = check_status(func, status) ?? (0, output_stream_1.body_check)(func, body);
        if (!checked.ok)
            return checked;
        return (0, output_stream_1.is_streamed)(body) ? conn.begin(func, status, (0, status_1.status_reason)(status), true) : conn.send(func, status, body);
    });
    if (!begun.ok)
        (0, output_stream_1.body_discard)(body);
    if (!begun.ok || !(0, output_stream_1.is_streamed)(body))
        return begun;
    if (conn.wants_body)
        void conn.out.write(func, body);
    else
        (0, output_stream_1.body_discard)(body);
    const ended = await conn.end(func, null);
    if (!ended.ok)
        conn.failure ??= ended;
    return ended;
}
