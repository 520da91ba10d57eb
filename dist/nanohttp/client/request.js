"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.target_of = target_of;
exports.is_source = is_source;
exports.request_body = request_body;
exports.request_error = request_error;
exports.report_progress = report_progress;
const herror_1 = require("../herror");
const log_1 = require("../log");
const output_stream_1 = require("../output-stream");
const url_1 = require("../url");
const MAX_TEXT_LENGTH = 1024 * 1024;
function target_of(url) {
    const authority = (0, url_1.url_authority)(url);
    const origin = `${url.protocol}://${authority}`;
    return { url, authority, origin, href: origin + url.context };
}
function is_source(body) {
    return typeof body !== 'string' && !ArrayBuffer.isView(body);
}
function request_body(func, body) {
    if (body === null)
        return '';
    if (typeof body === 'string')
        return body.length > MAX_TEXT_LENGTH ? Buffer.from(body) : body;
    if (!(0, output_stream_1.is_streamed)(body))
        return body;
    (0, output_stream_1.body_hold)(body);
    return { pump: (sink) => (0, output_stream_1.body_pump)(func, body, sink), discard: () => (0, output_stream_1.body_discard)(body) };
}
function request_error(request, code, message, cause) {
    return (0, herror_1.h_error)(request.func, code, `${request.method} ${(0, url_1.url_display)(request.target.href)}: ${message}`, cause);
}
function report_progress(request, direction, bytes, framing) {
    try {
        const returned = request.on_progress?.call(undefined, { direction, bytes, total: typeof framing === 'number' ? framing : null });
        if ((0, herror_1.is_thenable)(returned))
            returned.then(undefined, (thrown) => (0, log_1.log_error)('on_progress rejected: %s', (0, herror_1.message_of)(thrown)));
        return herror_1.H_OK;
    }
    catch (thrown) {
        return (0, herror_1.callback_failed)(request.func, 'on_progress', thrown);
    }
}
