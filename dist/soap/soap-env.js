"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.SoapEnv = exports.XML_DECLARATION = exports.ENV_RULES = exports.STYLE_RULES = void 0;
exports.env_within = env_within;
exports.not_an_env = not_an_env;
exports.env_part = env_part;
exports.env_method = env_method;
exports.env_is_encoded = env_is_encoded;
exports.env_create = env_create;
exports.declared_element = declared_element;
exports.soap_env_new = soap_env_new;
exports.env_with_method = env_with_method;
exports.soap_env_new_with_method = soap_env_new_with_method;
exports.env_response = env_response;
exports.soap_env_new_with_response = soap_env_new_with_response;
exports.expanded_name = expanded_name;
exports.env_from_tree = env_from_tree;
exports.env_read = env_read;
exports.soap_env_new_from_buffer = soap_env_new_from_buffer;
exports.soap_env_new_from_doc = soap_env_new_from_doc;
exports.soap_env_get_doc = soap_env_get_doc;
exports.env_failure = env_failure;
exports.env_write = env_write;
exports.soap_env_to_string = soap_env_to_string;
exports.soap_xml_doc_print = soap_xml_doc_print;
const types_1 = require("node:util/types");
const error_codes_1 = require("../nanohttp/error-codes");
const herror_1 = require("../nanohttp/herror");
const options_1 = require("../nanohttp/options");
const error_codes_2 = require("./error-codes");
const versions_1 = require("./versions");
const libxml_1 = require("./xml/libxml");
const limits_1 = require("./xml/limits");
const names_1 = require("./xml/names");
const reader_1 = require("./xml/reader");
const soap_xml_1 = require("./xml/soap-xml");
const tree_1 = require("./xml/tree");
const writer_1 = require("./xml/writer");
exports.STYLE_RULES = { use: (0, options_1.choice_rule)('encoded', 'literal'), qualified: options_1.BOOLEAN_RULE };
exports.ENV_RULES = {
    ...exports.STYLE_RULES,
    version: (0, options_1.choice_rule)('1.1', '1.2'),
    prefix: {
        expected: 'an XML prefix other than xsi, xsd and SOAP-ENC',
        test: (value) => typeof value === 'string' && (0, names_1.is_ncname)(value) && !['xsi', 'xsd', 'SOAP-ENC', 'xml', 'xmlns'].includes(value),
    },
};
exports.XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
class SoapEnv {
    tree;
    dialect;
    cursor;
    ids = null;
    has_references = false;
    constructor(tree, dialect, start, qualified) {
        this.tree = tree;
        this.dialect = dialect;
        this.cursor = { node: start, namespace: qualified ? start.namespace : '', prefix: start.prefix, outer: null };
    }
    get version() {
        return this.dialect.version;
    }
    get root() {
        const element = (0, libxml_1.xml_element_of)('env.root', this.node);
        return element.ok ? element.value : null;
    }
    get cur() {
        const element = (0, libxml_1.xml_element_of)('env.cur', this.cursor.node);
        return element.ok ? element.value : null;
    }
    set cur(element) {
        const node = (0, soap_xml_1.xml_as_node)(element);
        if (node === null)
            this.fail((0, herror_1.invalid_param)('env.cur', 'env.cur', 'an element of the envelope', element));
        else
            this.cursor = { ...this.cursor, node };
    }
    get node() {
        if (this.tree.live === null)
            return this.tree;
        const current = (0, libxml_1.xml_current_root)(this.tree);
        if (current === null)
            (0, tree_1.xml_fail)(this.tree, (0, herror_1.h_error)('env.root', error_codes_2.SOAP_ERROR_NOT_SOAP, 'the Envelope was removed from its document'));
        return (this.tree = current ?? this.tree);
    }
    fail(error) {
        return (0, tree_1.xml_fail)(this.node, error);
    }
}
exports.SoapEnv = SoapEnv;
function env_within(value) {
    try {
        if (value instanceof SoapEnv)
            return value;
        const holder = value;
        return [holder?.env, holder?.value, holder?.value?.env].find((each) => each instanceof SoapEnv) ?? null;
    }
    catch {
        return null;
    }
}
function not_an_env(func, value) {
    const error = (0, herror_1.invalid_param)(func, 'env', 'an envelope, such as ctx.env', value);
    if (/_(?:add|push|pop)_/.test(func))
        env_within(value)?.fail(error);
    return error;
}
function env_part(env, name) {
    return (0, tree_1.xml_child)(env.node, name, env.dialect.namespace);
}
function env_method(env) {
    const body = env_part(env, 'Body');
    let method = body && (0, tree_1.xml_first)(body);
    while (method !== null && (0, tree_1.xml_get_attribute)(method, 'root', env.dialect.encoding) === '0')
        method = (0, tree_1.xml_next)(method);
    return method;
}
function env_is_encoded(env, method = env_method(env)) {
    for (let node = method ?? env.node; node !== null; node = node.parent) {
        const style = (0, tree_1.xml_get_attribute)(node, 'encodingStyle', env.dialect.namespace);
        if (style !== null)
            return style.includes(env.dialect.encoding);
    }
    return false;
}
function env_create(dialect, options, content) {
    const prefix = options.prefix ?? 'SOAP-ENV';
    const root = (0, tree_1.xml_element_new)(dialect.namespace, prefix, 'Envelope');
    const body = (0, tree_1.xml_element_new)(dialect.namespace, prefix, 'Body');
    (0, tree_1.xml_declare)(root, prefix, dialect.namespace);
    (0, tree_1.xml_declare)(root, 'xsi', versions_1.XSI_NAMESPACE);
    (0, tree_1.xml_declare)(root, 'xsd', versions_1.XSD_NAMESPACE);
    (0, tree_1.xml_append)(root, body);
    if (content !== null)
        (0, tree_1.xml_append)(body, content);
    if (options.use !== 'literal') {
        (0, tree_1.xml_declare)(root, 'SOAP-ENC', dialect.encoding);
        const styled = dialect.encoding_style_on === 'envelope' ? root : content;
        if (styled !== null)
            (0, tree_1.xml_set_attribute)(styled, dialect.namespace, prefix, 'encodingStyle', dialect.encoding);
    }
    return new SoapEnv(root, dialect, content ?? body, content !== null && options.qualified === true);
}
function declared_element(func, namespace, name, default_prefix) {
    if (typeof namespace !== 'string')
        return (0, herror_1.invalid_param)(func, 'the namespace', "a string ('' for none)", namespace);
    if (typeof name !== 'string')
        return (0, herror_1.invalid_param)(func, 'the name', 'a string', name);
    const colon = name.indexOf(':');
    const prefix = colon >= 0 ? name.slice(0, colon) : namespace === '' ? '' : default_prefix;
    const local = name.slice(colon + 1);
    if (/^(?:urn|https?)$/.test(prefix) && !namespace.includes(':')) {
        return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, `${(0, herror_1.quoted)(name)} looks like a namespace; the namespace comes first, then the name`);
    }
    let checked = (0, names_1.xml_check_name)(func, local);
    if (checked.ok)
        checked = (0, names_1.xml_check_binding)(func, prefix, namespace);
    if (!checked.ok)
        return checked;
    const node = (0, tree_1.xml_element_new)(namespace, prefix, local);
    if (namespace !== '')
        (0, tree_1.xml_declare)(node, prefix, namespace);
    return (0, herror_1.h_ok)(node);
}
function soap_env_new(options) {
    const read = (0, options_1.options_read)('soap_env_new', options, exports.ENV_RULES);
    return read.ok ? (0, herror_1.h_ok)(env_create(versions_1.DIALECTS[read.value.version ?? '1.1'], read.value, null)) : read;
}
function env_with_method(func, urn, method, options) {
    const read = (0, options_1.options_read)(func, options, exports.ENV_RULES);
    if (!read.ok)
        return read;
    const element = declared_element(func, urn, method, 'm');
    return element.ok ? (0, herror_1.h_ok)(env_create(versions_1.DIALECTS[read.value.version ?? '1.1'], read.value, element.value)) : element;
}
function soap_env_new_with_method(urn, method, options) {
    return env_with_method('soap_env_new_with_method', urn, method, options);
}
function env_response(request, style) {
    const method = env_method(request);
    const use = style.use ?? (env_is_encoded(request, method) ? 'encoded' : 'literal');
    if (method === null)
        return env_create(request.dialect, { use }, null);
    const urn = method.namespace;
    const element = (0, tree_1.xml_element_new)(urn, 'm', `${method.name}Response`);
    if (urn !== '')
        (0, tree_1.xml_declare)(element, 'm', urn);
    const item = (0, tree_1.xml_first)(method);
    const qualified = style.qualified ?? (use === 'literal' && (item === null ? method.prefix === '' : item.namespace === urn));
    return env_create(request.dialect, { use, qualified }, element);
}
function soap_env_new_with_response(request, options) {
    const func = 'soap_env_new_with_response';
    if (!(request instanceof SoapEnv))
        return not_an_env(func, request);
    const read = (0, options_1.options_read)(func, options, exports.STYLE_RULES);
    return read.ok ? (0, herror_1.h_ok)(env_response(request, read.value)) : read;
}
function expanded_name(name) {
    return name.namespace === '' ? name.name : `{${name.namespace}}${name.name}`;
}
function env_from_tree(func, root) {
    if (root.name !== 'Envelope')
        return (0, herror_1.h_error)(func, error_codes_2.SOAP_ERROR_NOT_SOAP, `the root element is ${(0, herror_1.quoted)(root.name)}, not a SOAP Envelope`);
    const dialect = (0, versions_1.dialect_of)(root.namespace);
    if (dialect === null) {
        return (0, herror_1.h_error)(func, error_codes_2.SOAP_ERROR_VERSION_MISMATCH, `the Envelope's namespace ${(0, herror_1.quoted)(root.namespace)} is neither SOAP 1.1's nor SOAP 1.2's`);
    }
    let body = (0, tree_1.xml_first)(root);
    if (body !== null && body.name === 'Header' && body.namespace === dialect.namespace)
        body = (0, tree_1.xml_next)(body);
    if (body === null || body.name !== 'Body' || body.namespace !== dialect.namespace) {
        const found = body === null ? 'has no Body' : `has ${(0, herror_1.quoted)(expanded_name(body))} where its Body belongs`;
        return (0, herror_1.h_error)(func, error_codes_2.SOAP_ERROR_INVALID_ENVELOPE, `the Envelope ${found}`);
    }
    for (let after = (0, tree_1.xml_next)(body); after !== null; after = (0, tree_1.xml_next)(after)) {
        if (!dialect.allows_after_body || after.namespace === dialect.namespace) {
            return (0, herror_1.h_error)(func, error_codes_2.SOAP_ERROR_INVALID_ENVELOPE, `the Envelope has ${(0, herror_1.quoted)(after.name)} after its Body`);
        }
    }
    return (0, herror_1.h_ok)(new SoapEnv(root, dialect, (0, tree_1.xml_first)(body) ?? body, false));
}
function env_read(func, input, charset, limits) {
    const root = (0, reader_1.xml_read)(func, input, { charset, limits, leading_space: true });
    return root.ok ? env_from_tree(func, root.value) : root;
}
function soap_env_new_from_buffer(input, options) {
    const func = 'soap_env_new_from_buffer';
    if (typeof input !== 'string' && !(0, types_1.isUint8Array)(input))
        return (0, herror_1.invalid_param)(func, 'input', 'a string or a Uint8Array', input);
    const read = (0, options_1.options_read)(func, options, limits_1.XML_LIMIT_RULES);
    return read.ok ? env_read(func, input, null, { ...limits_1.XML_LIMITS, ...read.value }) : read;
}
function soap_env_new_from_doc(document) {
    const root = (0, libxml_1.xml_from_document)('soap_env_new_from_doc', document);
    return root.ok ? env_from_tree('soap_env_new_from_doc', root.value) : root;
}
function soap_env_get_doc(env) {
    return env instanceof SoapEnv ? (0, libxml_1.xml_document_of)('soap_env_get_doc', env.node) : not_an_env('soap_env_get_doc', env);
}
function header_left_open(func, env) {
    for (let cursor = env.cursor; cursor.outer !== null; cursor = cursor.outer) {
        if (cursor.node.parent !== null && cursor.node.parent === env_part(env, 'Header')) {
            return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_STATE, `the header block ${(0, herror_1.quoted)(cursor.node.name)} is still open; close it with soap_env_pop_item`);
        }
    }
    return null;
}
function env_failure(func, env) {
    return (0, tree_1.xml_failure)(env.node) ?? header_left_open(func, env);
}
function env_write(func, env) {
    const text = env_failure(func, env) ?? (0, writer_1.xml_write)(func, env.node);
    return text.ok ? (0, herror_1.h_ok)(exports.XML_DECLARATION + text.value) : text;
}
function soap_env_to_string(env) {
    return env instanceof SoapEnv ? env_write('soap_env_to_string', env) : not_an_env('soap_env_to_string', env);
}
function soap_xml_doc_print(document) {
    const func = 'soap_xml_doc_print';
    const adopted = (0, libxml_1.is_libxml_document)(document) ? (0, libxml_1.xml_from_document)(func, document) : null;
    if (adopted?.ok === false)
        return adopted;
    const root = document instanceof SoapEnv ? document.node : (adopted?.value ?? (0, soap_xml_1.xml_as_node)(document));
    if (root === null)
        return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, 'there is nothing to print: pass an envelope, a Document or an element');
    const text = (0, tree_1.xml_failure)(root) ?? (0, writer_1.xml_write_pretty)(func, root);
    if (!text.ok)
        return text;
    console.log('%s', text.value);
    return herror_1.H_OK;
}
