"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.HttpInputStream = void 0;
exports.body_too_large = body_too_large;
exports.input_collect = input_collect;
exports.http_input_stream_read = http_input_stream_read;
exports.http_input_stream_read_all = http_input_stream_read_all;
exports.http_input_stream_close = http_input_stream_close;
const node_buffer_1 = require("node:buffer");
const error_codes_1 = require("./error-codes");
const herror_1 = require("./herror");
const options_1 = require("./options");
const limits_1 = require("./protocol/limits");
const HIGH_WATER_BYTES = 256 * 1024;
const HIGH_WATER_PIECES = 1024;
class HttpInputStream {
    source;
    trailers = null;
    collecting = false;
    pieces = [];
    size = 0;
    ended = false;
    failure = null;
    reading = false;
    wake = null;
    constructor(source) {
        this.source = source;
    }
    async *[Symbol.asyncIterator]() {
        try {
            for (;;) {
                const piece = await this.read();
                if (!piece.ok)
                    throw new Error(piece.message, { cause: piece });
                if (piece.value === null)
                    return;
                yield piece.value;
            }
        }
        finally {
            if (!this.reading && !this.collecting)
                this.close();
        }
    }
    static of(body, trailers = null) {
        const stream = new HttpInputStream(null);
        stream.push(body);
        stream.end(trailers);
        return stream;
    }
    push(piece) {
        if (this.ended)
            return true;
        if (piece.length > 0) {
            this.pieces.push(piece);
            this.size += piece.length;
            this.wake?.();
        }
        return this.size < HIGH_WATER_BYTES && this.pieces.length < HIGH_WATER_PIECES;
    }
    end(trailers = null) {
        if (this.ended)
            return;
        this.trailers = trailers;
        this.ended = true;
        this.source = null;
        this.wake?.();
    }
    fail(error) {
        if (!this.ended)
            this.failure = error;
        this.end();
    }
    close() {
        if (this.ended && this.size === 0)
            return;
        const source = this.source;
        this.pieces.length = this.size = 0;
        this.failure ??= (0, herror_1.h_error)('http_input_stream_close', error_codes_1.HSOCKET_ERROR_ABORTED, 'the body was closed before its end');
        this.end();
        source?.cancel();
    }
    async read(max_bytes = Infinity, by_collector = false) {
        if (this.reading || (this.collecting && !by_collector))
            return busy('http_input_stream_read');
        this.reading = true;
        if (this.size === 0)
            this.source?.resume();
        if (this.size === 0 && !this.ended)
            await new Promise((resolve) => (this.wake = resolve));
        this.wake = null;
        this.reading = false;
        let piece = this.pieces.shift();
        if (piece === undefined)
            return this.failure ?? (0, herror_1.h_ok)(null);
        if (piece.length > max_bytes) {
            this.pieces.unshift(piece.subarray(max_bytes));
            piece = piece.subarray(0, max_bytes);
        }
        this.size -= piece.length;
        return (0, herror_1.h_ok)(piece);
    }
}
exports.HttpInputStream = HttpInputStream;
function busy(func) {
    return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_STATE, 'another read of this body is under way');
}
function body_too_large(func, max_bytes, option) {
    return (0, herror_1.h_error)(func, error_codes_1.GENERAL_LIMIT_EXCEEDED, `the body is larger than ${max_bytes} bytes (${option})`);
}
async function input_collect(func, stream, max_bytes, option) {
    if (stream.collecting)
        return busy(func);
    const limit = Math.min(max_bytes, node_buffer_1.constants.MAX_LENGTH);
    let body = Buffer.alloc(0);
    let size = 0;
    stream.collecting = true;
    try {
        for (;;) {
            const piece = await stream.read(Infinity, true);
            if (!piece.ok)
                return piece;
            if (piece.value === null)
                return (0, herror_1.h_ok)(body.subarray(0, size));
            const needed = size + piece.value.length;
            if (needed > limit) {
                stream.close();
                return body_too_large(func, limit, option);
            }
            if (size === 0)
                body = piece.value;
            else {
                if (needed > body.length) {
                    const larger = Buffer.allocUnsafe(Math.min(limit, needed * 2));
                    body.copy(larger, 0, 0, size);
                    body = larger;
                }
                piece.value.copy(body, size);
            }
            size = needed;
        }
    }
    catch (thrown) {
        stream.close();
        return (0, herror_1.h_error)(func, error_codes_1.GENERAL_LIMIT_EXCEEDED, `the body does not fit in memory after ${size} bytes: ${(0, herror_1.message_of)(thrown)}`, thrown);
    }
    finally {
        stream.collecting = false;
    }
}
function check_read(func, stream, max_bytes) {
    if (!(stream instanceof HttpInputStream))
        return (0, herror_1.invalid_param)(func, 'stream', 'the `in` of a request or response', stream);
    return options_1.LIMIT_RULE.test(max_bytes) ? null : (0, herror_1.invalid_param)(func, 'max_bytes', options_1.LIMIT_RULE.expected, max_bytes);
}
async function http_input_stream_read(stream, max_bytes = Infinity) {
    return check_read('http_input_stream_read', stream, max_bytes) ?? stream.read(max_bytes);
}
async function http_input_stream_read_all(stream, max_bytes = limits_1.MAX_BODY_BYTES) {
    const func = 'http_input_stream_read_all';
    return check_read(func, stream, max_bytes) ?? input_collect(func, stream, max_bytes, 'argument max_bytes');
}
function http_input_stream_close(stream) {
    if (stream instanceof HttpInputStream)
        stream.close();
}
