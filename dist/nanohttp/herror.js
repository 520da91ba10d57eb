"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.H_OK = void 0;
exports.h_ok = h_ok;
exports.herror_new = herror_new;
exports.herror_code = herror_code;
exports.herror_func = herror_func;
exports.herror_message = herror_message;
exports.herror_release = herror_release;
exports.h_error = h_error;
exports.is_herror = is_herror;
exports.is_thenable = is_thenable;
exports.invalid_param = invalid_param;
exports.callback_failed = callback_failed;
exports.message_of = message_of;
exports.quoted = quoted;
exports.escape_controls = escape_controls;
const error_codes_1 = require("./error-codes");
const printf_1 = require("./printf");
const CONTROL = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;
exports.H_OK = Object.freeze({ ok: true, value: undefined });
function h_ok(value) {
    return value === undefined ? exports.H_OK : { ok: true, value };
}
function herror_new(func, code, format, ...args) {
    return h_error((0, printf_1.text_of)(func), Number.isInteger(code) ? code : error_codes_1.GENERAL_INVALID_PARAM, (0, printf_1.printf)(format, args).text);
}
function herror_code(result) {
    return is_herror(result) ? result.code : 0;
}
function herror_func(result) {
    return is_herror(result) ? result.func : '';
}
function herror_message(result) {
    return is_herror(result) ? result.message : '';
}
function herror_release(_result) { }
function h_error(func, code, message, cause) {
    return cause === undefined ? { ok: false, code, func, message } : { ok: false, code, func, message, cause };
}
function is_herror(value) {
    try {
        const error = value;
        return error?.ok === false && typeof error.code === 'number' && typeof error.message === 'string';
    }
    catch {
        return false;
    }
}
function is_thenable(value) {
    return typeof value?.then === 'function';
}
function invalid_param(func, name, expected, value) {
    const kind = typeof value === 'number' && /pass(?:word|phrase)|secret/i.test(name) ? 'a number' : kind_of(value);
    return h_error(func, error_codes_1.GENERAL_INVALID_PARAM, `${name} must be ${expected}, not ${kind}`);
}
function callback_failed(func, what, thrown) {
    return h_error(func, error_codes_1.GENERAL_CALLBACK_FAILED, `${what} threw: ${message_of(thrown)}`, thrown);
}
function message_of(thrown) {
    try {
        return (0, printf_1.text_of)(thrown instanceof Error || is_herror(thrown) ? thrown.message : thrown);
    }
    catch {
        return (0, printf_1.text_of)(thrown);
    }
}
function quoted(text, length = 80) {
    return escape_controls(JSON.stringify(text.length > length ? `${text.slice(0, length)}…` : text));
}
function escape_controls(text) {
    return text.replace(CONTROL, (character) => {
        if (character === '\n')
            return '\\n';
        return character === '\r' ? '\\r' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    });
}
function kind_of(value) {
    if (value === null || value === undefined || typeof value === 'number' || typeof value === 'boolean')
        return String(value);
    if (typeof value === 'string')
        return value === '' ? 'an empty string' : 'this string';
    if (typeof value !== 'object')
        return `a ${typeof value}`;
    try {
        if (Array.isArray(value))
            return 'an array';
        if ('ok' in value && (is_herror(value) || 'value' in value))
            return 'a result (test its .ok, then pass its .value)';
        return is_thenable(value) ? 'a promise (await it first)' : 'this object';
    }
    catch {
        return 'this object';
    }
}
