"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.xml_element_new = xml_element_new;
exports.xml_append = xml_append;
exports.xml_insert_before = xml_insert_before;
exports.xml_remove = xml_remove;
exports.xml_set_text = xml_set_text;
exports.xml_append_text = xml_append_text;
exports.xml_text = xml_text;
exports.xml_first = xml_first;
exports.xml_next = xml_next;
exports.xml_child = xml_child;
exports.xml_root = xml_root;
exports.xml_attributes = xml_attributes;
exports.xml_get_attribute = xml_get_attribute;
exports.xml_set_attribute = xml_set_attribute;
exports.xml_remove_attribute = xml_remove_attribute;
exports.xml_declare = xml_declare;
exports.xml_declarations = xml_declarations;
exports.xml_own_namespace = xml_own_namespace;
exports.xml_lookup_namespace = xml_lookup_namespace;
exports.xml_lookup_prefix = xml_lookup_prefix;
exports.xml_in_scope = xml_in_scope;
exports.xml_resolve_qname = xml_resolve_qname;
exports.xml_clone = xml_clone;
exports.xml_fail = xml_fail;
exports.xml_failure = xml_failure;
const names_1 = require("./names");
const node_1 = require("./node");
const strings_1 = require("./strings");
function xml_element_new(namespace, prefix, name) {
    return new node_1.XmlNode(namespace, namespace === '' ? '' : prefix, name);
}
function xml_append(parent, child) {
    if (child.failure !== null)
        xml_fail(parent, child.failure);
    if (parent.live !== null)
        return parent.live.insert(child, null);
    if (child.up !== null || child.live !== null)
        take_out(child);
    (0, node_1.plain_append)(parent, child);
}
function xml_insert_before(reference, child) {
    const parent = reference.parent;
    if (parent === null || child === reference)
        return;
    if (child.failure !== null)
        xml_fail(parent, child.failure);
    if (parent.live !== null)
        return parent.live.insert(child, reference);
    take_out(child);
    if (parent.first === reference)
        parent.first = child;
    else
        reference.previous.next = child;
    child.up = parent;
    child.next = reference;
    child.previous = reference.previous;
    reference.previous = child;
}
function take_out(node) {
    if (node.live === null)
        xml_remove(node);
    else
        node.live.release();
}
function xml_remove(node) {
    if (node.live !== null)
        return node.live.remove();
    const { up: parent, next, previous } = node;
    if (parent === null)
        return;
    (next ?? parent.first).previous = previous;
    if (parent.first === node) {
        parent.first = next;
        parent.lead = (0, node_1.run_join)(parent.lead, node.tail);
    }
    else {
        previous.next = next;
        previous.tail = (0, node_1.run_join)(previous.tail, node.tail);
    }
    node.up = node.next = node.previous = null;
    node.tail = '';
}
function xml_set_text(node, text) {
    if (node.live !== null)
        return node.live.set_text(text);
    while (node.first !== null)
        xml_remove(node.first);
    node.lead = text;
}
function xml_append_text(node, text) {
    if (node.live === null)
        (0, node_1.plain_append_run)(node, text);
    else
        node.live.append_text(text);
}
function xml_text(node) {
    if (node.live !== null)
        return node.live.text();
    return node.first === null ? (0, node_1.run_text)(node.lead) : nested_text(node);
}
function nested_text(root) {
    const out = new strings_1.TextBuilder();
    (0, node_1.plain_walk)(root, (node) => out.add((0, node_1.run_text)(node.lead)), (node) => out.add(node === root ? '' : (0, node_1.run_text)(node.tail)));
    return out.text();
}
function xml_first(node) {
    return node.live === null ? node.first : node.live.first();
}
function xml_next(node) {
    return node.live === null ? node.next : node.live.next();
}
function xml_child(node, name, namespace) {
    let child = xml_first(node);
    while (child !== null && !(child.name === name && (namespace === undefined || child.namespace === namespace)))
        child = xml_next(child);
    return child;
}
function xml_root(node) {
    let root = node;
    for (let parent = root.parent; parent !== null; parent = root.parent)
        root = parent;
    return root;
}
function xml_attributes(node) {
    return node.live === null ? node.own_attributes : node.live.attributes();
}
function attribute_index(attributes, name, namespace) {
    for (let at = 0; at < attributes.length; at++)
        if (attributes[at].name === name && attributes[at].namespace === namespace)
            return at;
    return -1;
}
function xml_get_attribute(node, name, namespace = '') {
    const attributes = xml_attributes(node);
    const at = attribute_index(attributes, name, namespace);
    return at < 0 ? null : attributes[at].value;
}
function xml_set_attribute(node, namespace, prefix, name, value) {
    const attribute = { name, namespace, prefix: namespace === '' ? '' : prefix, value };
    if (node.live !== null)
        return node.live.set_attribute(attribute);
    const attributes = node.own_attributes;
    const at = attribute_index(attributes, name, namespace);
    if (at >= 0)
        node.own_attributes = attributes.with(at, attribute);
    else
        node.own_attributes = attributes.length === 0 ? [attribute] : [...attributes, attribute];
}
function xml_remove_attribute(node, name, namespace) {
    if (node.live !== null)
        node.live.remove_attribute(name, namespace);
    else
        node.own_attributes = node.own_attributes.filter((each) => each.name !== name || each.namespace !== namespace);
}
function xml_declare(node, prefix, uri) {
    if ((xml_own_namespace(node, prefix) ?? uri) !== uri)
        return false;
    const declarations = xml_declarations(node);
    for (const each of declarations)
        if (each.prefix === prefix)
            return true;
    if (node.live !== null)
        node.live.declare({ prefix, uri });
    else
        node.own_declarations = declarations.length === 0 ? [{ prefix, uri }] : [...declarations, { prefix, uri }];
    return true;
}
function xml_declarations(node) {
    return node.live === null ? node.own_declarations : node.live.declarations();
}
function xml_own_namespace(node, prefix) {
    for (const each of xml_declarations(node))
        if (each.prefix === prefix)
            return each.uri;
    if (node.prefix === prefix)
        return node.namespace;
    if (prefix !== '')
        for (const each of xml_attributes(node))
            if (each.prefix === prefix)
                return each.namespace;
    return null;
}
function xml_lookup_namespace(node, prefix) {
    if (prefix === 'xml')
        return names_1.XML_NAMESPACE;
    for (let at = node; at !== null; at = at.parent) {
        const uri = xml_own_namespace(at, prefix);
        if (uri !== null)
            return uri;
    }
    return prefix === '' ? '' : null;
}
function xml_lookup_prefix(node, uri) {
    if (uri === names_1.XML_NAMESPACE)
        return 'xml';
    const nearest = nearest_prefix(node, uri);
    if (nearest === null || xml_lookup_namespace(node, nearest) === uri)
        return nearest;
    return xml_in_scope(node).find((each) => each.uri === uri && each.prefix !== '')?.prefix ?? null;
}
function nearest_prefix(node, uri) {
    for (let at = node; at !== null; at = at.parent) {
        for (const each of xml_declarations(at))
            if (each.uri === uri && each.prefix !== '')
                return each.prefix;
        if (at.namespace === uri && at.prefix !== '')
            return at.prefix;
        for (const each of xml_attributes(at))
            if (each.namespace === uri && each.prefix !== '')
                return each.prefix;
    }
    return null;
}
function xml_in_scope(node) {
    const found = [...xml_declarations(node)];
    const seen = new Set(['xml', ...found.map((each) => (0, strings_1.short_key)(each.prefix))]);
    const add = (prefix, uri) => {
        const key = (0, strings_1.short_key)(prefix);
        if (!seen.has(key) && uri !== '')
            found.push({ prefix, uri });
        seen.add(key);
    };
    for (let at = node; at !== null; at = at.parent) {
        for (const each of xml_declarations(at))
            add(each.prefix, each.uri);
        add(at.prefix, at.namespace);
        for (const each of xml_attributes(at))
            if (each.prefix !== '')
                add(each.prefix, each.namespace);
    }
    return found.length === 0 ? node_1.NONE : found;
}
const PADDED_WORD = /^[ \t\r\n]*([^ \t\r\n]+)[ \t\r\n]*$/;
function xml_resolve_qname(node, text) {
    const qname = PADDED_WORD.exec(text)?.[1] ?? '';
    const colon = qname.indexOf(':');
    const name = qname.slice(colon + 1);
    if (colon === 0 || !(0, names_1.is_ncname)(name))
        return null;
    const namespace = xml_lookup_namespace(node, colon < 0 ? '' : qname.slice(0, colon));
    return namespace === null ? null : { namespace, name };
}
function xml_clone(node) {
    const copy = node.live === null ? plain_copy(node) : node.live.copy();
    if (node.parent === null)
        return copy;
    copy.own_declarations = xml_in_scope(node);
    for (let at = node.up; at !== null; at = at.up)
        copy.unchecked ||= at.unchecked;
    return copy;
}
function plain_copy(root) {
    const copy_run = (run) => (typeof run === 'string' ? run : [...run]);
    let current = null;
    const enter = (node) => {
        const copy = new node_1.XmlNode(node.own_namespace, node.own_prefix, node.own_name);
        copy.own_attributes = node.own_attributes;
        copy.own_declarations = node.own_declarations;
        copy.unchecked = node.unchecked;
        copy.lead = copy_run(node.lead);
        if (current !== null) {
            copy.tail = copy_run(node.tail);
            (0, node_1.plain_append)(current, copy);
        }
        current = copy;
    };
    (0, node_1.plain_walk)(root, enter, () => (current = current.up ?? current));
    return current;
}
function xml_fail(node, error) {
    xml_root(node).failure ??= error;
    return error;
}
function xml_failure(root) {
    return root.failure;
}
