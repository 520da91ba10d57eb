"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.ServerConnection = void 0;
const error_codes_1 = require("../error-codes");
const herror_1 = require("../herror");
const input_stream_1 = require("../input-stream");
const log_1 = require("../log");
const parser_1 = require("../protocol/parser");
const reply_1 = require("./reply");
const request_1 = require("./request");
const SMALL_BODY_BYTES = 64 * 1024;
const READ_AHEAD_BYTES = 64 * 1024;
const LINGER_SILENCE_MS = 2000;
const LINGER_TOTAL_MS = 30_000;
const EMPTY = Buffer.alloc(0);
class ServerConnection {
    socket;
    owner;
    parser;
    peer;
    phase = 'head';
    head = null;
    reply = null;
    input = null;
    small_body = EMPTY;
    small_size = 0;
    input_full = false;
    owes_continue = false;
    pumping = false;
    paused = false;
    deadline = null;
    constructor(socket, owner) {
        this.socket = socket;
        this.owner = owner;
        this.parser = new parser_1.HttpParser('request', owner.settings);
        this.peer = { address: (socket.remoteAddress ?? '').replace(/^::ffff:(?=\d+\.)/, ''), port: socket.remotePort ?? 0 };
        socket.setTimeout(owner.settings.timeout_ms);
        socket.on('data', (bytes) => {
            if (this.phase === 'closing')
                return;
            this.parser.push(bytes);
            this.pump();
        });
        socket.on('end', () => {
            this.parser.push_end();
            this.pump();
        });
        socket.on('drain', () => this.pump());
        socket.on('timeout', () => this.on_silence());
        socket.on('error', (error) => (0, log_1.log_debug)('connection from %s: %s', this.peer.address, error.message));
        socket.on('close', () => {
            this.leave(error_codes_1.STREAM_ERROR_SOCKET_ERROR, 'the connection closed before the end of the body');
            this.clear_deadline();
        });
        this.await_head();
    }
    get busy() {
        return this.phase !== 'closing' || this.socket.writableLength > 0;
    }
    stop() {
        if (this.phase === 'head' && !this.parser.within_head && this.parser.pending_bytes === 0)
            this.close(false);
    }
    refuse(status, message, code = error_codes_1.HSOCKET_ERROR_ABORTED) {
        (0, log_1.log_debug)('refused a request from %s with %d: %s', this.peer.address, status, message);
        const reply = this.reply ?? new reply_1.HttpdConn(this, this.head ?? { method: 'GET', version: '1.1' });
        this.leave(code, message);
        reply.interrupted = true;
        if (reply.unsent)
            reply.refuse(status, message);
        else
            this.reply_cut();
    }
    may_keep_alive(whole) {
        const request_read = this.phase === 'reply' || (this.phase === 'body' && !whole && !this.owes_continue);
        return request_read && this.head?.keep_alive === true && !this.owner.stopping;
    }
    invite_body() {
        if (!this.owes_continue)
            return;
        this.owes_continue = false;
        if (this.reply?.unsent && this.socket.writable)
            this.socket.write('HTTP/1.1 100 Continue\r\n\r\n');
        this.socket.setTimeout(this.owner.settings.timeout_ms);
    }
    reply_ended(keep_alive) {
        if (!keep_alive || this.phase !== 'reply' || this.owner.stopping) {
            this.close(this.phase !== 'reply' || this.parser.pending_bytes > 0 || this.head?.keep_alive === true);
            return;
        }
        this.phase = 'head';
        this.head = this.reply = this.input = null;
        this.pump();
    }
    reply_cut() {
        const socket = this.socket;
        const sent = socket.writableEnded && socket.writableLength === 0;
        if (this.head?.version === '1.0' && !sent && !socket.destroyed)
            socket.resetAndDestroy();
        else
            socket.destroy();
    }
    resume() {
        this.invite_body();
        this.input_full = false;
        this.pump();
    }
    cancel() {
        this.input_full = false;
        this.pump();
    }
    pump() {
        if (this.pumping)
            return;
        this.pumping = true;
        let starved = false;
        while (!starved && (this.phase === 'head' ? !this.socket.writableNeedDrain : this.phase === 'body' && !this.input_full)) {
            starved = !this.step();
        }
        this.pumping = false;
        if (starved && this.parser.within_head)
            this.await_head();
        this.set_paused(this.phase !== 'closing' && (this.input_full || this.parser.pending_bytes > READ_AHEAD_BYTES));
    }
    step() {
        const parser = this.parser;
        switch (parser.next()) {
            case 'more':
                return false;
            case 'head':
                this.on_head(parser.head);
                break;
            case 'data':
                this.on_data(parser.data);
                break;
            case 'end':
                this.on_end();
                break;
            case 'closed':
                this.close(false);
                break;
            case 'error':
                this.refuse(parser.error.status, parser.error.message, parser.error.code);
        }
        return true;
    }
    on_head(head) {
        this.clear_deadline();
        this.head = head;
        this.phase = 'body';
        const expect = head.version === '1.1' ? head.headers.find('expect') : null;
        if (head.method === 'CONNECT')
            this.refuse(501, 'this server is not a proxy');
        else if (!(0, request_1.is_valid_target)(head.method, head.target))
            this.refuse(400, 'the target is neither a path nor an http URL');
        else if (expect !== null && expect.toLowerCase() !== '100-continue')
            this.refuse(417, `Expect ${(0, herror_1.quoted)(expect)} is not supported`);
        else if (head.framing !== 0 && (expect !== null || typeof head.framing !== 'number' || head.framing > SMALL_BODY_BYTES)) {
            this.owes_continue = expect !== null;
            const request = new request_1.HttpRequest(head, this.peer);
            this.input = request.input = new input_stream_1.HttpInputStream(this);
            this.dispatch(request);
        }
    }
    on_data(piece) {
        this.owes_continue = false;
        if (this.input !== null) {
            this.input_full = !this.input.push(piece);
            return;
        }
        const length = this.parser.head.framing;
        if (piece.length === length)
            this.small_body = piece;
        else {
            if (this.small_size === 0)
                this.small_body = Buffer.allocUnsafe(length);
            this.small_size += piece.copy(this.small_body, this.small_size);
        }
    }
    on_end() {
        this.phase = 'reply';
        this.owes_continue = false;
        if (this.input !== null) {
            this.input.end(this.parser.trailers);
            return;
        }
        const request = new request_1.HttpRequest(this.parser.head, this.peer);
        request.buffered = this.small_body;
        this.small_body = EMPTY;
        this.small_size = 0;
        this.dispatch(request);
    }
    dispatch(request) {
        this.reply = new reply_1.HttpdConn(this, request);
        this.owner.dispatch(this.reply, request);
    }
    on_silence() {
        const limit = this.owner.settings.timeout_ms;
        const time = `${limit} ms (option timeout_ms)`;
        if (this.phase === 'closing' || this.socket.writableLength > 0)
            this.reply_cut();
        else if (this.phase === 'head' && !this.parser.within_head)
            this.close(false);
        else if (this.phase !== 'reply' && !this.input_full && !this.owes_continue) {
            this.refuse(408, `nothing arrived for ${time}`, error_codes_1.HSOCKET_ERROR_TIMEOUT);
        }
        else if (this.socket.readableEnded) {
            this.refuse(503, `the caller has closed its side, and the service sent nothing for ${time}`, error_codes_1.HSOCKET_ERROR_TIMEOUT);
        }
        else {
            this.socket.setTimeout(limit);
        }
    }
    await_head() {
        const limit = this.owner.settings.header_timeout_ms;
        if (this.deadline !== null || limit === 0)
            return;
        this.deadline = setTimeout(() => {
            if (this.parser.within_head)
                this.refuse(408, `the headers took more than ${limit} ms (option header_timeout_ms)`);
            else
                this.close(false);
        }, limit);
    }
    clear_deadline() {
        if (this.deadline !== null)
            clearTimeout(this.deadline);
        this.deadline = null;
    }
    set_paused(paused) {
        if (paused === this.paused)
            return;
        this.paused = paused;
        if (paused)
            this.socket.pause();
        else
            this.socket.resume().setTimeout(this.owner.settings.timeout_ms);
    }
    leave(code, message) {
        this.phase = 'closing';
        this.input?.fail((0, herror_1.h_error)('http_input_stream_read', code, message));
    }
    close(linger) {
        const socket = this.socket;
        this.leave(error_codes_1.HSOCKET_ERROR_ABORTED, 'the reply was complete before the body had been read');
        this.clear_deadline();
        this.set_paused(false);
        socket.end(() => {
            if (!linger)
                socket.destroy();
            else if (!socket.destroyed) {
                socket.setTimeout(LINGER_SILENCE_MS);
                this.deadline = setTimeout(() => socket.destroy(), LINGER_TOTAL_MS);
            }
        });
    }
}
exports.ServerConnection = ServerConnection;
