"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.XOP_NAMESPACE = void 0;
exports.href_of = href_of;
exports.reference_in = reference_in;
exports.find_part = find_part;
exports.no_such_part = no_such_part;
exports.references_in = references_in;
exports.references_check = references_check;
exports.references_include = references_include;
const herror_1 = require("../nanohttp/herror");
const attachments_1 = require("../nanohttp/mime/attachments");
const error_codes_1 = require("./error-codes");
const tree_1 = require("./xml/tree");
exports.XOP_NAMESPACE = 'http://www.w3.org/2004/08/xop/include';
const CID = /^[ \t\r\n]*cid:/i;
function href_of(part) {
    return `cid:${part.id.replace(/[^\w.~!*'()@-]/g, (byte) => `%${Buffer.from(byte, 'latin1').toString('hex').toUpperCase()}`)}`;
}
function is_include(node) {
    return node.name === 'Include' && node.namespace === exports.XOP_NAMESPACE;
}
function reference_in(node) {
    const href = (0, tree_1.xml_get_attribute)((0, tree_1.xml_child)(node, 'Include', exports.XOP_NAMESPACE) ?? node, 'href');
    if (href !== null || (0, tree_1.xml_first)(node) !== null)
        return href;
    const text = (0, tree_1.xml_text)(node);
    return CID.test(text) ? text : null;
}
function percent_decoded(text) {
    return text.replace(/%([0-9A-Fa-f]{2})/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
}
function absolute(url, base) {
    const root = 'thismessage:/';
    try {
        return new URL(url, new URL(base, root)).href;
    }
    catch {
        return url;
    }
}
const indexes = new WeakMap();
function index_of(attachments) {
    const known = indexes.get(attachments);
    if (known?.count === attachments.parts.length)
        return known;
    const parts = attachments.parts.toReversed();
    const index = {
        count: parts.length,
        by_id: new Map(parts.filter(({ id }) => id !== '').map((part) => [part.id, part])),
        by_location: new Map(parts.filter(({ location }) => location !== '').map((part) => [absolute(part.location, attachments.base), part])),
    };
    indexes.set(attachments, index);
    return index;
}
function find_part(attachments, href) {
    const { by_id, by_location } = index_of(attachments);
    if (!CID.test(href))
        return by_location.get(absolute(href, attachments.base)) ?? null;
    const id = href.trim().slice('cid:'.length);
    return by_id.get((0, attachments_1.bare_id)(percent_decoded(id))) ?? by_id.get((0, attachments_1.bare_id)(id)) ?? null;
}
function no_such_part(func, node, href) {
    return (0, herror_1.h_error)(func, error_codes_1.SOAP_ERROR_NO_FILE_ATTACHED, `${(0, herror_1.quoted)(node.name)} refers to ${(0, herror_1.quoted)(href, 200)}, but the message has no such part`);
}
function references_in(root) {
    const found = { includes: [], hrefs: [] };
    const pending = [root];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
        if (is_include(node))
            found.includes.push(node);
        else if ((0, tree_1.xml_get_attribute)(node, 'href') !== null && (0, tree_1.xml_first)(node) === null && (0, tree_1.xml_text)(node) === '')
            found.hrefs.push(node);
        for (let child = (0, tree_1.xml_first)(node); child !== null; child = (0, tree_1.xml_next)(child))
            pending.push(child);
    }
    return found;
}
function references_check(func, attachments, nodes) {
    for (const node of nodes) {
        const href = (0, tree_1.xml_get_attribute)(node, 'href') ?? '';
        const included = is_include(node);
        if ((included || CID.test(href)) && find_part(attachments, href) === null)
            return no_such_part(func, included ? (node.parent ?? node) : node, href);
    }
    return herror_1.H_OK;
}
function references_include(attachments, root) {
    for (const node of references_in(root).hrefs) {
        const part = find_part(attachments, (0, tree_1.xml_get_attribute)(node, 'href'));
        if (part === null || part.id === '')
            continue;
        const include = (0, tree_1.xml_element_new)(exports.XOP_NAMESPACE, 'xop', 'Include');
        (0, tree_1.xml_set_attribute)(include, '', '', 'href', href_of(part));
        (0, tree_1.xml_remove_attribute)(node, 'href', '');
        (0, tree_1.xml_append)(node, include);
    }
}
