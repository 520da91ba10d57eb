"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.xml_decode = xml_decode;
const node_buffer_1 = require("node:buffer");
const herror_1 = require("../../nanohttp/herror");
const error_codes_1 = require("./error-codes");
const strings_1 = require("./strings");
const REPLACEMENT = '\ufffd';
const BYTE_ORDER_MARKS = [
    { label: 'UTF-8', mark: [0xef, 0xbb, 0xbf] },
    { label: 'UTF-32LE', mark: [0xff, 0xfe, 0, 0] },
    { label: 'UTF-32BE', mark: [0, 0, 0xfe, 0xff] },
    { label: 'UTF-16LE', mark: [0xff, 0xfe] },
    { label: 'UTF-16BE', mark: [0xfe, 0xff] },
];
const WIDE_LABEL = /^(?:cs|iso10646)?(?:(utf16|ucs2|unicode)|utf32|ucs4)(le|be)?$/;
const REFUSED_LABEL = /^(?:base64|hex|binary|cesu8|.*utf7.*|utf(?:16|32).+|ucs[24].+|internal)$/;
const DECLARED_ENCODING = /^<\?xml\s[^>]*?\bencoding\s*=\s*["']([A-Za-z][\w.-]*)["']/;
function xml_decode(func, input, charset) {
    const bytes = Buffer.isBuffer(input) ? input : Buffer.from(input.buffer, input.byteOffset, input.byteLength);
    if (bytes.length === 0)
        return (0, herror_1.h_ok)('');
    if (bytes[0] === 0 || bytes[0] >= 0xef) {
        const found = BYTE_ORDER_MARKS.find(({ mark }) => mark.every((byte, at) => bytes[at] === byte));
        if (found !== undefined)
            return decode(func, bytes.subarray(found.mark.length), found.label, 'by its byte-order mark');
    }
    if (charset !== null && charset !== '')
        return decode(func, bytes, charset, 'by its charset');
    const wide = sniff_wide(bytes);
    if (wide !== null)
        return decode(func, bytes, wide, 'by its first bytes');
    const declared = declared_encoding(bytes);
    return decode(func, bytes, declared ?? 'UTF-8', declared === null ? 'as it names no encoding' : 'by its XML declaration');
}
function sniff_wide(bytes) {
    if (bytes.length < 4 || (bytes[0] !== 0 && bytes[1] !== 0))
        return null;
    if (bytes[0] === 0)
        return bytes[1] === 0 ? 'UTF-32BE' : 'UTF-16BE';
    return bytes[2] === 0 && bytes[3] === 0 ? 'UTF-32LE' : 'UTF-16LE';
}
function declared_encoding(bytes) {
    let start = 0;
    while (start < bytes.length && bytes[start] <= 0x20)
        start++;
    if (bytes[start + 1] !== 0x3f)
        return null;
    return DECLARED_ENCODING.exec(bytes.toString('latin1', start, bytes.indexOf(0x3e, start) + 1))?.[1] ?? null;
}
function decode(func, bytes, label, source) {
    const key = label === 'utf-8' || label === 'UTF-8' ? 'utf8' : label.toLowerCase().replace(/:\d{4}$|[^a-z0-9]/g, '');
    const wide = key === 'utf8' ? null : WIDE_LABEL.exec(key);
    const seen = sniff_wide(bytes);
    let decoded;
    if (wide !== null) {
        const family = wide[1] === undefined ? 'UTF-32' : 'UTF-16';
        const name = wide[2] === undefined ? seen : family + wide[2].toUpperCase();
        if (bytes.length >= 4 && (name !== seen || !name?.startsWith(family)))
            return mismatch(func, label, source, seen);
        decoded = family === 'UTF-16' ? decode_utf16(bytes, name === 'UTF-16BE') : decode_utf32(bytes, name === 'UTF-32BE');
    }
    else if (seen !== null) {
        return mismatch(func, label, source, seen);
    }
    else {
        decoded = key === 'utf8' ? decode_utf8(bytes) : decode_code_page(bytes, key);
    }
    if (decoded === null)
        return (0, herror_1.h_error)(func, error_codes_1.XML_ERROR_ENCODING, `the XML is ${(0, herror_1.quoted)(label)} ${source}, an unsupported encoding`);
    if (decoded.invalid_at < 0)
        return (0, herror_1.h_ok)(decoded.text);
    const place = (0, strings_1.place_of)(decoded.text, decoded.invalid_at);
    return (0, herror_1.h_error)(func, error_codes_1.XML_ERROR_ENCODING, `the XML is ${(0, herror_1.quoted)(label)} ${source}, but its bytes at ${place} are invalid in that encoding`);
}
function mismatch(func, label, source, seen) {
    const actual = seen === null ? 'does not start like a document in that encoding' : `starts like ${seen}`;
    return (0, herror_1.h_error)(func, error_codes_1.XML_ERROR_ENCODING, `the XML is ${(0, herror_1.quoted)(label)} ${source}, but it ${actual}`);
}
function decode_utf8(bytes) {
    const text = bytes.toString();
    let at = text.indexOf(REPLACEMENT);
    if (at < 0 || (0, node_buffer_1.isUtf8)(bytes))
        return { text, invalid_at: -1 };
    let offset = Buffer.byteLength(text.slice(0, at));
    while (bytes[offset] === 0xef && bytes[offset + 1] === 0xbf && bytes[offset + 2] === 0xbd) {
        const next = text.indexOf(REPLACEMENT, at + 1);
        offset += Buffer.byteLength(text.slice(at, next));
        at = next;
    }
    return { text, invalid_at: at };
}
function decode_utf16(bytes, big_endian) {
    const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
    const text = (big_endian ? Buffer.from(whole).swap16() : whole).toString('utf16le');
    const lone_surrogate = text.search(/[\ud800-\udfff]/u);
    return { text, invalid_at: lone_surrogate < 0 && whole.length < bytes.length ? text.length : lone_surrogate };
}
function decode_utf32(bytes, big_endian) {
    let valid = 0;
    for (; valid + 4 <= bytes.length; valid += 4) {
        const point = big_endian ? bytes.readUInt32BE(valid) : bytes.readUInt32LE(valid);
        if (point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff))
            break;
    }
    const text = load_iconv().decode(bytes.subarray(0, valid), big_endian ? 'utf32be' : 'utf32le', { stripBOM: false });
    return { text, invalid_at: valid < bytes.length ? text.length : -1 };
}
function decode_code_page(bytes, key) {
    if (key === 'iso88591' || key === 'latin1')
        return { text: bytes.toString('latin1'), invalid_at: -1 };
    if (key === 'usascii' || key === 'ascii') {
        const text = bytes.toString('latin1');
        return { text, invalid_at: text.search(/[\x80-\xff]/) };
    }
    const iconv = load_iconv();
    if (REFUSED_LABEL.test(key) || !iconv.encodingExists(key))
        return null;
    const text = iconv.decode(bytes, key, { stripBOM: false });
    const invalid_at = text.indexOf(REPLACEMENT);
    return { text, invalid_at: invalid_at >= 0 && key === 'gb18030' && iconv.encode(text, key).equals(bytes) ? -1 : invalid_at };
}
function load_iconv() {
    return require('iconv-lite');
}
