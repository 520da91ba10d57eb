"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.is_identity_encoding = is_identity_encoding;
exports.transfer_decoder = transfer_decoder;
exports.base64_decode = base64_decode;
const herror_1 = require("../herror");
const NO_BYTES = Buffer.alloc(0);
const UNCHANGED = { push: (bytes) => bytes, end: () => NO_BYTES };
const MAX_LINE_LENGTH = 64 * 1024;
class Base64Decoder {
    rest = '';
    push(bytes) {
        return this.push_text(bytes.toString('latin1'));
    }
    push_text(piece) {
        const text = this.rest + piece.replace(/[ \t\r\n]+/g, '');
        const wrong = text.search(/[^A-Za-z0-9+/]/);
        const digits = wrong < 0 ? text.length : wrong;
        const after = /^={0,2}([^]?)/.exec(text.slice(digits))[1];
        if (after !== '')
            return `it has ${(0, herror_1.quoted)(after)} where base64 cannot`;
        const whole = digits - (digits % 4);
        this.rest = text.slice(whole);
        return Buffer.from(text.slice(0, whole), 'base64');
    }
    end() {
        return /^(?:[^=]{2}(?:==)?|[^=]{3}=?)?$/.test(this.rest) ? Buffer.from(this.rest, 'base64') : 'it ends within a group of base64';
    }
}
class QuotedPrintableDecoder {
    line = '';
    push(bytes) {
        const lines = bytes.toString('latin1').split('\n');
        lines[0] = this.line + lines[0];
        if (lines.some((line) => line.length > MAX_LINE_LENGTH))
            return `it has a quoted-printable line of more than ${MAX_LINE_LENGTH} bytes`;
        this.line = lines.pop();
        return Buffer.from(lines.map((line) => (line.endsWith('\r') ? decode_line(line.slice(0, -1), '\r\n') : decode_line(line, '\n'))).join(''), 'latin1');
    }
    end() {
        return Buffer.from(decode_line(this.line, ''), 'latin1');
    }
}
function decode_line(line, line_break) {
    let end = line.length;
    while (line[end - 1] === ' ' || line[end - 1] === '\t')
        end--;
    const soft = line[end - 1] === '=';
    const text = line.slice(0, soft ? end - 1 : end).replace(/=([0-9A-Fa-f]{2})/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
    return soft ? text : text + line_break;
}
function is_identity_encoding(name) {
    return /^(?:binary|8-?bit|7-?bit|)$/i.test(name);
}
function transfer_decoder(name) {
    if (is_identity_encoding(name))
        return UNCHANGED;
    const key = name.toLowerCase();
    return key === 'base64' ? new Base64Decoder() : key === 'quoted-printable' ? new QuotedPrintableDecoder() : null;
}
function base64_decode(text) {
    const decoder = new Base64Decoder();
    const start = decoder.push_text(text);
    if (typeof start === 'string')
        return start;
    const end = decoder.end();
    return typeof end === 'string' ? end : end.length === 0 ? start : Buffer.concat([start, end]);
}
