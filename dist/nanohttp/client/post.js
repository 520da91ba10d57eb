"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.OpenPost = exports.NO_POST = void 0;
const error_codes_1 = require("../error-codes");
const herror_1 = require("../herror");
const output_stream_1 = require("../output-stream");
class Deferred {
    resolve;
    promise = new Promise((resolve) => (this.resolve = resolve));
}
const NO_POST = (func) => (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_STATE, 'no POST is open; call httpc_post_begin first');
exports.NO_POST = NO_POST;
class OpenPost extends output_stream_1.HttpOutputStream {
    ready = new Deferred();
    written = new Deferred();
    bodies = new Set();
    response;
    request;
    length = 0;
    discarded = null;
    ending = false;
    constructor() {
        super(async (func, bytes) => {
            this.length += bytes.length;
            return (await this.ready.promise)(func, bytes);
        });
    }
    get failed() {
        return this.discarded !== null || this.failure !== null;
    }
    async begin(request, response) {
        this.request = request;
        this.response = response;
        await this.ready.promise;
        if (this.discarded === null)
            return herror_1.H_OK;
        const result = await response;
        return result.ok ? herror_1.H_OK : result;
    }
    async write_with(pump, body) {
        if (this.ending) {
            (0, output_stream_1.body_discard)(body);
            return (0, exports.NO_POST)(this.request.func, new Uint8Array());
        }
        this.bodies.add(body);
        const result = await super.write_with(pump, body);
        this.bodies.delete(body);
        if (result.ok)
            return result;
        this.written.resolve(result);
        return this.discarded ?? result;
    }
    async end() {
        this.ending = true;
        void this.pending.then(() => this.written.resolve(this.failure ?? this.check_length()));
        const response = await this.response;
        if (!response.ok || response.value.status >= 300)
            return response;
        const written = await this.written.promise;
        if (written.ok || written.code === error_codes_1.HSOCKET_ERROR_SEND)
            return response;
        response.value.in.close();
        return written;
    }
    pump(sink) {
        this.ready.resolve(sink);
        return this.written.promise;
    }
    discard(reason) {
        this.discarded ??= reason;
        this.ready.resolve(() => reason);
        this.written.resolve(reason);
        for (const body of this.bodies)
            (0, output_stream_1.body_discard)(body);
    }
    check_length() {
        const { func, framing } = this.request;
        if (framing === 'chunked' || framing === this.length)
            return herror_1.H_OK;
        return (0, herror_1.h_error)(func, error_codes_1.STREAM_ERROR_WRONG_LENGTH, `the body has ${this.length} bytes, but its Content-Length is ${framing}`);
    }
}
exports.OpenPost = OpenPost;
