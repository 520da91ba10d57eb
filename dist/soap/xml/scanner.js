"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Scanner = exports.Refusal = void 0;
const herror_1 = require("../../nanohttp/herror");
const error_codes_1 = require("./error-codes");
const names_1 = require("./names");
const strings_1 = require("./strings");
const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const AMPERSAND = 0x26;
const APOSTROPHE = 0x27;
const SEMICOLON = 0x3b;
const LESS = 0x3c;
const BRACKET = 0x5d;
const ENTITIES = new Map([['lt', '<'], ['gt', '>'], ['amp', '&'], ['quot', '"'], ['apos', "'"]]);
const CHARACTER_REFERENCE = /&#(?:([0-9]+)|x([0-9A-Fa-f]+));/y;
const S = '[ \\t\\r\\n]';
const pseudo_attribute = (name, value) => `${S}+${name}${S}*=${S}*(?:"${value}"|'${value}')`;
const DECLARATION = new RegExp(`<\\?xml${pseudo_attribute('version', '1\\.[0-9]+')}(?:${pseudo_attribute('encoding', '[A-Za-z][\\w.-]*')})?` +
    `(?:${pseudo_attribute('standalone', '(?:yes|no)')})?${S}*\\?>`, 'y');
class Refusal extends Error {
    code;
    offset;
    constructor(code, offset, message) {
        super(message);
        this.code = code;
        this.offset = offset;
    }
}
exports.Refusal = Refusal;
class Scanner {
    text;
    at = 0;
    constructor(text) {
        this.text = text;
    }
    refuse(message, offset = this.at, code = error_codes_1.XML_ERROR_PARSE) {
        throw new Refusal(code, offset, message);
    }
    expected(what, offset = this.at) {
        const point = this.text.codePointAt(offset);
        if (point === undefined)
            this.refuse(`expected ${what}, but the document ends`, offset);
        const found = point >= SPACE && point < 0x7f ? (0, herror_1.quoted)(String.fromCharCode(point)) : (0, names_1.code_point_name)(point);
        this.refuse(`expected ${what}, but found ${found}`, offset);
    }
    code_at(offset) {
        return offset < this.text.length ? this.text.charCodeAt(offset) : -1;
    }
    skip_space() {
        let code = this.code_at(this.at);
        while (code <= SPACE && (code === SPACE || code === LF || code === TAB || code === CR))
            code = this.code_at(++this.at);
        return code;
    }
    name(what) {
        const start = this.at;
        this.at = (0, names_1.ncname_end)(this.text, start);
        if (this.at === start)
            this.expected(what);
        return this.text.slice(start, this.at);
    }
    character_data() {
        const text = this.text;
        let start = this.at;
        let at = start;
        let pieces = null;
        while (at < text.length) {
            const code = text.charCodeAt(at);
            if (code === LESS)
                break;
            if (code >= SPACE ? code !== AMPERSAND && code !== BRACKET && code < 0xd800 : code === LF || code === TAB) {
                at++;
            }
            else if (code === AMPERSAND || code === CR) {
                (pieces ??= new strings_1.TextBuilder()).add(text.slice(start, at) + this.replacement(at, '\n'));
                start = at = this.at;
            }
            else {
                if (code === BRACKET && text.startsWith(']]>', at))
                    this.refuse('"]]>" in text must be written "]]&gt;"', at);
                at = this.past_character(at);
            }
        }
        this.at = at;
        return pieces === null ? text.slice(start, at) : pieces.text() + text.slice(start, at);
    }
    attribute_value() {
        const text = this.text;
        const quote = this.code_at(this.at);
        if (quote !== QUOTE && quote !== APOSTROPHE)
            this.expected('a value in quotes');
        let start = this.at + 1;
        let at = start;
        let pieces = null;
        for (;;) {
            if (at >= text.length)
                this.expected("the quote that ends an attribute's value", at);
            const code = text.charCodeAt(at);
            if (code === quote)
                break;
            if (code >= SPACE && code !== AMPERSAND && code !== LESS && code < 0xd800) {
                at++;
            }
            else if (code === AMPERSAND || code === CR || code === LF || code === TAB) {
                (pieces ??= new strings_1.TextBuilder()).add(text.slice(start, at) + this.replacement(at, ' '));
                start = at = this.at;
            }
            else {
                if (code === LESS)
                    this.refuse('"<" in an attribute\'s value must be written "&lt;"', at);
                at = this.past_character(at);
            }
        }
        this.at = at + 1;
        return pieces === null ? text.slice(start, at) : pieces.text() + text.slice(start, at);
    }
    comment() {
        this.at += '<!--'.length;
        const text = this.until('--', 'comment');
        if (this.text[this.at] !== '>')
            this.refuse('a comment cannot hold "--"', this.at - 2);
        this.at++;
        return { target: null, text };
    }
    cdata() {
        this.at += '<![CDATA['.length;
        return this.until(']]>', 'CDATA section');
    }
    instruction() {
        const start = this.at;
        this.at += '<?'.length;
        const target = this.name('the target of a processing instruction');
        if (target.toLowerCase() === 'xml') {
            this.refuse('an XML declaration must be in lower case and at the very start of the document', start);
        }
        const target_end = this.at;
        this.skip_space();
        if (this.at === target_end && !this.text.startsWith('?>', this.at))
            this.expected('white space or "?>"');
        return { target, text: this.until('?>', 'processing instruction') };
    }
    declaration() {
        DECLARATION.lastIndex = this.at;
        if (DECLARATION.test(this.text)) {
            this.at = DECLARATION.lastIndex;
        }
        else if (this.text.startsWith('<?xml', this.at) && (0, names_1.ncname_end)(this.text, this.at + 2) === this.at + 5) {
            this.refuse('the XML declaration is malformed; its form is <?xml version="1.0" encoding="UTF-8" standalone="yes"?>');
        }
    }
    until(terminator, what) {
        const start = this.at;
        const end = this.text.indexOf(terminator, start);
        if (end < 0)
            this.refuse(`the document ends inside the ${what} that starts here`);
        const content = this.text.slice(start, end);
        const invalid = (0, names_1.invalid_character_at)(content);
        if (invalid >= 0)
            this.past_character(start + invalid);
        this.at = end + terminator.length;
        return content.includes('\r') ? normalise_line_ends(content) : content;
    }
    past_character(offset) {
        const point = this.text.codePointAt(offset);
        if (!(0, names_1.is_xml_character)(point))
            this.refuse(`XML does not allow the character ${(0, names_1.code_point_name)(point)}`, offset);
        return offset + (point > 0xffff ? 2 : 1);
    }
    replacement(offset, space) {
        const code = this.text.charCodeAt(offset);
        if (code === AMPERSAND)
            return this.reference(offset);
        this.at = offset + (code === CR && this.code_at(offset + 1) === LF ? 2 : 1);
        return space;
    }
    reference(offset) {
        const text = this.text;
        const name_end = (0, names_1.ncname_end)(text, offset + 1);
        if (name_end > offset + 1 && this.code_at(name_end) === SEMICOLON) {
            const name = text.slice(offset + 1, name_end);
            this.at = name_end + 1;
            return ENTITIES.get(name) ?? this.refuse(`the entity ${(0, herror_1.quoted)(name)} is not defined; XML has lt, gt, amp, quot and apos`, offset);
        }
        CHARACTER_REFERENCE.lastIndex = offset;
        const match = CHARACTER_REFERENCE.exec(text) ?? this.refuse('"&" must start a reference or be written "&amp;"', offset);
        const point = match[1] === undefined ? parseInt(match[2], 16) : parseInt(match[1], 10);
        if (!(0, names_1.is_xml_character)(point))
            this.refuse(`XML does not allow the character that ${(0, herror_1.quoted)(match[0], 20)} refers to`, offset);
        this.at = CHARACTER_REFERENCE.lastIndex;
        return String.fromCodePoint(point);
    }
}
exports.Scanner = Scanner;
function normalise_line_ends(text) {
    const out = new strings_1.TextBuilder();
    let start = 0;
    for (let at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', start)) {
        out.add(`${text.slice(start, at)}\n`);
        start = at + (text[at + 1] === '\n' ? 2 : 1);
    }
    return out.text() + text.slice(start);
}
