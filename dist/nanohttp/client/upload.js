"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Upload = void 0;
exports.expects_continue = expects_continue;
const promises_1 = require("node:timers/promises");
const herror_1 = require("../herror");
const output_stream_1 = require("../output-stream");
const grammar_1 = require("../protocol/grammar");
const writer_1 = require("../protocol/writer");
const request_1 = require("./request");
const CONTINUE_WAIT_MS = 1000;
const PROGRESS_BYTES = 1024 * 1024;
function expects_continue(request) {
    const expect = request.headers.find('expect');
    return expect !== null && request.framing !== 0 && (0, grammar_1.token_list)(expect).includes('100-continue');
}
class Upload {
    socket;
    request;
    head;
    done;
    state = 'held';
    stop_reason = null;
    fall_back;
    writer = null;
    constructor(socket, request, head, done) {
        this.socket = socket;
        this.request = request;
        this.head = head;
        this.done = done;
        if (expects_continue(request)) {
            socket.write(head, 'latin1');
            this.head = '';
            this.fall_back = setTimeout(() => this.proceed(), Math.min(CONTINUE_WAIT_MS, request.timeout_ms / 2 || Infinity));
        }
        else
            this.proceed();
    }
    proceed() {
        if (this.state !== 'held')
            return;
        this.state = 'sending';
        clearTimeout(this.fall_back);
        const { func, body } = this.request;
        this.open();
        void Promise.resolve()
            .then(() => this.stop_reason ?? ((0, request_1.is_source)(body) ? body.pump(this.sink) : (0, output_stream_1.body_pump)(func, body, this.sink)))
            .then((result) => this.end(result));
    }
    stop(reason) {
        clearTimeout(this.fall_back);
        if (this.state === 'sent')
            return;
        this.state = 'stopped';
        this.stop_reason ??= reason;
    }
    open() {
        return (this.writer ??= new writer_1.BodyWriter(this.socket, this.head, this.request.framing));
    }
    sink = async (func, bytes) => {
        const { request } = this;
        const step = request.on_progress === null ? Infinity : PROGRESS_BYTES;
        let at = 0;
        do {
            if (this.stop_reason !== null)
                break;
            const writer = this.open();
            let written = await writer.write(func, bytes.subarray(at, (at += step)));
            if (!written.ok)
                await (0, promises_1.setImmediate)();
            else if (bytes.length > 0 && this.stop_reason === null)
                written = (0, request_1.report_progress)(request, 'send', writer.written, request.framing);
            if (!written.ok)
                return this.stop_reason ?? written;
        } while (at < bytes.length);
        return this.stop_reason ?? herror_1.H_OK;
    };
    end(result) {
        if (this.state !== 'sending' || this.socket.destroyed)
            return;
        if (result.ok) {
            result = this.open().end(this.request.func);
            if (result.ok)
                this.state = 'sent';
        }
        this.done(result);
    }
}
exports.Upload = Upload;
