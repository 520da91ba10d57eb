"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.is_token = is_token;
exports.is_field_text = is_field_text;
exports.slice_trimmed = slice_trimmed;
exports.token_list = token_list;
exports.quote = quote;
exports.read_quoted = read_quoted;
const TOKEN = /^[!#$%&'*+\-.^_`|~0-9A-Za-z]+$/;
const NOT_FIELD_TEXT = /[^\t\x20-\x7e\x80-\xff]/;
function is_token(text) {
    return TOKEN.test(text);
}
function is_field_text(text) {
    return !NOT_FIELD_TEXT.test(text);
}
function is_blank(code) {
    return code === 0x20 || code === 0x09;
}
function slice_trimmed(text, start = 0, end = text.length) {
    while (start < end && is_blank(text.charCodeAt(start)))
        start++;
    while (end > start && is_blank(text.charCodeAt(end - 1)))
        end--;
    return text.slice(start, end);
}
function token_list(value) {
    if (value === null)
        return [];
    return value.toLowerCase().split(',').map((member) => slice_trimmed(member)).filter((member) => member !== '');
}
function quote(text) {
    return `"${text.replace(/["\\]/g, '\\$&')}"`;
}
function read_quoted(text, start) {
    let end = start + 1;
    while (end < text.length && text[end] !== '"')
        end += text[end] === '\\' ? 2 : 1;
    return { value: text.slice(start + 1, end).replace(/\\([^])/g, '$1'), end: end + 1 };
}
