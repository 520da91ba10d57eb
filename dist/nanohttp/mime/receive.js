"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.MIME_RULES = exports.MIME_DEFAULTS = void 0;
exports.mime_receive = mime_receive;
const node_buffer_1 = require("node:buffer");
const error_codes_1 = require("../error-codes");
const herror_1 = require("../herror");
const options_1 = require("../options");
const attachments_1 = require("./attachments");
const parser_1 = require("./parser");
const transfer_encoding_1 = require("./transfer-encoding");
exports.MIME_DEFAULTS = { max_parts: 1000, max_attachment_bytes: 4 * 1024 ** 3, max_part_header_bytes: 16 * 1024 };
exports.MIME_RULES = {
    max_parts: options_1.LIMIT_RULE,
    max_attachment_bytes: options_1.LIMIT_RULE,
    max_part_header_bytes: options_1.LIMIT_RULE,
    temp_dir: options_1.STRING_RULE,
};
const MAX_BOUNDARY_LENGTH = 256;
class Receiver {
    func;
    start;
    settings;
    root_limit;
    attachments = new attachments_1.Attachments();
    root = null;
    root_bytes = Buffer.alloc(0);
    root_wire_bytes = 0;
    file = null;
    ids = new Set();
    part;
    decoder;
    constructor(func, start, settings, root_limit) {
        this.func = func;
        this.start = start;
        this.settings = settings;
        this.root_limit = root_limit;
    }
    handle(event) {
        switch (event.type) {
            case 'part':
                return this.begin(new attachments_1.Part(event.headers));
            case 'data':
                if (this.file === null)
                    this.root_wire_bytes += event.bytes.length;
                return this.store(this.decoder.push(event.bytes));
            case 'part_end':
                return this.finish();
            case 'error':
                return (0, herror_1.h_error)(this.func, event.code, event.message);
        }
    }
    begin(part) {
        const { func, attachments, settings } = this;
        if (this.ids.has(part.id))
            return (0, herror_1.h_error)(func, error_codes_1.MIME_ERROR_PARSE_ERROR, `two parts have the Content-ID ${(0, herror_1.quoted)(part.id)}`);
        if (part.id !== '')
            this.ids.add(part.id);
        const encoding = part.header.find('content-transfer-encoding') ?? '';
        const decoder = (0, transfer_encoding_1.transfer_decoder)(encoding);
        if (decoder === null)
            return (0, herror_1.h_error)(func, error_codes_1.MIME_ERROR_PARSE_ERROR, `${(0, attachments_1.part_name)(part)} has the unknown Content-Transfer-Encoding ${(0, herror_1.quoted)(encoding)}`);
        this.part = part;
        this.decoder = decoder;
        part.size = 0;
        if (this.root === null && (this.start === '' || this.start === part.id)) {
            this.root = part;
            if (this.root_limit !== null)
                return herror_1.H_OK;
            attachments.root_part = part;
        }
        else if (attachments.parts.push(part) > settings.max_parts) {
            return (0, herror_1.h_error)(func, error_codes_1.GENERAL_LIMIT_EXCEEDED, `the message has more than ${settings.max_parts} attachments (option max_parts)`);
        }
        const file = attachments.open(func, part, settings.temp_dir);
        if (file.ok)
            this.file = file.value;
        return file.ok ? herror_1.H_OK : file;
    }
    store(bytes) {
        const { func, part } = this;
        if (typeof bytes === 'string')
            return (0, herror_1.h_error)(func, error_codes_1.MIME_ERROR_PARSE_ERROR, `${(0, attachments_1.part_name)(part)} cannot be decoded: ${bytes}`);
        const before = part.size;
        part.size += bytes.length;
        if (this.file !== null)
            return this.file.write(bytes);
        const max_bytes = Math.min(this.root_limit.max_bytes, node_buffer_1.constants.MAX_LENGTH);
        if (part.size > max_bytes || this.root_wire_bytes > 4 * max_bytes) {
            return (0, herror_1.h_error)(func, error_codes_1.GENERAL_LIMIT_EXCEEDED, `the root part is larger than ${max_bytes} bytes (${this.root_limit.option})`);
        }
        if (part.size > this.root_bytes.length)
            this.root_bytes = Buffer.concat([this.root_bytes.subarray(0, before)], Math.min(max_bytes, part.size + before));
        bytes.copy(this.root_bytes, before);
        return herror_1.H_OK;
    }
    async finish() {
        const stored = await this.store(this.decoder.end());
        const closed = await this.file?.close();
        this.file = null;
        return stored.ok ? (closed ?? herror_1.H_OK) : stored;
    }
}
function too_large(func, max_bytes) {
    return (0, herror_1.h_error)(func, error_codes_1.GENERAL_LIMIT_EXCEEDED, `the attachments are larger than ${max_bytes} bytes (option max_attachment_bytes)`);
}
async function feed(func, stream, parser, receiver, max_bytes) {
    for (let total = 0;;) {
        const piece = await stream.read();
        if (!piece.ok)
            return piece;
        for (const event of piece.value === null ? parser.end() : parser.push(piece.value)) {
            const pending = receiver.handle(event);
            const handled = pending instanceof Promise ? await pending : pending;
            if (!handled.ok)
                return handled;
        }
        if (piece.value === null)
            return herror_1.H_OK;
        total += piece.value.length;
        if (total - receiver.root_wire_bytes > max_bytes)
            return too_large(func, max_bytes);
    }
}
function boundary_of(func, type) {
    if (!type?.type.startsWith('multipart/')) {
        return (0, herror_1.h_error)(func, error_codes_1.MIME_ERROR_NOT_MIME_MESSAGE, `the message is not multipart: ${type === null ? 'it has no Content-Type' : `it is ${(0, herror_1.quoted)(type.type)}`}`);
    }
    const boundary = type.params.get('boundary') ?? '';
    if (boundary === '')
        return (0, herror_1.h_error)(func, error_codes_1.MIME_ERROR_NO_BOUNDARY_PARAM, 'the multipart Content-Type has no boundary');
    return boundary.length <= MAX_BOUNDARY_LENGTH ? (0, herror_1.h_ok)(boundary) : (0, herror_1.h_error)(func, error_codes_1.MIME_ERROR_PARSE_ERROR, `the boundary is longer than ${MAX_BOUNDARY_LENGTH} characters`);
}
async function mime_receive(func, message, options, root_limit) {
    const settings = { ...exports.MIME_DEFAULTS, ...options };
    const max_bytes = settings.max_attachment_bytes;
    const type = message.content_type;
    const boundary = boundary_of(func, type);
    if (!boundary.ok && boundary.code === error_codes_1.MIME_ERROR_NOT_MIME_MESSAGE)
        return boundary;
    const start = (0, attachments_1.bare_id)(type?.params.get('start') ?? '');
    const receiver = new Receiver(func, start, settings, root_limit);
    let result = boundary;
    if (Number(message.headers.find('content-length')) > max_bytes + (root_limit?.max_bytes ?? 0))
        result = too_large(func, max_bytes);
    else if (boundary.ok)
        result = await feed(func, message.in, new parser_1.MimeParser(boundary.value, settings.max_part_header_bytes), receiver, max_bytes);
    const { attachments, root } = receiver;
    if (result.ok && root !== null) {
        attachments.base = root.location || (message.headers.find('content-location') ?? '');
        return (0, herror_1.h_ok)({ attachments, root, root_bytes: receiver.root_bytes.subarray(0, root.size) });
    }
    message.in.close();
    await receiver.file?.close();
    await attachments.free_later();
    if (!result.ok)
        return result;
    return (0, herror_1.h_error)(func, error_codes_1.MIME_ERROR_NO_ROOT_PART, start === '' ? 'the message has no parts' : `no part has the Content-ID ${(0, herror_1.quoted)(start)} that "start" names`);
}
