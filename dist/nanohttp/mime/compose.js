"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.MultipartBody = exports.MimeFraming = void 0;
exports.part_pump = part_pump;
const error_codes_1 = require("../error-codes");
const files_1 = require("../files");
const herror_1 = require("../herror");
const output_stream_1 = require("../output-stream");
const grammar_1 = require("../protocol/grammar");
const attachments_1 = require("./attachments");
const transfer_encoding_1 = require("./transfer-encoding");
class MimeFraming {
    boundary = `MIMEBoundary-${(0, files_1.unique_name)()}`;
    content_type(params) {
        const given = Object.entries({ ...params, boundary: this.boundary }).filter(([, value]) => value !== '');
        return ['multipart/related', ...given.map(([name, value]) => `${name}=${(0, grammar_1.quote)(value)}`)].join('; ');
    }
    opening(headers, first) {
        return Buffer.from(`${first ? '' : '\r\n'}--${this.boundary}\r\n${headers.to_text()}\r\n`, 'latin1');
    }
    closing() {
        return Buffer.from(`\r\n--${this.boundary}--\r\n`);
    }
}
exports.MimeFraming = MimeFraming;
async function part_pump(func, part, sink) {
    const { data, size } = part;
    if (part.filename !== '')
        return (0, files_1.file_pump)(func, part.filename, size, sink);
    if (data === null)
        return stream_used(func, part);
    if ((0, output_stream_1.is_streamed)(data))
        part.data = null;
    let length = 0;
    const wrong_size = () => (0, herror_1.h_error)(func, error_codes_1.STREAM_ERROR_WRONG_LENGTH, `${(0, attachments_1.part_name)(part)} has ${length > size ? 'more' : 'less'} than its ${size} bytes`);
    const pumped = await (0, output_stream_1.body_pump)(func, data, (_, bytes) => ((length += bytes.length) > size && size >= 0 ? wrong_size() : sink(func, bytes)));
    return pumped.ok && length < size ? wrong_size() : pumped;
}
function stream_used(func, part) {
    return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_STATE, `the stream of ${(0, attachments_1.part_name)(part)} has been read already`);
}
function sent_headers({ header }) {
    if ((0, transfer_encoding_1.is_identity_encoding)(header.find('content-transfer-encoding') ?? ''))
        return header;
    const headers = header.merged();
    headers.set('Content-Transfer-Encoding', 'binary');
    headers.remove('content-length');
    return headers;
}
class MultipartBody {
    func;
    framing;
    parts;
    size;
    repeatable;
    openings;
    reading = null;
    constructor(func, framing, parts) {
        this.func = func;
        this.framing = framing;
        this.parts = parts;
        this.openings = parts.map((part, at) => framing.opening(sent_headers(part), at === 0));
        const size = parts.reduce((sum, part, at) => sum + this.openings[at].length + part.size, framing.closing().length);
        this.size = parts.every((part) => part.size >= 0) ? size : null;
        this.repeatable = parts.every(({ data }) => data === null || !(0, output_stream_1.is_streamed)(data));
    }
    static of(func, framing, parts) {
        for (const part of parts) {
            const size = part.filename !== '' ? (0, files_1.file_size)(func, part.filename) : part.data === null ? stream_used(func, part) : herror_1.H_OK;
            if (!size.ok)
                return size;
            if (size.value !== undefined && size.value !== part.size)
                return (0, files_1.file_changed)(func, part.filename, part.size, size.value);
        }
        return (0, herror_1.h_ok)(new MultipartBody(func, framing, parts));
    }
    async pump(sink) {
        const { func } = this;
        for (const [at, part] of this.parts.entries()) {
            const opened = await sink(func, this.openings[at]);
            if (!opened.ok)
                return opened;
            this.reading = part.data;
            const sent = await part_pump(func, part, sink);
            if (!sent.ok)
                return sent;
        }
        return sink(func, this.framing.closing());
    }
    discard() {
        (0, output_stream_1.body_discard)(this.reading);
    }
}
exports.MultipartBody = MultipartBody;
