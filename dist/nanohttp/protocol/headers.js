"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.HttpHeaders = void 0;
exports.header_check = header_check;
exports.headers_from = headers_from;
const error_codes_1 = require("../error-codes");
const herror_1 = require("../herror");
const options_1 = require("../options");
const grammar_1 = require("./grammar");
class HttpHeaders {
    fields = [];
    get(name) {
        return typeof name === 'string' ? this.find(name.toLowerCase()) : null;
    }
    get_all(name) {
        const key = typeof name === 'string' ? name.toLowerCase() : null;
        return this.fields.filter((_, at) => at % 3 === 2 && this.fields[at - 2] === key);
    }
    *[Symbol.iterator]() {
        for (let at = 0; at < this.fields.length; at += 3)
            yield [this.fields[at + 1], this.fields[at + 2]];
    }
    find(key) {
        const fields = this.fields;
        let value = null;
        for (let at = 0; at < fields.length; at += 3) {
            if (fields[at] === key)
                value = value === null ? fields[at + 2] : `${value}, ${fields[at + 2]}`;
        }
        return value;
    }
    add(name, value) {
        this.fields.push(name.toLowerCase(), name, value);
    }
    set(name, value) {
        this.remove(name);
        this.add(name, value);
    }
    remove(name) {
        const key = name.toLowerCase();
        for (let at = this.fields.length - 3; at >= 0; at -= 3) {
            if (this.fields[at] === key)
                this.fields.splice(at, 3);
        }
    }
    merged(others) {
        const copy = new HttpHeaders();
        copy.fields = this.fields.slice();
        if (others) {
            for (let at = 0; at < others.fields.length; at += 3)
                copy.remove(others.fields[at]);
            copy.fields = copy.fields.concat(others.fields);
        }
        return copy;
    }
    to_text() {
        let text = '';
        for (let at = 0; at < this.fields.length; at += 3)
            text += `${this.fields[at + 1]}: ${this.fields[at + 2]}\r\n`;
        return text;
    }
}
exports.HttpHeaders = HttpHeaders;
function header_check(func, name, value) {
    if (typeof name !== 'string')
        return (0, herror_1.invalid_param)(func, 'a header name', 'a string', name);
    if (!(0, grammar_1.is_token)(name))
        return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, `${(0, herror_1.quoted)(name)} is not a valid header name`);
    if (typeof value !== 'string' && !Number.isFinite(value))
        return (0, herror_1.invalid_param)(func, `the value of header ${name}`, 'a string', value);
    if ((0, grammar_1.is_field_text)(String(value)))
        return herror_1.H_OK;
    return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, `the value of header ${name} holds a line break, a control character or a character above U+00FF`);
}
function headers_from(func, init) {
    try {
        if (init instanceof HttpHeaders)
            return (0, herror_1.h_ok)(init.merged());
        const headers = new HttpHeaders();
        if (init === undefined)
            return (0, herror_1.h_ok)(headers);
        if (!(0, options_1.is_record)(init) || Symbol.iterator in init) {
            return (0, herror_1.invalid_param)(func, 'headers', 'a plain object of names and values', init);
        }
        for (const [name, values] of Object.entries(init)) {
            if (values === undefined)
                continue;
            for (const value of Array.isArray(values) ? values : [values]) {
                const checked = header_check(func, name, value);
                if (!checked.ok)
                    return checked;
                headers.add(name, String(value));
            }
        }
        return (0, herror_1.h_ok)(headers);
    }
    catch (thrown) {
        return (0, herror_1.callback_failed)(func, 'reading the headers', thrown);
    }
}
