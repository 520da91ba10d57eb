"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.SOAP_FAULT_RECEIVER = exports.SOAP_FAULT_SENDER = exports.SOAP_FAULT_DATA_ENCODING_UNKNOWN = exports.SOAP_FAULT_MUST_UNDERSTAND = exports.SOAP_FAULT_VERSION_MISMATCH = void 0;
exports.fault_as_error = fault_as_error;
exports.fault_of_error = fault_of_error;
exports.soap_fault_error = soap_fault_error;
exports.soap_fault_read = soap_fault_read;
exports.soap_env_new_with_fault = soap_env_new_with_fault;
exports.soap_fault_build = soap_fault_build;
const herror_1 = require("../nanohttp/herror");
const options_1 = require("../nanohttp/options");
const error_codes_1 = require("./error-codes");
const soap_env_1 = require("./soap-env");
const soap_env_find_1 = require("./soap-env-find");
const soap_fault_xml_1 = require("./soap-fault-xml");
const versions_1 = require("./versions");
const names_1 = require("./xml/names");
const soap_xml_1 = require("./xml/soap-xml");
const tree_1 = require("./xml/tree");
exports.SOAP_FAULT_VERSION_MISMATCH = 'VersionMismatch';
exports.SOAP_FAULT_MUST_UNDERSTAND = 'MustUnderstand';
exports.SOAP_FAULT_DATA_ENCODING_UNKNOWN = 'DataEncodingUnknown';
exports.SOAP_FAULT_SENDER = 'Sender';
exports.SOAP_FAULT_RECEIVER = 'Receiver';
function is_code(value) {
    if (typeof value !== 'string')
        return false;
    const { namespace, name } = (0, soap_fault_xml_1.split_code)(value);
    return (0, names_1.is_ncname)(name) && (namespace === '' || (0, names_1.xml_check_binding)('', 'c', namespace).ok);
}
const FAULT_RULES = {
    subcodes: { expected: "an array of 'name' or '{namespace}name'", test: (value) => Array.isArray(value) && Array.from(value).every(is_code) },
    actor: { expected: 'a string', test: (value) => value === null || options_1.STRING_RULE.test(value) },
    detail: {
        expected: 'a string, an element or an array of elements',
        test: (value) => value === null || typeof value === 'string' || [value].flat().every((each) => (0, soap_xml_1.xml_as_node)(each) !== null),
    },
};
const FAULT_ENV_RULES = { version: soap_env_1.ENV_RULES.version, prefix: soap_env_1.ENV_RULES.prefix, subcodes: FAULT_RULES.subcodes };
function detail_element(func, detail) {
    const element = (0, tree_1.xml_element_new)('', '', 'detail');
    if (typeof detail === 'string') {
        (0, tree_1.xml_set_text)(element, detail);
        const checked = (0, names_1.xml_check_text)(func, 'the detail', detail);
        return checked.ok ? (0, herror_1.h_ok)(element) : checked;
    }
    for (const node of [detail].flat().map((each) => (0, soap_xml_1.xml_as_node)(each))) {
        const failure = (0, tree_1.xml_failure)((0, tree_1.xml_root)(node));
        if (failure !== null)
            return failure;
        (0, tree_1.xml_append)(element, (0, tree_1.xml_clone)(node));
    }
    return (0, herror_1.h_ok)(element);
}
function fault_new(func, code, reason, options) {
    if (!soap_fault_xml_1.STANDARD_CODES.includes(code) && !(is_code(code) && code.startsWith('{'))) {
        return (0, herror_1.invalid_param)(func, 'code', "a constant such as SOAP_FAULT_SENDER (SOAP 1.1's Client) or SOAP_FAULT_RECEIVER (its Server), or '{namespace}name'", code);
    }
    if (typeof reason !== 'string')
        return (0, herror_1.invalid_param)(func, 'reason', 'a string', reason);
    const read = (0, options_1.options_read)(func, options, FAULT_RULES);
    if (!read.ok)
        return read;
    const { subcodes = [], actor = null, detail = null } = read.value;
    let checked = (0, names_1.xml_check_text)(func, 'the reason', reason);
    if (checked.ok)
        checked = (0, names_1.xml_check_text)(func, 'the actor', actor ?? '');
    if (!checked.ok)
        return checked;
    const element = detail === null ? (0, herror_1.h_ok)(null) : detail_element(func, detail);
    return element.ok ? (0, herror_1.h_ok)({ code, subcodes: [...subcodes], reason, actor, detail: element.value }) : element;
}
const KNOWN_FAULTS = new WeakSet();
function fault_as_error(func, fault) {
    KNOWN_FAULTS.add(Object.freeze(fault));
    return { ok: false, code: error_codes_1.SOAP_ERROR_FAULT, func, message: fault.reason, fault };
}
function fault_of_error(error) {
    const fault = error.fault;
    return fault !== undefined && KNOWN_FAULTS.has(fault) ? fault : null;
}
function soap_fault_error(code, reason, options) {
    const fault = fault_new('soap_fault_error', code, reason, options);
    return fault.ok ? fault_as_error('soap_fault_error', fault.value) : fault;
}
function soap_fault_read(env) {
    const element = (0, soap_env_find_1.soap_env_get_fault)(env);
    return element && (0, soap_fault_xml_1.fault_from_xml)((0, soap_env_1.env_within)(env).dialect, element);
}
function soap_env_new_with_fault(code, reason, actor, detail, options) {
    const func = 'soap_env_new_with_fault';
    const read = (0, options_1.options_read)(func, options, FAULT_ENV_RULES);
    if (!read.ok)
        return read;
    const fault = fault_new(func, code, reason, { actor, detail, subcodes: read.value.subcodes });
    return fault.ok ? (0, herror_1.h_ok)((0, soap_fault_xml_1.fault_envelope)(versions_1.DIALECTS[read.value.version ?? '1.1'], fault.value, read.value.prefix)) : fault;
}
function soap_fault_build(code, reason, actor, detail) {
    const fault = fault_new('soap_fault_build', code, reason, { actor, detail });
    return fault.ok ? (0, soap_env_1.soap_env_get_doc)((0, soap_fault_xml_1.fault_envelope)(versions_1.DIALECTS['1.1'], fault.value)) : fault;
}
