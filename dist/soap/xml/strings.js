"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.TextBuilder = void 0;
exports.short_key = short_key;
exports.place_of = place_of;
const FLATTEN_AT = 32 * 1024;
class TextBuilder {
    flat = '';
    recent = '';
    add(piece) {
        if (this.recent.length < FLATTEN_AT) {
            this.recent += piece;
        }
        else {
            this.flat += [this.recent, piece].join('');
            this.recent = '';
        }
    }
    text() {
        return this.flat + this.recent;
    }
}
exports.TextBuilder = TextBuilder;
function short_key(text) {
    if (text.length <= 256)
        return text;
    const { createHash } = require('node:crypto');
    return `\0${createHash('sha256').update(text).digest('base64')}`;
}
function place_of(text, offset) {
    let line = 1;
    let column = 1;
    for (let at = 0; at < offset && at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code === 0xa || (code === 0xd && text[at + 1] !== '\n')) {
            line++;
            column = 1;
        }
        else if (code < 0xdc00 || code > 0xdfff) {
            column++;
        }
    }
    return `line ${line}, column ${column}`;
}
