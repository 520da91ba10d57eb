"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.DIALECTS = exports.SOAP_12 = exports.SOAP_11 = exports.XSD_NAMESPACE = exports.XSI_NAMESPACE = void 0;
exports.dialect_of = dialect_of;
exports.XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';
exports.XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
exports.SOAP_11 = {
    version: '1.1',
    namespace: 'http://schemas.xmlsoap.org/soap/envelope/',
    encoding: 'http://schemas.xmlsoap.org/soap/encoding/',
    encoding_style_on: 'envelope',
    allows_after_body: true,
    media_type: 'text/xml',
    action_in: 'header',
    actor_attribute: 'actor',
    own_roles: ['', 'http://schemas.xmlsoap.org/soap/actor/next'],
    must_understand: '1',
    sender_fault_status: 500,
    no_method_subcodes: [],
    detail: { name: 'detail', qualified: false },
    multiref: { namespace: '', ref: 'href', mark: '#' },
};
exports.SOAP_12 = {
    version: '1.2',
    namespace: 'http://www.w3.org/2003/05/soap-envelope',
    encoding: 'http://www.w3.org/2003/05/soap-encoding',
    encoding_style_on: 'method',
    allows_after_body: false,
    media_type: 'application/soap+xml',
    action_in: 'media-type',
    actor_attribute: 'role',
    own_roles: ['', 'http://www.w3.org/2003/05/soap-envelope/role/next', 'http://www.w3.org/2003/05/soap-envelope/role/ultimateReceiver'],
    must_understand: 'true',
    sender_fault_status: 400,
    no_method_subcodes: ['{http://www.w3.org/2003/05/soap-rpc}ProcedureNotPresent'],
    detail: { name: 'Detail', qualified: true },
    multiref: { namespace: 'http://www.w3.org/2003/05/soap-encoding', ref: 'ref', mark: '' },
};
exports.DIALECTS = { '1.1': exports.SOAP_11, '1.2': exports.SOAP_12 };
function dialect_of(namespace) {
    return namespace === exports.SOAP_11.namespace ? exports.SOAP_11 : namespace === exports.SOAP_12.namespace ? exports.SOAP_12 : null;
}
