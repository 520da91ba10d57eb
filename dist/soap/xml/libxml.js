"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.is_libxml_document = is_libxml_document;
exports.is_libxml_element = is_libxml_element;
exports.libxml_leaf_text = libxml_leaf_text;
exports.xml_document_of = xml_document_of;
exports.xml_element_of = xml_element_of;
exports.xml_node_of = xml_node_of;
exports.xml_from_document = xml_from_document;
exports.xml_current_root = xml_current_root;
const error_codes_1 = require("../../nanohttp/error-codes");
const herror_1 = require("../../nanohttp/herror");
const error_codes_2 = require("./error-codes");
const live_1 = require("./live");
const node_1 = require("./node");
const tree_1 = require("./tree");
const MAX_LIBXML_DEPTH = 2048;
let loaded = null;
function load(func) {
    try {
        return (0, herror_1.h_ok)((loaded ??= require('libxmljs2')));
    }
    catch (thrown) {
        const message = `this call needs libxmljs2, which did not load (${(0, herror_1.message_of)(thrown).split(/\.? Tried:|\n/)[0]}). Build it with ` +
            '"npm rebuild libxmljs2 --ignore-scripts=false", which takes Python, make and a C++ compiler. It can load in one thread only.';
        return (0, herror_1.h_error)(func, error_codes_2.XML_ERROR_NO_LIBXML, message, thrown);
    }
}
function is_libxml(value, class_name, type) {
    try {
        if (typeof value?.childNodes !== 'function')
            return false;
        const libxml = load('');
        return libxml.ok && value instanceof libxml.value[class_name] && value.type() === type;
    }
    catch {
        return false;
    }
}
function is_libxml_document(value) {
    return is_libxml(value, 'Document', 'document');
}
function is_libxml_element(value) {
    return is_libxml(value, 'Element', 'element');
}
function libxml_leaf_text(value) {
    try {
        const leaf = value;
        if (typeof leaf?.namespace !== 'function')
            return null;
        const text = leaf.type() === 'attribute' ? leaf.value() : leaf.text();
        return typeof text === 'string' ? text : null;
    }
    catch {
        return null;
    }
}
function xml_document_of(func, root) {
    const live = make_live(func, root);
    return live.ok ? (0, herror_1.h_ok)(live.value.tree.document) : live;
}
function xml_element_of(func, node) {
    const live = make_live(func, node);
    return live.ok ? (0, herror_1.h_ok)(live.value.element) : live;
}
function make_live(func, node) {
    if (node.live === null) {
        const libxml = load(func);
        if (!libxml.ok)
            return libxml;
        const root = (0, tree_1.xml_root)(node);
        const checked = check_depth(func, root);
        if (!checked.ok)
            return checked;
        const document = new libxml.value.Document().encoding('UTF-8');
        const tree = live_1.LiveTree.of(libxml.value, document);
        tree.take(root, null, (element) => document.root(element));
        tree.roots.add(root);
    }
    return (0, herror_1.h_ok)(node.live);
}
function check_depth(func, root) {
    let depth = 0;
    let deepest = 0;
    (0, node_1.plain_walk)(root, () => (deepest = Math.max(deepest, ++depth)), () => depth--);
    if (deepest <= MAX_LIBXML_DEPTH)
        return herror_1.H_OK;
    return (0, herror_1.h_error)(func, error_codes_1.GENERAL_LIMIT_EXCEEDED, `libxmljs2 cannot safely hold ${deepest} levels of elements, only ${MAX_LIBXML_DEPTH}`);
}
function xml_node_of(func, element) {
    if (!is_libxml_element(element))
        return (0, herror_1.invalid_param)(func, 'element', 'a libxmljs2 Element', element);
    return (0, herror_1.h_ok)(live_1.LiveTree.of(loaded, element.doc()).node_of(element));
}
function xml_from_document(func, document) {
    if (!is_libxml_document(document))
        return (0, herror_1.invalid_param)(func, 'document', 'a libxmljs2 Document', document);
    if (document.getDtd() !== null)
        return (0, herror_1.h_error)(func, error_codes_2.XML_ERROR_PARSE, 'the document has a DTD (<!DOCTYPE), which is not allowed');
    const root = live_1.LiveTree.of(loaded, document).root();
    return root === null ? (0, herror_1.h_error)(func, error_codes_2.XML_ERROR_EMPTY_DOCUMENT, 'the document has no element') : (0, herror_1.h_ok)(root);
}
function xml_current_root(root) {
    const tree = root.live?.tree;
    if (tree === undefined || !tree.roots.has(root))
        return root;
    const current = tree.root();
    if (current !== null)
        current.failure ??= root.failure;
    return current;
}
