"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.env_add_item = env_add_item;
exports.soap_env_add_item = soap_env_add_item;
exports.soap_env_add_itemf = soap_env_add_itemf;
exports.soap_env_push_item = soap_env_push_item;
exports.soap_env_pop_item = soap_env_pop_item;
exports.soap_env_add_custom = soap_env_add_custom;
exports.soap_env_add_text = soap_env_add_text;
exports.soap_env_add_node = soap_env_add_node;
exports.soap_env_add_namespace = soap_env_add_namespace;
exports.env_header = env_header;
exports.soap_env_push_header = soap_env_push_header;
const error_codes_1 = require("../nanohttp/error-codes");
const herror_1 = require("../nanohttp/herror");
const options_1 = require("../nanohttp/options");
const printf_1 = require("../nanohttp/printf");
const number_text_1 = require("./number-text");
const soap_env_1 = require("./soap-env");
const versions_1 = require("./versions");
const error_codes_2 = require("./xml/error-codes");
const names_1 = require("./xml/names");
const soap_xml_1 = require("./xml/soap-xml");
const tree_1 = require("./xml/tree");
const HEADER_RULES = { must_understand: options_1.BOOLEAN_RULE, actor: options_1.STRING_RULE, qualified: options_1.BOOLEAN_RULE };
function container(func, env) {
    const { node } = env.cursor;
    if ((0, tree_1.xml_root)(node) !== env.node)
        return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_STATE, `the current item, ${(0, herror_1.quoted)(node.name)}, is not in this envelope`);
    env.ids = null;
    const { namespace, detail } = env.dialect;
    if (node.name !== 'Fault' || node.namespace !== namespace)
        return (0, herror_1.h_ok)(node);
    const present = (0, tree_1.xml_child)(node, detail.name);
    const element = present ?? (0, tree_1.xml_element_new)(detail.qualified ? namespace : '', node.prefix, detail.name);
    if (present === null)
        (0, tree_1.xml_append)(node, element);
    return (0, herror_1.h_ok)(element);
}
function item_element(func, env, parent, name) {
    if (typeof name !== 'string')
        return (0, herror_1.invalid_param)(func, 'name', 'a string', name);
    if ((0, names_1.is_ncname)(name))
        return (0, herror_1.h_ok)((0, tree_1.xml_element_new)(env.cursor.namespace, env.cursor.prefix, name));
    const colon = name.indexOf(':');
    const checked = (0, names_1.xml_check_name)(func, name.slice(colon + 1));
    if (!checked.ok)
        return checked;
    const prefix = name.slice(0, colon);
    const namespace = prefix === '' ? '' : (0, tree_1.xml_lookup_namespace)(parent, prefix);
    if (namespace !== null)
        return (0, herror_1.h_ok)((0, tree_1.xml_element_new)(namespace, prefix, name.slice(colon + 1)));
    return (0, herror_1.h_error)(func, error_codes_2.XML_ERROR_INVALID_NAME, `the prefix of ${(0, herror_1.quoted)(name)} is not declared; call soap_env_add_namespace first`);
}
function set_type(func, env, parent, item, type) {
    if (typeof type !== 'string')
        return (0, herror_1.invalid_param)(func, 'type', "a name such as 'xsd:string', or null", type);
    const colon = type.indexOf(':');
    const prefix = colon < 0 ? '' : type.slice(0, colon);
    if (!(0, names_1.is_ncname)(type.slice(colon + 1)) || (colon >= 0 && !(0, names_1.is_ncname)(prefix))) {
        return (0, herror_1.h_error)(func, error_codes_2.XML_ERROR_INVALID_NAME, `the type ${(0, herror_1.quoted)(type)} is not a name such as "xsd:string"`);
    }
    if (colon < 0 && item.namespace === versions_1.XSD_NAMESPACE) {
        return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, `${(0, herror_1.quoted)(type)} looks like the item's name; the type comes first, then the name`);
    }
    if ((0, tree_1.xml_lookup_namespace)(parent, prefix) === null) {
        const usual = /^xsd?$/.test(prefix) ? versions_1.XSD_NAMESPACE : /^soap-?enc$/i.test(prefix) ? env.dialect.encoding : null;
        const namespace = usual ?? (0, soap_env_1.env_method)(env)?.namespace ?? '';
        if (!(0, names_1.xml_check_binding)(func, prefix, namespace).ok || namespace === env.dialect.namespace) {
            return (0, herror_1.h_error)(func, error_codes_2.XML_ERROR_INVALID_NAME, `the prefix of the type ${(0, herror_1.quoted)(type)} is not declared; call soap_env_add_namespace first`);
        }
        (0, tree_1.xml_declare)(item, prefix, namespace);
    }
    (0, tree_1.xml_set_attribute)(item, versions_1.XSI_NAMESPACE, 'xsi', 'type', type);
    return herror_1.H_OK;
}
function set_value(func, item, type, value) {
    if (typeof value === 'string') {
        if ((0, names_1.invalid_character_at)(value) >= 0)
            return (0, names_1.xml_check_text)(func, `the value of ${(0, herror_1.quoted)(item.name)}`, value);
        (0, tree_1.xml_set_text)(item, value);
    }
    else if (typeof value === 'number') {
        (0, tree_1.xml_set_text)(item, type?.endsWith(':double') || type?.endsWith(':float') ? (0, number_text_1.double_text)(value) : (0, number_text_1.decimal_text)(value));
    }
    else if (typeof value === 'bigint' || typeof value === 'boolean')
        (0, tree_1.xml_set_text)(item, String(value));
    else if (value === null)
        (0, tree_1.xml_set_attribute)(item, versions_1.XSI_NAMESPACE, 'xsi', 'nil', 'true');
    else
        return (0, herror_1.invalid_param)(func, `the value of ${(0, herror_1.quoted)(item.name)}`, 'a string, a number, a bigint, a boolean or null (write a Date with toISOString, bytes in base64)', value);
    return herror_1.H_OK;
}
function env_add_item(func, env, type, name, value) {
    if (!(env instanceof soap_env_1.SoapEnv))
        return (0, soap_env_1.not_an_env)(func, env);
    const parent = container(func, env);
    if (!parent.ok)
        return env.fail(parent);
    const item = item_element(func, env, parent.value, name);
    if (!item.ok)
        return env.fail(item);
    let filled = type === null ? herror_1.H_OK : set_type(func, env, parent.value, item.value, type);
    if (filled.ok)
        filled = set_value(func, item.value, type, value);
    if (!filled.ok)
        return env.fail(filled);
    (0, tree_1.xml_append)(parent.value, item.value);
    return item;
}
function soap_env_add_item(env, type, name, value) {
    return env_add_item('soap_env_add_item', env, type, name, value);
}
function soap_env_add_itemf(env, type, name, format, ...args) {
    const func = 'soap_env_add_itemf';
    if (!(env instanceof soap_env_1.SoapEnv))
        return (0, soap_env_1.not_an_env)(func, env);
    const { text, problem } = (0, printf_1.printf)(format, args);
    return problem === null ? env_add_item(func, env, type, name, text) : env.fail((0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, problem));
}
function push_item(func, env, type, name) {
    const item = env_add_item(func, env, type, name, '');
    if (item.ok)
        env.cursor = { node: item.value, namespace: env.cursor.namespace, prefix: env.cursor.prefix, outer: env.cursor };
    return item;
}
function soap_env_push_item(env, type, name) {
    return push_item('soap_env_push_item', env, type, name);
}
function soap_env_pop_item(env) {
    const func = 'soap_env_pop_item';
    if (!(env instanceof soap_env_1.SoapEnv))
        return (0, soap_env_1.not_an_env)(func, env);
    if (env.cursor.outer === null)
        return env.fail((0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_STATE, 'there are more pops than pushes'));
    env.cursor = env.cursor.outer;
    return herror_1.H_OK;
}
function soap_env_add_custom(env, object, serializer, type, name) {
    const func = 'soap_env_add_custom';
    if (!(env instanceof soap_env_1.SoapEnv))
        return (0, soap_env_1.not_an_env)(func, env);
    if (typeof serializer !== 'function')
        return env.fail((0, herror_1.invalid_param)(func, 'serializer', 'a function', serializer));
    const outer = env.cursor;
    const item = push_item(func, env, type, name);
    if (!item.ok)
        return item;
    const what = `the serializer of ${(0, herror_1.quoted)(name)}`;
    try {
        const returned = serializer(env, object);
        if ((0, herror_1.is_herror)(returned))
            return env.fail(returned);
        if ((0, herror_1.is_thenable)(returned)) {
            returned.then(undefined, () => { });
            return env.fail((0, herror_1.h_error)(func, error_codes_1.GENERAL_CALLBACK_FAILED, `${what} returned a promise; it must finish before it returns`));
        }
        if (env.cursor.outer !== outer)
            return env.fail((0, herror_1.h_error)(func, error_codes_1.GENERAL_CALLBACK_FAILED, `${what} did not pop as often as it pushed`));
        return (0, tree_1.xml_failure)(env.node) ?? item;
    }
    catch (thrown) {
        return env.fail((0, herror_1.callback_failed)(func, what, thrown));
    }
    finally {
        env.cursor = outer;
    }
}
function soap_env_add_text(env, text) {
    const func = 'soap_env_add_text';
    if (!(env instanceof soap_env_1.SoapEnv))
        return (0, soap_env_1.not_an_env)(func, env);
    const checked = typeof text === 'string' ? (0, names_1.xml_check_text)(func, 'the text', text) : (0, herror_1.invalid_param)(func, 'text', 'a string', text);
    const parent = checked.ok ? container(func, env) : checked;
    if (!parent.ok)
        return env.fail(parent);
    (0, tree_1.xml_append_text)(parent.value, text);
    return herror_1.H_OK;
}
function soap_env_add_node(env, node) {
    const func = 'soap_env_add_node';
    if (!(env instanceof soap_env_1.SoapEnv))
        return (0, soap_env_1.not_an_env)(func, env);
    const original = (0, soap_xml_1.xml_as_node)(node);
    if (original === null)
        return env.fail((0, herror_1.invalid_param)(func, 'node', 'an XmlNode or a libxmljs2 Element', node));
    const parent = (0, tree_1.xml_failure)((0, tree_1.xml_root)(original)) ?? container(func, env);
    if (!parent.ok)
        return env.fail(parent);
    const copy = (0, tree_1.xml_clone)(original);
    (0, tree_1.xml_append)(parent.value, copy);
    return (0, herror_1.h_ok)(copy);
}
function soap_env_add_namespace(env, prefix, uri) {
    const func = 'soap_env_add_namespace';
    if (!(env instanceof soap_env_1.SoapEnv))
        return (0, soap_env_1.not_an_env)(func, env);
    if (typeof prefix !== 'string' || prefix === '')
        return env.fail((0, herror_1.invalid_param)(func, 'prefix', 'a name', prefix));
    if (typeof uri !== 'string')
        return env.fail((0, herror_1.invalid_param)(func, 'uri', 'a string', uri));
    const checked = (0, names_1.xml_check_binding)(func, prefix, uri);
    if (!checked.ok)
        return env.fail(checked);
    const present = (0, tree_1.xml_lookup_namespace)(env.cursor.node, prefix) ?? uri;
    if (present === uri && (0, tree_1.xml_declare)(env.node, prefix, uri))
        return herror_1.H_OK;
    return env.fail((0, herror_1.h_error)(func, error_codes_2.XML_ERROR_INVALID_NAME, `the prefix ${(0, herror_1.quoted)(prefix)} is bound to another namespace in this envelope`));
}
function env_header(env) {
    const present = (0, soap_env_1.env_part)(env, 'Header');
    if (present !== null)
        return present;
    const header = (0, tree_1.xml_element_new)(env.dialect.namespace, env.node.prefix, 'Header');
    const first = (0, tree_1.xml_first)(env.node);
    if (first === null)
        (0, tree_1.xml_append)(env.node, header);
    else
        (0, tree_1.xml_insert_before)(first, header);
    return header;
}
function push_header(func, env, namespace, name, options) {
    const read = (0, options_1.options_read)(func, options, HEADER_RULES);
    if (!read.ok)
        return read;
    const { must_understand, actor, qualified = env.cursor.namespace !== '' } = read.value;
    const checked = (0, names_1.xml_check_text)(func, 'option actor', actor ?? '');
    const block = checked.ok ? (0, soap_env_1.declared_element)(func, namespace, name, 'h') : checked;
    if (!block.ok)
        return block;
    const { dialect } = env;
    if (must_understand)
        (0, tree_1.xml_set_attribute)(block.value, dialect.namespace, env.node.prefix, 'mustUnderstand', dialect.must_understand);
    if (actor !== undefined)
        (0, tree_1.xml_set_attribute)(block.value, dialect.namespace, env.node.prefix, dialect.actor_attribute, actor);
    (0, tree_1.xml_append)(env_header(env), block.value);
    env.cursor = { node: block.value, namespace: qualified ? namespace : '', prefix: block.value.prefix, outer: env.cursor };
    return block;
}
function soap_env_push_header(env, namespace, name, options) {
    const func = 'soap_env_push_header';
    if (!(env instanceof soap_env_1.SoapEnv))
        return (0, soap_env_1.not_an_env)(func, env);
    const block = push_header(func, env, namespace, name, options);
    return block.ok ? block : env.fail(block);
}
