"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.SoapRouter = void 0;
exports.check_router = check_router;
exports.soap_router_new = soap_router_new;
exports.soap_router_register_service = soap_router_register_service;
exports.soap_router_register_default_service = soap_router_register_default_service;
exports.soap_router_register_security = soap_router_register_security;
exports.soap_router_register_description = soap_router_register_description;
exports.soap_router_register_header = soap_router_register_header;
exports.soap_router_register_role = soap_router_register_role;
exports.soap_router_find_service = soap_router_find_service;
exports.soap_router_free = soap_router_free;
const types_1 = require("node:util/types");
const error_codes_1 = require("../nanohttp/error-codes");
const herror_1 = require("../nanohttp/herror");
const options_1 = require("../nanohttp/options");
const soap_env_1 = require("./soap-env");
const soap_service_1 = require("./soap-service");
const libxml_1 = require("./xml/libxml");
const names_1 = require("./xml/names");
const reader_1 = require("./xml/reader");
const soap_xml_1 = require("./xml/soap-xml");
const tree_1 = require("./xml/tree");
class SoapRouter {
    services = new Map();
    default_service = null;
    auth = null;
    description = null;
    understands = [];
    roles = [];
}
exports.SoapRouter = SoapRouter;
function check_router(func, router) {
    return router instanceof SoapRouter ? null : (0, herror_1.invalid_param)(func, 'router', 'a router from soap_router_new', router);
}
function check_qname(func, namespace, name) {
    if (typeof name !== 'string')
        return (0, herror_1.invalid_param)(func, 'the name', 'a string', name);
    return typeof namespace === 'string' ? (0, names_1.xml_check_name)(func, name) : (0, herror_1.invalid_param)(func, 'the namespace', "a string ('' for none)", namespace);
}
function service_options(func, router, service, options) {
    if (typeof service !== 'function')
        return check_router(func, router) ?? (0, herror_1.invalid_param)(func, 'func', 'a function', service);
    return check_router(func, router) ?? (0, options_1.options_read)(func, options, soap_service_1.SERVICE_RULES);
}
function soap_router_new() {
    return new SoapRouter();
}
function soap_router_register_service(router, func, method, urn, options) {
    const caller = 'soap_router_register_service';
    const read = service_options(caller, router, func, options);
    if (!read.ok)
        return read;
    const checked = check_qname(caller, urn, method);
    if (!checked.ok)
        return checked;
    const others = router.services.get(method) ?? [];
    if (others.some((other) => other.urn === urn)) {
        return (0, herror_1.h_error)(caller, error_codes_1.GENERAL_INVALID_PARAM, `${(0, herror_1.quoted)((0, soap_env_1.expanded_name)({ namespace: urn, name: method }))} has a service already`);
    }
    router.services.set(method, [...others, { urn, method, func, options: read.value }]);
    return herror_1.H_OK;
}
function soap_router_register_default_service(router, func, options) {
    const read = service_options('soap_router_register_default_service', router, func, options);
    if (!read.ok)
        return read;
    router.default_service = { urn: '', method: '', func, options: read.value };
    return herror_1.H_OK;
}
function soap_router_register_security(router, auth) {
    const func = 'soap_router_register_security';
    const wrong = check_router(func, router) ?? (typeof auth === 'function' ? null : (0, herror_1.invalid_param)(func, 'auth', 'a function', auth));
    if (wrong === null)
        router.auth = auth;
    return wrong ?? herror_1.H_OK;
}
function soap_router_register_description(router, wsdl) {
    const func = 'soap_router_register_description';
    const wrong = check_router(func, router);
    if (wrong !== null)
        return wrong;
    const read = typeof wsdl === 'string' || (0, types_1.isUint8Array)(wsdl) ? (0, reader_1.xml_read)(func, wsdl, { leading_space: true }) : null;
    const parsed = read ?? ((0, libxml_1.is_libxml_document)(wsdl) ? (0, libxml_1.xml_from_document)(func, wsdl) : null);
    if (parsed?.ok === false)
        return parsed;
    const root = parsed?.value ?? (0, soap_xml_1.xml_as_node)(wsdl);
    if (root === null)
        return (0, herror_1.invalid_param)(func, 'wsdl', 'XML text, bytes, an XmlNode or a libxmljs2 Document', wsdl);
    router.description = (0, tree_1.xml_clone)(root);
    return herror_1.H_OK;
}
function soap_router_register_header(router, namespace, name) {
    const checked = check_router('soap_router_register_header', router) ?? check_qname('soap_router_register_header', namespace, name);
    if (checked.ok)
        router.understands.push({ namespace, name });
    return checked;
}
function soap_router_register_role(router, role) {
    const func = 'soap_router_register_role';
    const wrong = check_router(func, router) ?? (typeof role === 'string' ? null : (0, herror_1.invalid_param)(func, 'role', 'a URI', role));
    if (wrong === null)
        router.roles.push(role);
    return wrong ?? herror_1.H_OK;
}
function soap_router_find_service(router, urn, method) {
    if (!(router instanceof SoapRouter))
        return null;
    const candidates = router.services.get(method);
    if (candidates !== undefined)
        for (const service of candidates)
            if (service.urn === urn)
                return service;
    return router.default_service;
}
function soap_router_free(router) {
    if (!(router instanceof SoapRouter))
        return;
    router.services.clear();
    router.default_service = router.description = null;
}
