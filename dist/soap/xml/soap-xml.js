"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.xml_as_node = xml_as_node;
exports.soap_xml_parse = soap_xml_parse;
exports.soap_xml_get_children = soap_xml_get_children;
exports.soap_xml_get_next = soap_xml_get_next;
exports.soap_xml_get_text = soap_xml_get_text;
exports.soap_xml_get_attribute = soap_xml_get_attribute;
exports.soap_xml_set_attribute = soap_xml_set_attribute;
exports.soap_xml_set_text = soap_xml_set_text;
exports.soap_xml_to_string = soap_xml_to_string;
const types_1 = require("node:util/types");
const herror_1 = require("../../nanohttp/herror");
const options_1 = require("../../nanohttp/options");
const error_codes_1 = require("./error-codes");
const libxml_1 = require("./libxml");
const limits_1 = require("./limits");
const names_1 = require("./names");
const node_1 = require("./node");
const reader_1 = require("./reader");
const tree_1 = require("./tree");
const writer_1 = require("./writer");
const PARSE_RULES = {
    ...limits_1.XML_LIMIT_RULES,
    charset: { expected: 'a string', test: (value) => typeof value === 'string' || value === null },
};
function xml_as_node(value) {
    try {
        if (value instanceof node_1.XmlNode)
            return typeof value.own_name === 'string' ? value : null;
        const node = (0, libxml_1.is_libxml_element)(value) ? (0, libxml_1.xml_node_of)('', value) : null;
        return node?.ok === true ? node.value : null;
    }
    catch {
        return null;
    }
}
function node_argument(func, value) {
    const node = xml_as_node(value);
    return node === null ? (0, herror_1.invalid_param)(func, 'node', 'an XmlNode or a libxmljs2 Element', value) : (0, herror_1.h_ok)(node);
}
function soap_xml_parse(input, options) {
    const func = 'soap_xml_parse';
    if (typeof input !== 'string' && !(0, types_1.isUint8Array)(input))
        return (0, herror_1.invalid_param)(func, 'input', 'a string or a Uint8Array', input);
    const given = (0, options_1.options_read)(func, options, PARSE_RULES);
    if (!given.ok)
        return given;
    const { charset, ...limits } = given.value;
    return (0, reader_1.xml_read)(func, input, { charset, limits: { ...limits_1.XML_LIMITS, ...limits } });
}
function soap_xml_get_children(node) {
    const found = xml_as_node(node);
    return found === null ? null : (0, tree_1.xml_first)(found);
}
function soap_xml_get_next(node) {
    const found = xml_as_node(node);
    return found === null ? null : (0, tree_1.xml_next)(found);
}
function soap_xml_get_text(node) {
    const found = xml_as_node(node);
    return found === null ? ((0, libxml_1.libxml_leaf_text)(node) ?? '') : (0, tree_1.xml_text)(found);
}
function soap_xml_get_attribute(node, name, namespace) {
    const found = xml_as_node(node);
    if (found === null || typeof name !== 'string')
        return null;
    const { prefix, local } = split_name(name);
    if (name === 'xmlns' || prefix === 'xmlns') {
        return (0, tree_1.xml_declarations)(found).find((each) => each.prefix === (prefix === null ? '' : local))?.uri ?? null;
    }
    const uri = namespace ?? (prefix === null ? '' : (0, tree_1.xml_lookup_namespace)(found, prefix));
    return uri === null ? null : (0, tree_1.xml_get_attribute)(found, local, uri);
}
function soap_xml_set_attribute(node, name, value, namespace) {
    const func = 'soap_xml_set_attribute';
    const found = node_argument(func, node);
    if (!found.ok)
        return found;
    const result = set_attribute(func, found.value, name, value, namespace ?? null);
    return result.ok ? herror_1.H_OK : (0, tree_1.xml_fail)(found.value, result);
}
function soap_xml_set_text(node, text) {
    const func = 'soap_xml_set_text';
    const found = node_argument(func, node);
    if (!found.ok)
        return found;
    if (typeof text !== 'string')
        return (0, tree_1.xml_fail)(found.value, (0, herror_1.invalid_param)(func, 'text', 'a string', text));
    const checked = (0, names_1.xml_check_text)(func, `the text of ${(0, herror_1.quoted)(found.value.name)}`, text);
    if (!checked.ok)
        return (0, tree_1.xml_fail)(found.value, checked);
    (0, tree_1.xml_set_text)(found.value, text);
    return herror_1.H_OK;
}
function soap_xml_to_string(node) {
    const found = node_argument('soap_xml_to_string', node);
    return found.ok ? (0, writer_1.xml_write)('soap_xml_to_string', found.value) : found;
}
function split_name(name) {
    const colon = name.indexOf(':');
    return colon > 0 ? { prefix: name.slice(0, colon), local: name.slice(colon + 1) } : { prefix: null, local: name };
}
function set_attribute(func, node, name, value, namespace) {
    if (typeof name !== 'string')
        return (0, herror_1.invalid_param)(func, 'name', 'a string', name);
    if (typeof value !== 'string')
        return (0, herror_1.invalid_param)(func, 'value', 'a string', value);
    if (typeof namespace !== 'string' && namespace !== null)
        return (0, herror_1.invalid_param)(func, 'namespace', 'a string', namespace);
    const { prefix, local } = split_name(name);
    let checked = (0, names_1.xml_check_name)(func, local);
    if (checked.ok)
        checked = (0, names_1.xml_check_text)(func, `the value of ${(0, herror_1.quoted)(name)}`, value);
    if (!checked.ok)
        return checked;
    if (name === 'xmlns' || prefix === 'xmlns') {
        if (namespace !== null && namespace !== '' && namespace !== names_1.XMLNS_NAMESPACE) {
            return (0, herror_1.h_error)(func, error_codes_1.XML_ERROR_INVALID_NAME, `${(0, herror_1.quoted)(name)} is a declaration and cannot be in the namespace ${(0, herror_1.quoted)(namespace)}`);
        }
        return declare(func, node, prefix === null ? '' : local, value);
    }
    const uri = namespace ?? (prefix === null ? '' : (0, tree_1.xml_lookup_namespace)(node, prefix));
    if (uri === null)
        return (0, herror_1.h_error)(func, error_codes_1.XML_ERROR_INVALID_NAME, `the prefix of ${(0, herror_1.quoted)(name)} is not declared; pass its namespace too`);
    const chosen = prefix === null && uri === '' ? (0, herror_1.h_ok)('') : bind_prefix(func, node, prefix, uri);
    if (!chosen.ok)
        return chosen;
    (0, tree_1.xml_set_attribute)(node, uri, chosen.value, local, value);
    return herror_1.H_OK;
}
function declare(func, node, prefix, uri) {
    const checked = (0, names_1.xml_check_binding)(func, prefix, uri);
    if (!checked.ok)
        return checked;
    if ((0, tree_1.xml_declare)(node, prefix, uri))
        return herror_1.H_OK;
    const what = prefix === '' ? 'the default namespace' : `the prefix ${(0, herror_1.quoted)(prefix)}`;
    const present = (0, herror_1.quoted)((0, tree_1.xml_own_namespace)(node, prefix));
    return (0, herror_1.h_error)(func, error_codes_1.XML_ERROR_INVALID_NAME, `the element ${(0, herror_1.quoted)(node.name)} needs ${what} to stay ${present}`);
}
function bind_prefix(func, node, wanted, uri) {
    const checked = (0, names_1.xml_check_binding)(func, wanted ?? (uri === names_1.XML_NAMESPACE ? 'xml' : 'ns'), uri);
    if (!checked.ok)
        return checked;
    let prefix = wanted !== null && ((0, tree_1.xml_lookup_namespace)(node, wanted) ?? uri) === uri ? wanted : (0, tree_1.xml_lookup_prefix)(node, uri);
    for (let number = 1; prefix === null; number++)
        if ((0, tree_1.xml_lookup_namespace)(node, `ns${number}`) === null)
            prefix = `ns${number}`;
    if ((0, tree_1.xml_lookup_namespace)(node, prefix) === null)
        (0, tree_1.xml_declare)(node, prefix, uri);
    return (0, herror_1.h_ok)(prefix);
}
