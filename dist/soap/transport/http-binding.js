"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.is_xml_type = is_xml_type;
exports.envelope_type = envelope_type;
exports.unquoted = unquoted;
exports.action_of = action_of;
exports.envelope_bytes = envelope_bytes;
const herror_1 = require("../../nanohttp/herror");
const input_stream_1 = require("../../nanohttp/input-stream");
const grammar_1 = require("../../nanohttp/protocol/grammar");
function is_xml_type(type) {
    return type === 'text/xml' || type.endsWith('+xml') || type === 'application/xml' || type === 'application/soap';
}
function envelope_type(dialect, action) {
    const type = `${dialect.media_type}; charset=utf-8`;
    return dialect.action_in === 'media-type' && action !== '' ? `${type}; action=${(0, grammar_1.quote)(action)}` : type;
}
function unquoted(action) {
    return action.length > 1 && action.startsWith('"') && action.endsWith('"') ? (0, grammar_1.read_quoted)(action, 0).value : action;
}
function action_of(dialect, headers, parameter) {
    const header = headers.find('soapaction');
    if (header === null || (parameter !== null && dialect.action_in === 'media-type'))
        return parameter;
    return unquoted(header);
}
function envelope_bytes(func, message, limits) {
    const option = 'option max_envelope_bytes';
    const max = limits.max_envelope_bytes;
    const { buffered } = message;
    if (buffered !== null)
        return buffered.length > max ? (0, input_stream_1.body_too_large)(func, max, option) : (0, herror_1.h_ok)(buffered);
    if (!(Number(message.headers.find('content-length')) > max))
        return (0, input_stream_1.input_collect)(func, message.in, max, option);
    message.in.close();
    return (0, input_stream_1.body_too_large)(func, max, option);
}
