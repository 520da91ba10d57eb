"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.STANDARD_CODES = void 0;
exports.split_code = split_code;
exports.qname_in = qname_in;
exports.fault_from_xml = fault_from_xml;
exports.fault_envelope = fault_envelope;
const soap_env_1 = require("./soap-env");
const versions_1 = require("./versions");
const names_1 = require("./xml/names");
const tree_1 = require("./xml/tree");
exports.STANDARD_CODES = ['VersionMismatch', 'MustUnderstand', 'DataEncodingUnknown', 'Sender', 'Receiver'];
const SOAP_11_NAMES = new Map([['Sender', 'Client'], ['Receiver', 'Server'], ['DataEncodingUnknown', 'Client.DataEncodingUnknown']]);
const STANDARD_NAMES = new Map([...exports.STANDARD_CODES.map((code) => [code, code]), ['Client', 'Sender'], ['Server', 'Receiver']]);
function split_code(code) {
    const close = code.startsWith('{') ? code.lastIndexOf('}') : -1;
    return { namespace: close < 0 ? '' : code.slice(1, close), name: code.slice(close + 1) };
}
function add(parent, name, text, qualified = true) {
    const element = (0, tree_1.xml_element_new)(qualified ? parent.namespace : '', parent.prefix, name);
    (0, tree_1.xml_set_text)(element, text);
    (0, tree_1.xml_append)(parent, element);
    return element;
}
function qname_in(element, { namespace, name }) {
    if (namespace === '')
        return name;
    if (namespace === names_1.XML_NAMESPACE)
        return `xml:${name}`;
    const prefix = element.prefix === 'ns' ? 'ns1' : 'ns';
    (0, tree_1.xml_declare)(element, prefix, namespace);
    return `${prefix}:${name}`;
}
function write_11(element, fault) {
    const own = exports.STANDARD_CODES.includes(fault.code) ? fault.subcodes.find((code) => code.startsWith('{')) : fault.code;
    const dotted = [SOAP_11_NAMES.get(fault.code) ?? fault.code, ...fault.subcodes].join('.');
    const code = add(element, 'faultcode', '', false);
    (0, tree_1.xml_set_text)(code, own === undefined ? `${element.prefix}:${dotted}` : qname_in(code, split_code(own)));
    add(element, 'faultstring', fault.reason, false);
    if (fault.actor !== null)
        add(element, 'faultactor', fault.actor, false);
}
function write_12(element, fault) {
    const standard = exports.STANDARD_CODES.includes(fault.code);
    let level = add(element, 'Code', '');
    add(level, 'Value', `${element.prefix}:${standard ? fault.code : 'Receiver'}`);
    for (const subcode of standard || fault.subcodes[0] === fault.code ? fault.subcodes : [fault.code, ...fault.subcodes]) {
        level = add(level, 'Subcode', '');
        const value = add(level, 'Value', '');
        (0, tree_1.xml_set_text)(value, qname_in(value, split_code(subcode)));
    }
    (0, tree_1.xml_set_attribute)(add(add(element, 'Reason', ''), 'Text', fault.reason), names_1.XML_NAMESPACE, 'xml', 'lang', 'en');
    if (fault.actor !== null)
        add(element, 'Node', fault.actor);
}
function text_in(parent, name) {
    const child = parent && (0, tree_1.xml_child)(parent, name);
    return child && (0, tree_1.xml_text)(child);
}
function read_code(element) {
    const text = element === null ? '' : (0, tree_1.xml_text)(element).trim();
    return (element && (0, tree_1.xml_resolve_qname)(element, text)) ?? { namespace: '', name: text };
}
function standard_code({ namespace, name }) {
    const [first, ...subcodes] = name.slice(name.indexOf(':') + 1).split('.');
    const code = namespace === '' || (0, versions_1.dialect_of)(namespace) !== null ? STANDARD_NAMES.get(first) : undefined;
    return code === undefined ? null : { code, subcodes };
}
function read_11(element) {
    const name = read_code((0, tree_1.xml_child)(element, 'faultcode'));
    const own = (0, soap_env_1.expanded_name)(name);
    return {
        ...(standard_code(name) ?? { code: own, subcodes: own === '' ? [] : [own] }),
        reason: text_in(element, 'faultstring') ?? '',
        actor: text_in(element, 'faultactor'),
        detail: (0, tree_1.xml_child)(element, 'detail'),
    };
}
function read_12(element) {
    const names = [];
    for (let level = (0, tree_1.xml_child)(element, 'Code'); level !== null; level = (0, tree_1.xml_child)(level, 'Subcode'))
        names.push(read_code((0, tree_1.xml_child)(level, 'Value')));
    const [first = read_code(null), ...finer] = names;
    const { code, subcodes } = standard_code(first) ?? { code: (0, soap_env_1.expanded_name)(first), subcodes: [] };
    return {
        code,
        subcodes: [...subcodes, ...finer.map(soap_env_1.expanded_name)],
        reason: text_in((0, tree_1.xml_child)(element, 'Reason'), 'Text') ?? text_in(element, 'Reason') ?? '',
        actor: text_in(element, 'Node') ?? text_in(element, 'Role'),
        detail: (0, tree_1.xml_child)(element, 'Detail') ?? (0, tree_1.xml_child)(element, 'detail'),
    };
}
const WRITERS = { '1.1': write_11, '1.2': write_12 };
function fault_from_xml(dialect, element) {
    const has = (...names) => names.some((name) => (0, tree_1.xml_child)(element, name) !== null);
    const is_11 = has('faultcode', 'faultstring') || (dialect.version === '1.1' && !has('Code', 'Reason'));
    return is_11 ? read_11(element) : read_12(element);
}
function fault_envelope(dialect, fault, prefix = 'SOAP-ENV') {
    const element = (0, tree_1.xml_element_new)(dialect.namespace, prefix, 'Fault');
    WRITERS[dialect.version](element, fault);
    if (fault.detail !== null) {
        const detail = (0, tree_1.xml_clone)(fault.detail);
        detail.own_name = dialect.detail.name;
        detail.own_namespace = dialect.detail.qualified ? dialect.namespace : '';
        detail.own_prefix = dialect.detail.qualified ? prefix : '';
        detail.own_declarations = detail.own_declarations.filter((each) => each.prefix !== '' && each.prefix !== prefix);
        (0, tree_1.xml_append)(element, detail);
    }
    return (0, soap_env_1.env_create)(dialect, { use: 'literal', prefix }, element);
}
