"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.BodyWriter = void 0;
exports.write_message = write_message;
const node_perf_hooks_1 = require("node:perf_hooks");
const error_codes_1 = require("../error-codes");
const herror_1 = require("../herror");
const NOT_ASCII = /[\x80-\xff]/;
const COPY_LIMIT = 16 * 1024;
const MAX_TURN_MS = 5;
function write_message(socket, head, body) {
    if (typeof body === 'string' && !NOT_ASCII.test(head)) {
        socket.write(head + body);
        return;
    }
    socket.cork();
    socket.write(head, 'latin1');
    if (body.length > 0)
        socket.write(body);
    socket.uncork();
}
class BodyWriter {
    socket;
    framing;
    written = 0;
    failure = null;
    ended = false;
    corked = null;
    yielded_at = node_perf_hooks_1.performance.now();
    held = null;
    constructor(socket, head, framing) {
        this.socket = socket;
        this.framing = framing;
        if (framing === 0) {
            this.held = Buffer.from(head, 'latin1');
            return;
        }
        socket.cork();
        socket.write(head, 'latin1');
        this.corked = setImmediate(() => this.uncork());
    }
    async write(func, bytes) {
        const written = await this.take(func, bytes);
        if (node_perf_hooks_1.performance.now() - this.yielded_at > MAX_TURN_MS) {
            await new Promise((resolve) => setImmediate(resolve));
            this.yielded_at = node_perf_hooks_1.performance.now();
        }
        return written;
    }
    end(func) {
        const { framing } = this;
        if (this.failure === null && !this.ended) {
            if (typeof framing === 'number' && this.written < framing) {
                this.failure = (0, herror_1.h_error)(func, error_codes_1.STREAM_ERROR_WRONG_LENGTH, `the body has ${this.written} bytes, but its Content-Length is ${framing}`);
            }
            else if (!this.socket.writable)
                this.closed(func);
            else if (framing === 'chunked')
                this.socket.write('0\r\n\r\n');
            else if (this.held !== null)
                this.socket.write(this.held);
        }
        this.ended = true;
        this.uncork();
        return this.failure ?? herror_1.H_OK;
    }
    take(func, bytes) {
        const { framing } = this;
        if (this.failure !== null)
            return this.failure;
        if (this.ended)
            return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_STATE, 'the message has ended; await each write before finishing');
        if (!this.socket.writable)
            return this.closed(func);
        if (framing === 'none' || bytes.length === 0)
            return herror_1.H_OK;
        this.written += bytes.length;
        if (typeof framing !== 'number' || this.written < framing)
            return this.put(func, bytes);
        if (this.written > framing) {
            return (this.failure = (0, herror_1.h_error)(func, error_codes_1.STREAM_ERROR_WRONG_LENGTH, `the body is longer than its Content-Length of ${framing}`));
        }
        this.held = Buffer.from(bytes.subarray(-1));
        return bytes.length === 1 ? herror_1.H_OK : this.put(func, bytes.subarray(0, -1));
    }
    put(func, bytes) {
        const { socket, framing } = this;
        return new Promise((resolve) => {
            const small = bytes.length <= COPY_LIMIT;
            socket.cork();
            if (framing === 'chunked')
                socket.write(`${bytes.length.toString(16)}\r\n`);
            const room = socket.write(small ? Buffer.from(bytes) : bytes, (error) => resolve(error ? this.closed(func, error) : herror_1.H_OK));
            if (framing === 'chunked')
                socket.write('\r\n');
            socket.uncork();
            if (small && room)
                resolve(herror_1.H_OK);
            else
                this.uncork();
        });
    }
    uncork() {
        if (this.corked === null)
            return;
        clearImmediate(this.corked);
        this.corked = null;
        this.socket.uncork();
    }
    closed(func, cause) {
        return (this.failure ??= (0, herror_1.h_error)(func, error_codes_1.HSOCKET_ERROR_SEND, 'the connection closed while the body was being sent', cause));
    }
}
exports.BodyWriter = BodyWriter;
