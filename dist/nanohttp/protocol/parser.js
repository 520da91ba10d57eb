"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.HttpParser = void 0;
const error_codes_1 = require("../error-codes");
const herror_1 = require("../herror");
const grammar_1 = require("./grammar");
const head_1 = require("./head");
const CR = 0x0d;
const LF = 0x0a;
const EMPTY = Buffer.alloc(0);
const MAX_CHUNK_LINE = 4096;
const CHUNK_LINE = /^([0-9A-Fa-f]+)(?:[ \t]*;[\t\x20-\x7e\x80-\xff]*)?\r\n$/;
const LENIENT_CHUNK_LINE = /^([0-9A-Fa-f]+)[ \t]*(?:;[\t\x20-\x7e\x80-\xff]*)?\r?\n$/;
class HttpParser {
    side;
    limits;
    head;
    data = EMPTY;
    trailers = null;
    error;
    request_method = 'GET';
    state = 'head';
    buffer = EMPTY;
    offset = 0;
    queue = [];
    queued_bytes = 0;
    input_ended = false;
    text = '';
    line_fill = 0;
    blank_bytes = 0;
    remaining = 0;
    constructor(side, limits) {
        this.side = side;
        this.limits = limits;
    }
    get pending_bytes() {
        return this.buffer.length - this.offset + this.queued_bytes;
    }
    get within_head() {
        return this.state === 'head' && this.text !== '';
    }
    push(bytes) {
        if (this.pending_bytes === 0) {
            this.buffer = bytes;
            this.offset = 0;
        }
        else if (bytes.length > 0) {
            this.queue.push(bytes);
            this.queued_bytes += bytes.length;
        }
    }
    push_end() {
        this.input_ended = true;
    }
    next() {
        for (;;) {
            if (this.state === 'failed')
                return 'error';
            if (this.state === 'sized' && this.remaining === 0)
                return this.end_message();
            if (this.offset === this.buffer.length && !this.refill())
                return this.input_ended ? this.at_end_of_input() : 'more';
            const event = this.step();
            if (event !== null)
                return event;
        }
    }
    refill() {
        this.buffer = this.queue.shift() ?? EMPTY;
        this.offset = 0;
        this.queued_bytes -= this.buffer.length;
        return this.buffer !== EMPTY;
    }
    step() {
        switch (this.state) {
            case 'head':
                return this.read_head();
            case 'chunk-size':
            case 'chunk-end':
                return this.read_chunk_line();
            case 'trailers':
                return this.read_trailers();
            default:
                return this.read_data();
        }
    }
    read_head() {
        const { buffer, limits } = this;
        if (this.text === '' && (buffer[this.offset] === CR || buffer[this.offset] === LF)) {
            this.offset++;
            return ++this.blank_bytes > limits.max_header_bytes ? this.too_large(400, 'empty lines') : null;
        }
        const checked = this.text.length;
        const complete = this.read_block();
        const text = this.text;
        if (checked < 5 && (this.side === 'request' ? !(0, grammar_1.is_token)(text[0]) : !'HTTP/'.startsWith(text.slice(0, 5)))) {
            return this.fail((0, head_1.not_http)(this.side, text));
        }
        if (text.length > limits.max_header_bytes)
            return text.includes('\n') ? this.too_large(431, 'headers') : this.too_large(414, 'start line');
        if (!complete)
            return null;
        const head = this.side === 'request'
            ? (0, head_1.parse_request_head)(text, limits.max_header_fields)
            : (0, head_1.parse_response_head)(text, limits.max_header_fields, this.request_method);
        if (head instanceof head_1.ProtocolError)
            return this.fail(head);
        this.head = head;
        this.text = '';
        this.blank_bytes = 0;
        this.trailers = null;
        this.remaining = typeof head.framing === 'number' ? head.framing : Infinity;
        this.state = head.framing === 'chunked' ? 'chunk-size' : head.framing === 'close' ? 'until-close' : 'sized';
        return 'head';
    }
    read_block() {
        const { buffer, offset } = this;
        const stop = Math.min(buffer.length, offset + this.limits.max_header_bytes + 1 - this.text.length);
        let line_fill = this.line_fill;
        let complete = false;
        let at = offset;
        while (at < stop && !complete) {
            const byte = buffer[at++];
            if (byte !== LF) {
                line_fill = byte === CR && line_fill === 0 ? 1 : 2;
            }
            else {
                complete = line_fill < 2;
                line_fill = 0;
            }
        }
        this.line_fill = line_fill;
        this.text += buffer.toString('latin1', offset, at);
        this.offset = at;
        return complete;
    }
    read_data() {
        const length = Math.min(this.remaining, this.buffer.length - this.offset);
        this.data = length === this.buffer.length ? this.buffer : this.buffer.subarray(this.offset, this.offset + length);
        this.offset += length;
        this.remaining -= length;
        if (this.remaining === 0 && this.state === 'chunk-data')
            this.state = 'chunk-end';
        return 'data';
    }
    read_chunk_line() {
        const limit = this.state === 'chunk-end' ? 2 : MAX_CHUNK_LINE;
        const stop = Math.min(this.buffer.length, this.offset + limit - this.text.length);
        let at = this.offset;
        let complete = false;
        while (at < stop && !complete)
            complete = this.buffer[at++] === LF;
        const line = this.text + this.buffer.toString('latin1', this.offset, at);
        this.offset = at;
        if (!complete && line.length < limit) {
            this.text = line;
            return null;
        }
        this.text = '';
        const strict = this.side === 'request';
        if (this.state === 'chunk-end') {
            this.state = 'chunk-size';
            if (line === '\r\n' || (line === '\n' && !strict))
                return null;
            return this.fail(new head_1.ProtocolError(error_codes_1.STREAM_ERROR_WRONG_CHUNK_SIZE, 400, 'a chunk does not end where its size says'));
        }
        if (!complete && /^[0-9A-Fa-f]+[ \t]*;/.test(line)) {
            return this.fail(new head_1.ProtocolError(error_codes_1.GENERAL_LIMIT_EXCEEDED, 400, `a chunk's size and extensions are longer than ${limit} bytes`));
        }
        const size = parseInt((strict ? CHUNK_LINE : LENIENT_CHUNK_LINE).exec(line)?.[1] ?? '', 16);
        if (!Number.isSafeInteger(size)) {
            const code = /^[0-9A-Fa-f]/.test(line) ? error_codes_1.STREAM_ERROR_WRONG_CHUNK_SIZE : error_codes_1.STREAM_ERROR_NO_CHUNK_SIZE;
            return this.fail(new head_1.ProtocolError(code, 400, `${(0, herror_1.quoted)(line, 24)} is not a chunk size`));
        }
        this.remaining = size;
        this.state = size === 0 ? 'trailers' : 'chunk-data';
        return null;
    }
    read_trailers() {
        const complete = this.read_block();
        if (this.text.length > this.limits.max_header_bytes)
            return this.too_large(431, 'trailers');
        if (!complete)
            return null;
        const trailers = (0, head_1.parse_fields)(this.text, 0, this.side === 'request', this.limits.max_header_fields);
        if (trailers instanceof head_1.ProtocolError)
            return this.fail(trailers);
        this.trailers = trailers;
        this.text = '';
        return this.end_message();
    }
    end_message() {
        this.state = 'head';
        this.data = EMPTY;
        return 'end';
    }
    at_end_of_input() {
        if (this.state === 'until-close')
            return this.end_message();
        if (this.state === 'head') {
            if (this.text === '')
                return 'closed';
            return this.fail(new head_1.ProtocolError(error_codes_1.HSOCKET_ERROR_RECEIVE, 400, 'the connection closed within the headers'));
        }
        const place = this.state === 'sized' ? `${this.remaining} bytes before the end of the body` : 'before the last chunk of the body';
        return this.fail(new head_1.ProtocolError(error_codes_1.STREAM_ERROR_SOCKET_ERROR, 400, `the connection closed ${place}`));
    }
    too_large(status, what) {
        const message = `more than ${this.limits.max_header_bytes} bytes of ${what} (option max_header_bytes)`;
        return this.fail(new head_1.ProtocolError(error_codes_1.GENERAL_LIMIT_EXCEEDED, status, message));
    }
    fail(error) {
        this.error = error;
        this.state = 'failed';
        return 'error';
    }
}
exports.HttpParser = HttpParser;
