"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.check_element = check_element;
const herror_1 = require("../../nanohttp/herror");
const error_codes_1 = require("./error-codes");
const names_1 = require("./names");
const node_1 = require("./node");
function check_element(func, node) {
    for (const result of checks(func, node)) {
        if (result.ok)
            continue;
        const path = [];
        for (let at = node; at !== null && path.length < 8; at = at.up)
            path.unshift(at.own_name);
        return (0, herror_1.h_error)(func, result.code, `${result.message}, in the element ${(0, herror_1.quoted)(path.join('/'), 200)}`);
    }
    return herror_1.H_OK;
}
function* checks(func, node) {
    const seen = new Set();
    const once = (key, shown) => {
        if (seen.has(key))
            return (0, herror_1.h_error)(func, error_codes_1.XML_ERROR_INVALID_NAME, `the attribute ${(0, herror_1.quoted)(shown)} appears twice`);
        seen.add(key);
        return herror_1.H_OK;
    };
    yield check_name(func, node);
    for (const { prefix, uri } of node.own_declarations) {
        yield (0, names_1.xml_check_binding)(func, prefix, uri);
        yield once(prefix, prefix === '' ? 'xmlns' : `xmlns:${prefix}`);
    }
    for (const attribute of node.own_attributes) {
        const shown = (0, node_1.qualified_name)(attribute.prefix, attribute.name);
        yield check_name(func, attribute);
        yield (0, names_1.xml_check_text)(func, `the attribute ${(0, herror_1.quoted)(shown)}`, attribute.value);
        yield once(`${attribute.name} ${attribute.namespace}`, shown);
    }
    yield* check_run(func, node.lead);
    for (let child = node.first; child !== null; child = child.next)
        yield* check_run(func, child.tail);
}
function check_name(func, { name, namespace, prefix }) {
    const parts = name.split(':');
    if (namespace === '' && parts.length === 2 && parts.every(names_1.is_ncname)) {
        return (0, herror_1.h_error)(func, error_codes_1.XML_ERROR_INVALID_NAME, `the prefix of ${(0, herror_1.quoted)(name)} is not declared`);
    }
    const local = (0, names_1.xml_check_name)(func, name);
    return local.ok && namespace !== '' ? (0, names_1.xml_check_binding)(func, prefix, namespace) : local;
}
function* check_run(func, run) {
    for (const part of typeof run === 'string' ? [run] : run) {
        yield typeof part === 'string' ? (0, names_1.xml_check_text)(func, 'the text', part) : check_markup(func, part);
    }
}
function check_markup(func, { target, text }) {
    const what = target === null ? 'a comment' : 'a processing instruction';
    if (target !== null && (!(0, names_1.is_ncname)(target) || target.toLowerCase() === 'xml')) {
        return (0, herror_1.h_error)(func, error_codes_1.XML_ERROR_INVALID_NAME, `${(0, herror_1.quoted)(target)} cannot be the target of ${what}`);
    }
    const forbidden = (target === null ? /--|-$/ : /\?>/).exec(text);
    if (forbidden === null)
        return (0, names_1.xml_check_text)(func, what, text);
    return (0, herror_1.h_error)(func, error_codes_1.XML_ERROR_INVALID_CHARACTER, `${what} cannot hold "${forbidden[0]}" at offset ${forbidden.index}`);
}
