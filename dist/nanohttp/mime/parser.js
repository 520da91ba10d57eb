"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.MimeParser = void 0;
const error_codes_1 = require("../error-codes");
const herror_1 = require("../herror");
const head_1 = require("../protocol/head");
const [TAB, LF, CR, SPACE, DASH] = [0x09, 0x0a, 0x0d, 0x20, 0x2d];
const MAX_PADDING = 256;
const NO_BYTES = Buffer.alloc(0);
function line_rest(bytes, start, at_end) {
    let at = start;
    const last = bytes[at] === DASH;
    if (last) {
        if (at + 1 === bytes.length)
            return at_end ? 'data' : 'unknown';
        if (bytes[at + 1] !== DASH)
            return 'data';
        at += 2;
    }
    while (at - start < MAX_PADDING && (bytes[at] === SPACE || bytes[at] === TAB))
        at++;
    if (bytes[at] === CR)
        at++;
    if (at < bytes.length)
        return bytes[at] === LF ? { end: at + 1, last } : 'data';
    return !at_end ? 'unknown' : last ? { end: at, last } : 'data';
}
class MimeParser {
    boundary;
    max_header_bytes;
    stage = 'preamble';
    delimiter;
    held = Buffer.from([LF]);
    events = [];
    parts = 0;
    head = '';
    head_tail = '';
    constructor(boundary, max_header_bytes) {
        this.boundary = boundary;
        this.max_header_bytes = max_header_bytes;
        this.delimiter = Buffer.from(`\n--${boundary}`, 'latin1');
    }
    push(bytes) {
        this.scan(this.held.length === 0 ? bytes : Buffer.concat([this.held, bytes]), false);
        return this.events.splice(0);
    }
    end() {
        this.scan(this.held, true);
        if (this.stage === 'preamble')
            this.fail(error_codes_1.MIME_ERROR_PARSE_ERROR, `the boundary ${(0, herror_1.quoted)(this.boundary)} is not in the body`);
        else if (this.stage !== 'over')
            this.fail(error_codes_1.MIME_ERROR_PARSE_ERROR, `the message is cut short in part ${this.parts}: its closing boundary is missing`);
        return this.events.splice(0);
    }
    scan(bytes, at_end) {
        let start = 0;
        this.held = NO_BYTES;
        for (let from = 0; this.stage !== 'over';) {
            const found = bytes.indexOf(this.delimiter, from);
            const rest = found < 0 ? 'unknown' : line_rest(bytes, found + this.delimiter.length, at_end);
            if (rest === 'data')
                from = found + 1;
            else if (rest === 'unknown') {
                const safe = found >= 0 ? found : at_end ? bytes.length : this.partial_delimiter(bytes, from);
                this.content(bytes.subarray(start, safe));
                this.held = bytes.subarray(safe);
                return;
            }
            else {
                this.content(bytes.subarray(start, found));
                this.on_delimiter(rest.last, bytes[rest.end - 2] === CR);
                start = from = rest.end;
            }
        }
    }
    partial_delimiter(bytes, from) {
        const { delimiter } = this;
        for (let at = Math.max(from, bytes.length - delimiter.length + 1); at < bytes.length; at++) {
            if (bytes[at] === delimiter[0] && delimiter.compare(bytes, at, bytes.length, 0, bytes.length - at) === 0)
                return at;
        }
        return bytes.length;
    }
    on_delimiter(last, crlf) {
        if (this.stage === 'preamble' && crlf)
            this.delimiter = Buffer.concat([Buffer.from([CR]), this.delimiter]);
        if (this.stage === 'head')
            this.on_head(`${this.head}\n\n`);
        if (this.stage === 'body')
            this.events.push({ type: 'part_end' });
        if (this.stage === 'over')
            return;
        this.stage = last ? 'over' : 'head';
        this.parts++;
        this.head = '';
        this.head_tail = '\n';
    }
    content(bytes) {
        if (this.stage === 'head')
            bytes = this.read_head(bytes);
        if (this.stage === 'body' && bytes.length > 0)
            this.events.push({ type: 'data', bytes });
    }
    read_head(bytes) {
        const blank_line = /\n\r?\n/;
        for (let at = 0; at < bytes.length; at += 1024) {
            const slice = bytes.toString('latin1', at, at + 1024);
            const window = this.head_tail + slice;
            const blank = blank_line.exec(window);
            const taken = blank === null ? slice.length : blank.index + blank[0].length - this.head_tail.length;
            this.head += slice.slice(0, taken);
            this.head_tail = window.slice(-2);
            if (this.head.length > this.max_header_bytes) {
                this.fail(error_codes_1.GENERAL_LIMIT_EXCEEDED, `the headers of part ${this.parts} are larger than ${this.max_header_bytes} bytes (option max_part_header_bytes)`);
                break;
            }
            if (blank !== null) {
                this.on_head(this.head);
                return bytes.subarray(at + taken);
            }
        }
        return NO_BYTES;
    }
    on_head(text) {
        const headers = (0, head_1.parse_fields)(text, 0, false, Infinity);
        if (headers instanceof head_1.ProtocolError)
            return this.fail(error_codes_1.MIME_ERROR_PARSE_ERROR, `in part ${this.parts}, ${headers.message}`);
        this.events.push({ type: 'part', headers });
        this.stage = 'body';
    }
    fail(code, message) {
        this.events.push({ type: 'error', code, message });
        this.stage = 'over';
    }
}
exports.MimeParser = MimeParser;
