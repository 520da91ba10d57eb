"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.declared_prefix = declared_prefix;
exports.declaration_of = declaration_of;
exports.read_declarations = read_declarations;
exports.parent_element = parent_element;
exports.lineage = lineage;
exports.lookup_at = lookup_at;
exports.read_name = read_name;
exports.read_attribute = read_attribute;
exports.read_attributes = read_attributes;
exports.element_from = element_from;
exports.read_subtree = read_subtree;
const names_1 = require("./names");
const node_1 = require("./node");
const scope_1 = require("./scope");
function declared_prefix(attribute) {
    const name = attribute.name();
    if (name !== 'xmlns' && !(name.startsWith('xmlns:') && name !== 'xmlns:'))
        return null;
    return attribute.namespace() === null ? name.slice('xmlns:'.length) : null;
}
function declaration_of(namespace) {
    return { prefix: namespace.prefix() ?? '', uri: (namespace.href() ?? '').replaceAll('&#38;', '&') };
}
function read_declarations(element) {
    const declarations = element.namespaces(true).map(declaration_of);
    for (const attribute of element.attrs()) {
        const prefix = declared_prefix(attribute);
        if (prefix === null)
            continue;
        const uri = attribute.value();
        if (!declarations.some((each) => each.prefix === prefix && each.uri === uri))
            declarations.push({ prefix, uri });
    }
    return declarations.length === 0 ? node_1.NONE : declarations;
}
function parent_element(element) {
    const parent = element.parent();
    return parent.type() === 'element' ? parent : null;
}
function lineage(element) {
    const elements = [];
    for (let at = element; at !== null; at = parent_element(at))
        elements.push(at);
    return elements.reverse();
}
function lookup_at(element) {
    return (prefix) => {
        for (let at = element; at !== null; at = parent_element(at)) {
            const found = read_declarations(at).find((each) => each.prefix === prefix);
            if (found !== undefined)
                return found.uri;
        }
        return prefix === 'xml' ? names_1.XML_NAMESPACE : undefined;
    };
}
function resolve(name, attached, is_attribute, lookup) {
    const { prefix, uri } = attached === null ? { prefix: '', uri: '' } : declaration_of(attached);
    const colon = name.indexOf(':');
    if (colon > 0 && prefix === '') {
        const namespace = lookup(name.slice(0, colon)) ?? '';
        if (namespace !== '')
            return { name: name.slice(colon + 1), namespace, prefix: name.slice(0, colon) };
        return { name, namespace: '', prefix: '' };
    }
    if (uri !== '')
        return { name, namespace: uri, prefix };
    return { name, namespace: is_attribute ? '' : (lookup('') ?? ''), prefix: '' };
}
function read_name(element, lookup = lookup_at(element)) {
    return resolve(element.name(), element.namespace(), false, lookup);
}
function read_attribute(attribute, lookup = lookup_at(attribute.node())) {
    const { name, namespace, prefix } = resolve(attribute.name(), attribute.namespace(), true, lookup);
    return { name, namespace, prefix, value: attribute.value() };
}
function read_attributes(element, lookup = lookup_at(element)) {
    return element.attrs().filter((each) => declared_prefix(each) === null).map((each) => read_attribute(each, lookup));
}
function element_from(node) {
    let at = node;
    while (at !== null && at.type() !== 'element')
        at = at.nextSibling();
    return at === null ? null : as_element(at);
}
function as_element(node) {
    return 'attrs' in node ? node : node.replace(node.clone());
}
function read_subtree(root, node_for) {
    const scope = new scope_1.Scope();
    const lookup = (prefix) => scope.find(prefix)?.uri;
    const open_scope = (element) => {
        const declarations = read_declarations(element);
        scope.open();
        for (const { prefix, uri } of declarations)
            scope.declare(prefix, uri);
        return declarations;
    };
    const open = [];
    const enter = (element) => {
        const node = node_for(element);
        node.own_declarations = open_scope(element);
        ({ name: node.own_name, namespace: node.own_namespace, prefix: node.own_prefix } = read_name(element, lookup));
        node.own_attributes = read_attributes(element, lookup);
        node.unchecked = true;
        open.push({ node, content: element.childNodes().values() });
        return node;
    };
    lineage(parent_element(root)).forEach(open_scope);
    const top = enter(root);
    while (open.length > 0) {
        const { node, content } = open[open.length - 1];
        const step = content.next();
        if (step.done === true) {
            open.pop();
            scope.close();
        }
        else if (step.value.type() === 'element') {
            (0, node_1.plain_append)(node, enter(as_element(step.value)));
        }
        else {
            read_content(node, step.value);
        }
    }
    return top;
}
function read_content(parent, content) {
    const type = content.type();
    const text = content.text();
    if (type === 'comment')
        (0, node_1.plain_append_run)(parent, [{ target: null, text }]);
    else if (type === 'pi')
        (0, node_1.plain_append_run)(parent, [{ target: content.name(), text }]);
    else if (type === 'entity_ref')
        (0, node_1.plain_append_run)(parent, [{ target: `&${content.name()};`, text: '' }]);
    else
        (0, node_1.plain_append_run)(parent, text);
}
