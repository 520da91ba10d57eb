"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.xml_write = xml_write;
exports.xml_write_pretty = xml_write_pretty;
const herror_1 = require("../../nanohttp/herror");
const check_1 = require("./check");
const error_codes_1 = require("./error-codes");
const names_1 = require("./names");
const node_1 = require("./node");
const scope_1 = require("./scope");
const strings_1 = require("./strings");
const tree_1 = require("./tree");
const SPECIAL_IN_TEXT = /[&<>\r]/g;
const SPECIAL_IN_ATTRIBUTE = /[&<>"\t\n\r]/g;
const ESCAPES = {
    '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\t': '&#9;', '\n': '&#10;', '\r': '&#13;',
};
const MAX_INDENT = 64;
function xml_write(func, node) {
    return write(func, node, false);
}
function xml_write_pretty(func, node) {
    return write(func, node, true);
}
function write(func, node, pretty) {
    try {
        if (node.live !== null || inherits_unchecked(node)) {
            const copy = (0, tree_1.xml_clone)(node);
            return write_plain(func, copy, copy.own_declarations, pretty);
        }
        return write_plain(func, node, node.up === null ? node.own_declarations : (0, tree_1.xml_in_scope)(node), pretty);
    }
    catch (thrown) {
        return (0, herror_1.h_error)(func, error_codes_1.XML_ERROR_PARSE, `the XML cannot be written: ${(0, herror_1.message_of)(thrown)}`, thrown);
    }
}
function inherits_unchecked(node) {
    for (let at = node.up; at !== null; at = at.up)
        if (at.unchecked)
            return true;
    return false;
}
function write_plain(func, root, root_declarations, pretty) {
    const out = new strings_1.TextBuilder();
    const scope = new scope_1.Scope();
    const open = [];
    let indented = 0;
    let node = root;
    for (;;) {
        if (node.unchecked) {
            const checked = (0, check_1.check_element)(func, node);
            if (!checked.ok)
                return checked;
        }
        const first_binding = scope.open();
        for (const { prefix, uri } of node === root ? root_declarations : node.own_declarations)
            scope.declare(prefix, uri);
        const name = (0, node_1.qualified_name)(scope.choose(node.own_prefix, node.own_namespace, false), node.own_name);
        const has_more = node.own_attributes.length > 0 || scope.bindings.length > first_binding;
        const tag = has_more ? '<' + name + attributes_of(node, scope, first_binding) : '<' + name;
        if (node.first !== null) {
            if (pretty && indented === open.length && can_indent(node))
                indented++;
            open.push(name);
            out.add(tag + '>' + (indented === open.length ? indented_run(node.lead, indented, false) : exact_run(node.lead)));
            node = node.first;
            continue;
        }
        out.add(node.lead === '' ? tag + '/>' : tag + '>' + exact_run(node.lead) + '</' + name + '>');
        for (;;) {
            scope.close();
            if (node === root)
                return (0, herror_1.h_ok)(out.text());
            if (indented === open.length)
                out.add(indented_run(node.tail, indented, node.next === null));
            else if (node.tail !== '')
                out.add(exact_run(node.tail));
            if (node.next !== null)
                break;
            if (indented === open.length)
                indented--;
            out.add('</' + open.pop() + '>');
            node = node.up;
        }
        node = node.next;
    }
}
function attributes_of(node, scope, first_binding) {
    let attributes = '';
    for (const { name, namespace, prefix, value } of node.own_attributes) {
        attributes += ' ' + (0, node_1.qualified_name)(scope.choose(prefix, namespace, true), name) + '="' + escaped(value, SPECIAL_IN_ATTRIBUTE) + '"';
    }
    let declarations = '';
    for (let at = first_binding; at < scope.bindings.length; at++) {
        const { prefix, uri } = scope.bindings[at];
        declarations += (prefix === '' ? ' xmlns="' : ' xmlns:' + prefix + '="') + escaped(uri, SPECIAL_IN_ATTRIBUTE) + '"';
    }
    return declarations + attributes;
}
function escaped(text, special) {
    special.lastIndex = 0;
    if (!special.test(text))
        return text;
    const out = new strings_1.TextBuilder();
    let start = 0;
    do {
        const at = special.lastIndex - 1;
        out.add(text.slice(start, at) + ESCAPES[text[at]]);
        start = at + 1;
    } while (special.test(text));
    return out.text() + text.slice(start);
}
function exact_run(run) {
    if (typeof run === 'string')
        return run === '' ? '' : escaped(run, SPECIAL_IN_TEXT);
    return run.map(exact_part).join('');
}
function exact_part(part) {
    if (typeof part === 'string')
        return escaped(part, SPECIAL_IN_TEXT);
    if (part.target === null)
        return `<!--${part.text}-->`;
    return part.text === '' ? `<?${part.target}?>` : `<?${part.target} ${part.text}?>`;
}
function indented_run(run, depth, before_end_tag) {
    const line = (level) => `\n${'  '.repeat(Math.min(level, MAX_INDENT))}`;
    const markup = typeof run === 'string' ? '' : run.map((part) => line(depth) + exact_part(part)).join('');
    return markup + line(before_end_tag ? depth - 1 : depth);
}
function can_indent(node) {
    if ((0, node_1.run_text)(node.lead) !== '' || (0, tree_1.xml_get_attribute)(node, 'space', names_1.XML_NAMESPACE) === 'preserve')
        return false;
    for (let child = node.first; child !== null; child = child.next)
        if ((0, node_1.run_text)(child.tail) !== '')
            return false;
    return true;
}
