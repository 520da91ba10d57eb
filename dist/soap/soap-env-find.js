"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.soap_env_get_body = soap_env_get_body;
exports.soap_env_get_header = soap_env_get_header;
exports.soap_env_find_header = soap_env_find_header;
exports.soap_env_get_method = soap_env_get_method;
exports.soap_env_get_fault = soap_env_get_fault;
exports.soap_env_find_urn = soap_env_find_urn;
exports.soap_env_find_methodname = soap_env_find_methodname;
exports.soap_env_get_item = soap_env_get_item;
exports.soap_env_resolve = soap_env_resolve;
exports.reference_of = reference_of;
exports.env_find_id = env_find_id;
const soap_env_1 = require("./soap-env");
const soap_xml_1 = require("./xml/soap-xml");
const tree_1 = require("./xml/tree");
function soap_env_get_body(env) {
    const found = (0, soap_env_1.env_within)(env);
    return found && (0, soap_env_1.env_part)(found, 'Body');
}
function soap_env_get_header(env) {
    const found = (0, soap_env_1.env_within)(env);
    return found && (0, soap_env_1.env_part)(found, 'Header');
}
function soap_env_find_header(env, namespace, name) {
    const header = soap_env_get_header(env);
    return header && (0, tree_1.xml_child)(header, name, namespace);
}
function soap_env_get_method(env) {
    const found = (0, soap_env_1.env_within)(env);
    return found && (0, soap_env_1.env_method)(found);
}
function soap_env_get_fault(env) {
    const body = soap_env_get_body(env);
    return body && (0, tree_1.xml_child)(body, 'Fault', body.namespace);
}
function soap_env_find_urn(env) {
    return soap_env_get_method(env)?.namespace ?? null;
}
function soap_env_find_methodname(env) {
    return soap_env_get_method(env)?.name ?? null;
}
function soap_env_get_item(env, path) {
    let node = typeof path === 'string' ? soap_env_get_method(env) : null;
    for (let start = 0; node !== null && start <= path.length;) {
        const slash = path.indexOf('/', start);
        const end = slash < 0 ? path.length : slash;
        const child = (0, tree_1.xml_child)(node, path.slice(start, end));
        node = child && env_resolve((0, soap_env_1.env_within)(env), child);
        start = end + 1;
    }
    return node;
}
function soap_env_resolve(env, node) {
    const found = (0, soap_xml_1.xml_as_node)(node);
    return env instanceof soap_env_1.SoapEnv && found !== null ? env_resolve(env, found) : null;
}
function env_resolve(env, node) {
    const id = reference_of(env, node);
    return id === null || !(0, soap_env_1.env_is_encoded)(env) ? node : env_find_id(env, id);
}
function reference_of(env, node) {
    const { namespace, ref, mark } = env.dialect.multiref;
    const value = (0, tree_1.xml_get_attribute)(node, ref, namespace);
    return value === null || !value.startsWith(mark) ? null : value.replace(/^#/, '');
}
function env_find_id(env, id) {
    if (env.ids === null || (env.node.live !== null && !env.ids.has(id)))
        env.ids = index_ids(env);
    return env.ids.get(id) ?? null;
}
function index_ids(env) {
    const ids = new Map();
    const pending = [env.node];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
        const id = (0, tree_1.xml_get_attribute)(node, 'id', env.dialect.multiref.namespace);
        if (id !== null)
            ids.set(id, node);
        for (let child = (0, tree_1.xml_first)(node); child !== null; child = (0, tree_1.xml_next)(child))
            pending.push(child);
    }
    return ids;
}
