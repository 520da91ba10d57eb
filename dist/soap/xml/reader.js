"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.xml_read = xml_read;
const error_codes_1 = require("../../nanohttp/error-codes");
const herror_1 = require("../../nanohttp/herror");
const encoding_1 = require("./encoding");
const error_codes_2 = require("./error-codes");
const limits_1 = require("./limits");
const names_1 = require("./names");
const node_1 = require("./node");
const scanner_1 = require("./scanner");
const scope_1 = require("./scope");
const strings_1 = require("./strings");
const EXCLAMATION = 0x21;
const SLASH = 0x2f;
const COLON = 0x3a;
const LESS = 0x3c;
const EQUALS = 0x3d;
const GREATER = 0x3e;
const QUESTION = 0x3f;
const MAX_COMPARED = 8;
function xml_read(func, input, options) {
    let text = '';
    try {
        if (typeof input === 'string') {
            text = input.startsWith('\ufeff') ? input.slice(1) : input;
        }
        else {
            const decoded = (0, encoding_1.xml_decode)(func, input, options?.charset ?? null);
            if (!decoded.ok)
                return decoded;
            text = decoded.value;
        }
        return (0, herror_1.h_ok)(new Reader(text, options?.limits ?? limits_1.XML_LIMITS).document(options?.leading_space === true));
    }
    catch (thrown) {
        if (thrown instanceof scanner_1.Refusal)
            return (0, herror_1.h_error)(func, thrown.code, `XML at ${(0, strings_1.place_of)(text, thrown.offset)}: ${thrown.message}`);
        return (0, herror_1.h_error)(func, error_codes_2.XML_ERROR_PARSE, `the XML cannot be read: ${(0, herror_1.message_of)(thrown)}`, thrown);
    }
}
class Reader {
    limits;
    scanner;
    scope = new scope_1.Scope();
    elements = 0;
    namespace_keys = null;
    constructor(text, limits) {
        this.limits = limits;
        this.scanner = new scanner_1.Scanner(text);
    }
    document(leading_space) {
        const scanner = this.scanner;
        if (leading_space)
            scanner.skip_space();
        scanner.declaration();
        const code = this.skip_misc();
        if (code < 0)
            scanner.refuse('the document has no element', scanner.at, error_codes_2.XML_ERROR_EMPTY_DOCUMENT);
        if (code !== LESS)
            scanner.expected('the "<" of the root element');
        const root = this.root();
        if (this.skip_misc() >= 0)
            scanner.expected('nothing more after the root element');
        return root;
    }
    skip_misc() {
        const scanner = this.scanner;
        for (;;) {
            const code = scanner.skip_space();
            const kind = code === LESS ? scanner.code_at(scanner.at + 1) : -1;
            if (kind === QUESTION)
                scanner.instruction();
            else if (kind !== EXCLAMATION)
                return code;
            else if (scanner.text.startsWith('<!--', scanner.at))
                scanner.comment();
            else
                this.refuse_markup('a comment');
        }
    }
    refuse_markup(allowed) {
        const { text, at } = this.scanner;
        const is_dtd = text.slice(at, at + 9).toUpperCase() === '<!DOCTYPE';
        return this.scanner.refuse(is_dtd ? 'a DTD (<!DOCTYPE) is not allowed' : `"<!" can only start ${allowed} here`);
    }
    refuse_limit(option, what) {
        const message = `more than ${this.limits[option]} ${what}; the option ${option} raises the limit`;
        return this.scanner.refuse(message, this.scanner.at, error_codes_1.GENERAL_LIMIT_EXCEEDED);
    }
    root() {
        const scanner = this.scanner;
        const open = [];
        const root = this.start_tag(open);
        let parent = root;
        while (open.length > 0) {
            if (scanner.code_at(scanner.at) !== LESS) {
                (0, node_1.plain_append_run)(parent, scanner.character_data());
                if (scanner.at === scanner.text.length)
                    this.refuse_end_tag(parent, open.pop());
            }
            const kind = scanner.code_at(scanner.at + 1);
            if (kind === SLASH) {
                this.end_tag(parent, open.pop());
                parent = parent.up ?? root;
            }
            else if (kind === EXCLAMATION || kind === QUESTION) {
                this.markup(parent, kind);
            }
            else {
                const depth = open.length;
                const child = this.start_tag(open);
                (0, node_1.plain_append)(parent, child);
                if (open.length > depth)
                    parent = child;
            }
        }
        return root;
    }
    markup(parent, kind) {
        const scanner = this.scanner;
        if (scanner.text.startsWith('<![CDATA[', scanner.at))
            return (0, node_1.plain_append_run)(parent, scanner.cdata());
        if (++this.elements > this.limits.max_elements)
            this.refuse_limit('max_elements', 'elements, comments and processing instructions');
        if (kind === QUESTION)
            (0, node_1.plain_append_run)(parent, [scanner.instruction()]);
        else if (scanner.text.startsWith('<!--', scanner.at))
            (0, node_1.plain_append_run)(parent, [scanner.comment()]);
        else
            this.refuse_markup('a comment or a CDATA section');
    }
    start_tag(open) {
        const { scanner, scope } = this;
        if (open.length >= this.limits.max_depth)
            this.refuse_limit('max_depth', 'levels of elements');
        if (++this.elements > this.limits.max_elements)
            this.refuse_limit('max_elements', 'elements');
        const start = ++scanner.at;
        let prefix = '';
        let name = scanner.name("an element's name");
        if (scanner.code_at(scanner.at) === COLON) {
            scanner.at++;
            prefix = name;
            name = scanner.name('a name after the prefix');
        }
        const node = new node_1.XmlNode('', prefix, name);
        scope.open();
        if (scanner.code_at(scanner.at) !== GREATER)
            this.attributes(node, start);
        node.own_namespace = this.binding_of(prefix, name, start).uri;
        if (scanner.code_at(scanner.at++) === GREATER) {
            open.push(start);
        }
        else {
            if (scanner.code_at(scanner.at++) !== GREATER)
                scanner.expected('">" after "/"', scanner.at - 1);
            scope.close();
        }
        return node;
    }
    attributes(node, tag_start) {
        const scanner = this.scanner;
        let attributes = null;
        let declarations = null;
        for (let count = 1;; count++) {
            const previous_end = scanner.at;
            const code = scanner.skip_space();
            if (code === GREATER || code === SLASH)
                break;
            const start = scanner.at;
            if (start === previous_end)
                scanner.expected('white space, ">" or "/>"');
            if (count > this.limits.max_attributes)
                this.refuse_limit('max_attributes', 'attributes on one element');
            let prefix = '';
            let name = scanner.name('an attribute\'s name, ">" or "/>"');
            if (scanner.code_at(scanner.at) === COLON) {
                scanner.at++;
                prefix = name;
                name = scanner.name('a name after the prefix');
            }
            if (scanner.skip_space() !== EQUALS)
                scanner.expected(`"=" after the attribute ${(0, herror_1.quoted)((0, node_1.qualified_name)(prefix, name))}`);
            scanner.at++;
            scanner.skip_space();
            const value = scanner.attribute_value();
            if (prefix === 'xmlns')
                declarations = append(declarations, this.declare(name, value, start));
            else if (prefix === '' && name === 'xmlns')
                declarations = append(declarations, this.declare('', value, start));
            else
                attributes = append(attributes, { name, namespace: '', prefix, value });
        }
        if (declarations !== null)
            node.own_declarations = declarations;
        if (attributes === null)
            return;
        for (const each of attributes)
            if (each.prefix !== '')
                each.namespace = this.binding_of(each.prefix, each.name, tag_start).uri;
        if (attributes.length > MAX_COMPARED || repeats_a_name(attributes))
            this.check_unique(attributes, tag_start);
        node.own_attributes = attributes;
    }
    declare(prefix, uri, offset) {
        const problem = (0, names_1.binding_problem)(prefix, uri);
        if (problem !== null)
            this.scanner.refuse(problem, offset);
        if (!this.scope.declare(prefix, uri)) {
            this.scanner.refuse(`the attribute ${(0, herror_1.quoted)(prefix === '' ? 'xmlns' : `xmlns:${prefix}`)} appears twice`, offset);
        }
        return { prefix, uri };
    }
    binding_of(prefix, name, offset) {
        return this.scope.find(prefix) ?? this.scanner.refuse(`the prefix of ${(0, herror_1.quoted)(`${prefix}:${name}`)} is not declared`, offset);
    }
    check_unique(attributes, offset) {
        const seen = new Set();
        for (const { prefix, name } of attributes) {
            const key = prefix === '' ? (0, strings_1.short_key)(name) : `${(0, strings_1.short_key)(name)} ${this.namespace_key(this.scope.find(prefix))}`;
            if (seen.has(key))
                this.scanner.refuse(`the attribute ${(0, herror_1.quoted)((0, node_1.qualified_name)(prefix, name))} appears twice`, offset);
            seen.add(key);
        }
    }
    namespace_key(binding) {
        const keys = (this.namespace_keys ??= new Map());
        if (!keys.has(binding))
            keys.set(binding, (0, strings_1.short_key)(binding.uri));
        return keys.get(binding);
    }
    end_tag(node, name_start) {
        const scanner = this.scanner;
        const text = scanner.text;
        const tag_start = scanner.at;
        const from = tag_start + 2;
        const length = node.own_prefix === '' ? node.own_name.length : node.own_prefix.length + 1 + node.own_name.length;
        if (from + length > text.length)
            this.refuse_end_tag(node, name_start);
        for (let at = 0; at < length; at++) {
            if (text.charCodeAt(from + at) !== text.charCodeAt(name_start + at))
                this.refuse_end_tag(node, name_start);
        }
        scanner.at = from + length;
        if (scanner.skip_space() !== GREATER)
            this.refuse_end_tag(node, name_start, tag_start);
        scanner.at++;
        this.scope.close();
    }
    refuse_end_tag(node, name_start, offset = this.scanner.at) {
        const text = this.scanner.text;
        const wanted = (0, herror_1.quoted)(`</${(0, node_1.qualified_name)(node.own_prefix, node.own_name)}>`);
        const found = offset === text.length ? 'the document ends' : `found ${(0, herror_1.quoted)(/^[^\s>]*>?/.exec(text.slice(offset, offset + 100))[0])}`;
        return this.scanner.refuse(`expected ${wanted} for the element at ${(0, strings_1.place_of)(text, name_start - 1)}, but ${found}`, offset);
    }
}
function append(list, item) {
    if (list === null)
        return [item];
    list.push(item);
    return list;
}
function repeats_a_name(attributes) {
    for (let at = 1; at < attributes.length; at++) {
        for (let before = 0; before < at; before++)
            if (attributes[before].name === attributes[at].name)
                return true;
    }
    return false;
}
