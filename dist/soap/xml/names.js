"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.XMLNS_NAMESPACE = exports.XML_NAMESPACE = void 0;
exports.ncname_end = ncname_end;
exports.is_ncname = is_ncname;
exports.is_xml_character = is_xml_character;
exports.invalid_character_at = invalid_character_at;
exports.code_point_name = code_point_name;
exports.xml_check_name = xml_check_name;
exports.xml_check_text = xml_check_text;
exports.binding_problem = binding_problem;
exports.xml_check_binding = xml_check_binding;
const herror_1 = require("../../nanohttp/herror");
const error_codes_1 = require("./error-codes");
exports.XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
exports.XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
const NAME_PART = 1;
const NAME_START = 2;
const ASCII_NAME = Uint8Array.from({ length: 128 }, (_, code) => {
    const character = String.fromCharCode(code);
    return /[A-Za-z_]/.test(character) ? NAME_START : /[-.0-9]/.test(character) ? NAME_PART : 0;
});
const WIDE_NAME_START = [
    [0xc0, 0xd6], [0xd8, 0xf6], [0xf8, 0x2ff], [0x370, 0x37d], [0x37f, 0x1fff], [0x200c, 0x200d],
    [0x2070, 0x218f], [0x2c00, 0x2fef], [0x3001, 0xd7ff], [0xf900, 0xfdcf], [0xfdf0, 0xfffd], [0x10000, 0xeffff],
];
function wide_name_class(point) {
    if (WIDE_NAME_START.some((range) => point >= range[0] && point <= range[1]))
        return NAME_START;
    return point === 0xb7 || (point >= 0x300 && point <= 0x36f) || point === 0x203f || point === 0x2040 ? NAME_PART : 0;
}
function ncname_end(text, start) {
    let at = start;
    for (let needed = NAME_START; at < text.length; needed = NAME_PART) {
        const code = text.charCodeAt(at);
        if (code < 128) {
            if (ASCII_NAME[code] < needed)
                break;
            at++;
        }
        else {
            const point = text.codePointAt(at);
            if (wide_name_class(point) < needed)
                break;
            at += point > 0xffff ? 2 : 1;
        }
    }
    return at;
}
function is_ncname(text) {
    return text !== '' && ncname_end(text, 0) === text.length;
}
function is_xml_character(point) {
    if (point < 0x20)
        return point === 0x9 || point === 0xa || point === 0xd;
    return point < 0xd800 || (point >= 0xe000 && point <= 0xfffd) || (point >= 0x10000 && point <= 0x10ffff);
}
const SUSPECT_CHARACTER = /[^\t\n\r -\ud7ff\ue000-\ufffd]/;
const INVALID_CHARACTER = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
function invalid_character_at(text) {
    return SUSPECT_CHARACTER.test(text) ? text.search(INVALID_CHARACTER) : -1;
}
function code_point_name(point) {
    return `U+${point.toString(16).toUpperCase().padStart(4, '0')}`;
}
function xml_check_name(func, name) {
    if (is_ncname(name))
        return herror_1.H_OK;
    if (name === '')
        return (0, herror_1.h_error)(func, error_codes_1.XML_ERROR_INVALID_NAME, 'an XML name cannot be empty');
    const at = ncname_end(name, 0);
    const character = (0, herror_1.quoted)(String.fromCodePoint(name.codePointAt(at)));
    const reason = `it cannot ${at === 0 ? 'start with' : 'hold'} ${character}`;
    return (0, herror_1.h_error)(func, error_codes_1.XML_ERROR_INVALID_NAME, `${(0, herror_1.quoted)(name)} is not a valid XML name: ${reason}`);
}
function xml_check_text(func, what, text) {
    const at = invalid_character_at(text);
    if (at < 0)
        return herror_1.H_OK;
    const code = text.charCodeAt(at);
    const character = `${code >= 0xd800 && code <= 0xdfff ? 'the lone surrogate ' : ''}${code_point_name(code)}`;
    return (0, herror_1.h_error)(func, error_codes_1.XML_ERROR_INVALID_CHARACTER, `${what} has ${character} at offset ${at}, which XML cannot hold`);
}
function binding_problem(prefix, uri) {
    if (prefix === 'xmlns')
        return 'the prefix "xmlns" cannot be declared';
    if (uri === exports.XMLNS_NAMESPACE)
        return `the namespace ${exports.XMLNS_NAMESPACE} cannot be declared`;
    if ((prefix === 'xml') !== (uri === exports.XML_NAMESPACE))
        return `the prefix "xml" and ${exports.XML_NAMESPACE} can only be bound to each other`;
    return prefix !== '' && uri === '' ? `the prefix ${(0, herror_1.quoted)(prefix)} cannot be bound to an empty namespace` : null;
}
function xml_check_binding(func, prefix, uri) {
    const name = prefix === '' ? herror_1.H_OK : xml_check_name(func, prefix);
    if (!name.ok)
        return name;
    const problem = binding_problem(prefix, uri);
    return problem === null ? xml_check_text(func, 'the namespace', uri) : (0, herror_1.h_error)(func, error_codes_1.XML_ERROR_INVALID_NAME, problem);
}
