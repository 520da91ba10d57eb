"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.HttpOutputStream = void 0;
exports.body_check = body_check;
exports.is_streamed = is_streamed;
exports.body_hold = body_hold;
exports.body_discard = body_discard;
exports.body_pump = body_pump;
exports.http_output_stream_write = http_output_stream_write;
const types_1 = require("node:util/types");
const error_codes_1 = require("./error-codes");
const herror_1 = require("./herror");
const input_stream_1 = require("./input-stream");
class HttpOutputStream {
    sink;
    failure = null;
    pending = Promise.resolve();
    constructor(sink) {
        this.sink = sink;
    }
    write(func, body) {
        body_hold(body);
        return this.write_with((sink) => body_pump(func, body, sink), body);
    }
    write_with(pump, body) {
        const written = this.pending.then(async () => {
            const result = this.failure ?? (await pump(this.sink));
            if (!result.ok) {
                this.failure = result;
                body_discard(body);
            }
            return result;
        });
        this.pending = written;
        return written;
    }
}
exports.HttpOutputStream = HttpOutputStream;
function body_check(func, body) {
    if (typeof body === 'string') {
        return body.isWellFormed()
            ? herror_1.H_OK
            : (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, 'the body holds half of a surrogate pair, which UTF-8 cannot carry');
    }
    try {
        if ((0, types_1.isUint8Array)(body) || typeof body?.[Symbol.asyncIterator] === 'function')
            return herror_1.H_OK;
    }
    catch (thrown) {
        return (0, herror_1.callback_failed)(func, 'the body', thrown);
    }
    return (0, herror_1.invalid_param)(func, 'the body', 'a string, bytes or an async iterable of them', body);
}
function is_streamed(body) {
    return typeof body !== 'string' && !(0, types_1.isUint8Array)(body);
}
function body_hold(body) {
    try {
        body?.on?.('error', () => { });
    }
    catch {
    }
}
function body_discard(body) {
    body_hold(body);
    try {
        if (body instanceof input_stream_1.HttpInputStream)
            body.close();
        else
            body?.destroy?.();
    }
    catch {
    }
}
async function body_pump(func, body, sink) {
    const checked = body_check(func, body);
    if (!checked.ok)
        return checked;
    if (!is_streamed(body))
        return sink(func, typeof body === 'string' ? Buffer.from(body) : body);
    try {
        for await (const piece of body) {
            if (is_streamed(piece))
                return (0, herror_1.invalid_param)(func, 'each piece of the body', 'a string or bytes', piece);
            const written = await body_pump(func, piece, sink);
            if (!written.ok)
                return written;
        }
        return herror_1.H_OK;
    }
    catch (thrown) {
        return thrown instanceof Error && (0, herror_1.is_herror)(thrown.cause) ? thrown.cause : (0, herror_1.callback_failed)(func, "the body's stream", thrown);
    }
}
async function http_output_stream_write(stream, body) {
    const func = 'http_output_stream_write';
    if (stream instanceof HttpOutputStream)
        return stream.write(func, body);
    body_discard(body);
    return (0, herror_1.invalid_param)(func, 'stream', 'the `out` of a connection', stream);
}
