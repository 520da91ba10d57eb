"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.unreadable_request = unreadable_request;
exports.dispatch = dispatch;
exports.receiver_fault = receiver_fault;
const error_codes_1 = require("../nanohttp/error-codes");
const herror_1 = require("../nanohttp/herror");
const log_1 = require("../nanohttp/log");
const service_1 = require("../nanohttp/server/service");
const error_codes_2 = require("./error-codes");
const soap_ctx_1 = require("./soap-ctx");
const soap_env_1 = require("./soap-env");
const soap_env_convert_1 = require("./soap-env-convert");
const soap_env_items_1 = require("./soap-env-items");
const soap_fault_1 = require("./soap-fault");
const soap_fault_xml_1 = require("./soap-fault-xml");
const soap_router_1 = require("./soap-router");
const versions_1 = require("./versions");
const names_1 = require("./xml/names");
const tree_1 = require("./xml/tree");
const xsi_1 = require("./xsi");
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const MAX_BLOCKS_NAMED = 16;
function fault_env(dialect, code, reason, subcodes = []) {
    const text = reason.replace(NOT_XML, (character) => `[${(0, names_1.code_point_name)(character.charCodeAt(0))}]`);
    return (0, soap_fault_xml_1.fault_envelope)(dialect, { code, subcodes, reason: text, actor: null, detail: null });
}
function add_naming(parent, name, named) {
    const element = (0, tree_1.xml_element_new)(versions_1.SOAP_12.namespace, 'env', name);
    (0, tree_1.xml_set_attribute)(element, '', '', 'qname', (0, soap_fault_xml_1.qname_in)(element, named));
    (0, tree_1.xml_append)(parent, element);
}
function unreadable_request(dialect, error) {
    const mismatch = error.code === error_codes_2.SOAP_ERROR_VERSION_MISMATCH || (error.code === error_codes_2.SOAP_ERROR_NOT_SOAP && dialect === versions_1.SOAP_12);
    const env = fault_env(dialect, mismatch ? soap_fault_1.SOAP_FAULT_VERSION_MISMATCH : soap_fault_1.SOAP_FAULT_SENDER, error.message);
    if (mismatch) {
        const upgrade = (0, tree_1.xml_element_new)(versions_1.SOAP_12.namespace, 'env', 'Upgrade');
        for (const { namespace } of [versions_1.SOAP_12, versions_1.SOAP_11])
            add_naming(upgrade, 'SupportedEnvelope', { namespace, name: 'Envelope' });
        (0, tree_1.xml_append)((0, soap_env_items_1.env_header)(env), upgrade);
    }
    return new soap_ctx_1.SoapCtx(env);
}
function check_header(router, service, header, dialect) {
    const unknown = [];
    for (const block of header) {
        const mandatory = (0, xsi_1.read_boolean)((0, tree_1.xml_get_attribute)(block, 'mustUnderstand', dialect.namespace) ?? '0');
        if (mandatory === null)
            return fault_env(dialect, soap_fault_1.SOAP_FAULT_SENDER, `mustUnderstand on ${(0, herror_1.quoted)(block.name)} is not 1, 0, true or false`);
        const role = (0, tree_1.xml_get_attribute)(block, dialect.actor_attribute, dialect.namespace)?.trim() ?? '';
        if (!mandatory || !(dialect.own_roles.includes(role) || router.roles.includes(role)))
            continue;
        const matches = (known) => known.name === block.name && known.namespace === block.namespace;
        if (!router.understands.some(matches) && !service?.options.understands?.some(matches) && unknown.length < MAX_BLOCKS_NAMED)
            unknown.push(block);
    }
    if (unknown.length === 0)
        return null;
    const names = unknown.map((block) => (0, herror_1.quoted)((0, soap_env_1.expanded_name)(block), 200)).join(', ');
    const env = fault_env(dialect, soap_fault_1.SOAP_FAULT_MUST_UNDERSTAND, `mandatory header blocks are not understood: ${names}`);
    if (dialect === versions_1.SOAP_12)
        for (const block of unknown)
            add_naming((0, soap_env_items_1.env_header)(env), 'NotUnderstood', block);
    return env;
}
function no_such_method(router, method, dialect) {
    if (method === null)
        return fault_env(dialect, soap_fault_1.SOAP_FAULT_SENDER, 'the Body holds no method');
    const elsewhere = router.services.get(method.name)?.map((service) => (0, herror_1.quoted)(service.urn, 200)).join(' and ');
    const reason = `there is no method ${(0, herror_1.quoted)(method.name)} in the namespace ${(0, herror_1.quoted)(method.namespace, 200)}`;
    return fault_env(dialect, soap_fault_1.SOAP_FAULT_SENDER, elsewhere ? `${reason}, only in ${elsewhere}` : reason, dialect.no_method_subcodes);
}
function method_name(req) {
    return (req.env instanceof soap_env_1.SoapEnv ? (0, soap_env_1.env_method)(req.env)?.name : null) ?? 'the request';
}
function replace(res, env) {
    res.env = env;
    res.empty = false;
    res.failure = res.packaging = null;
    res.own_attachments?.free();
    res.own_attachments = null;
    return res;
}
function threw(req, res, dialect, thrown) {
    (0, log_1.log_error)('%s: %s', method_name(req), (0, service_1.stack_of)(thrown));
    return replace(res, fault_env(dialect, soap_fault_1.SOAP_FAULT_RECEIVER, 'Internal server error'));
}
function failed(req, res, dialect, error) {
    const fault = (0, soap_fault_1.fault_of_error)(error);
    if (fault !== null)
        return replace(res, (0, soap_fault_xml_1.fault_envelope)(dialect, fault));
    if (error.code === error_codes_1.GENERAL_CALLBACK_FAILED && error.cause !== undefined)
        return threw(req, res, dialect, error.cause);
    (0, log_1.log_warn)('%s: %s: %s', method_name(req), error.func, error.message);
    return replace(res, fault_env(dialect, soap_fault_1.SOAP_FAULT_RECEIVER, error.message));
}
function conclude(req, res, dialect, returned) {
    if ((0, herror_1.is_herror)(returned))
        return failed(req, res, dialect, returned);
    if (returned?.ok !== true) {
        return failed(req, res, dialect, (0, herror_1.h_error)('soap_server', error_codes_1.GENERAL_CALLBACK_FAILED, 'the service returned no result; it must return H_OK or an error'));
    }
    const { value } = returned;
    if (value instanceof soap_env_1.SoapEnv)
        res.env = value;
    const failure = res.failure ?? (res.env instanceof soap_env_1.SoapEnv ? (0, soap_env_1.env_failure)('soap_server', res.env) : (0, soap_env_1.not_an_env)('soap_server', res.env));
    if (failure !== null)
        return failed(req, res, dialect, failure);
    if (!res.empty && res.env.dialect === dialect)
        return res;
    const fault = (0, soap_fault_1.soap_fault_read)(res.env);
    if (fault !== null)
        return replace(res, res.env.dialect === dialect ? res.env : (0, soap_fault_xml_1.fault_envelope)(dialect, fault));
    if (res.empty)
        res.env = (0, soap_env_1.env_create)(dialect, { use: 'literal' }, null);
    else
        res.env = (0, soap_env_convert_1.env_converted)(res.env, dialect);
    return res;
}
function serve(router, req) {
    const { dialect } = req.env;
    const method = (0, soap_env_1.env_method)(req.env);
    const service = method === null ? router.default_service : (0, soap_router_1.soap_router_find_service)(router, method.namespace, method.name);
    const header = (0, soap_env_1.env_part)(req.env, 'Header');
    const refusal = header && check_header(router, service, header, dialect);
    if (refusal !== null || service === null)
        return new soap_ctx_1.SoapCtx(refusal ?? no_such_method(router, method, dialect));
    const res = new soap_ctx_1.SoapCtx((0, soap_env_1.env_response)(req.env, service.options));
    res.usual_packaging = req.packaging ?? 'swa';
    res.empty = service.options.one_way === true;
    try {
        const { func } = service;
        const returned = func(req, res);
        if (!(0, herror_1.is_thenable)(returned))
            return conclude(req, res, dialect, returned);
        return Promise.resolve(returned)
            .then((value) => conclude(req, res, dialect, value))
            .catch((thrown) => threw(req, res, dialect, thrown));
    }
    catch (thrown) {
        return threw(req, res, dialect, thrown);
    }
}
async function serve_secured(router, auth, req) {
    const { credentials, env } = req;
    req.credentials = null;
    const res = new soap_ctx_1.SoapCtx(env);
    try {
        if (!credentials || (await auth(env, credentials.user, credentials.password)) !== true) {
            res.unauthorized = true;
            return replace(res, fault_env(env.dialect, soap_fault_1.SOAP_FAULT_SENDER, 'a valid user name and password are needed'));
        }
    }
    catch (thrown) {
        return threw(req, res, env.dialect, thrown);
    }
    req.user = credentials.user;
    return serve(router, req);
}
function dispatch(router, req) {
    return router.auth === null ? serve(router, req) : serve_secured(router, router.auth, req);
}
function receiver_fault(res, dialect, error) {
    (0, log_1.log_warn)('%s: %s', error.func, error.message);
    const env = fault_env(dialect, soap_fault_1.SOAP_FAULT_RECEIVER, error.message);
    return res === null ? new soap_ctx_1.SoapCtx(env) : replace(res, env);
}
