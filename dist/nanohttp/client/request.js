"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.target_of = target_of;
exports.is_source = is_source;
exports.source_of = source_of;
exports.request_error = request_error;
const herror_1 = require("../herror");
const output_stream_1 = require("../output-stream");
const url_1 = require("../url");
function target_of(url) {
    const authority = (0, url_1.url_authority)(url);
    const origin = `${url.protocol}://${authority}`;
    return { url, authority, origin, href: origin + url.context };
}
function is_source(body) {
    return typeof body !== 'string' && !ArrayBuffer.isView(body);
}
function source_of(func, body) {
    (0, output_stream_1.body_hold)(body);
    return { pump: (sink) => (0, output_stream_1.body_pump)(func, body, sink), discard: () => (0, output_stream_1.body_discard)(body) };
}
function request_error(request, code, message, cause) {
    return (0, herror_1.h_error)(request.func, code, `${request.method} ${(0, url_1.url_display)(request.target.href)}: ${message}`, cause);
}
