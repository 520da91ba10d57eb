"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.current_schema_namespace = current_schema_namespace;
exports.xsi_attribute = xsi_attribute;
exports.read_boolean = read_boolean;
exports.soap_xml_get_type = soap_xml_get_type;
exports.soap_xml_is_nil = soap_xml_is_nil;
const versions_1 = require("./versions");
const soap_xml_1 = require("./xml/soap-xml");
const tree_1 = require("./xml/tree");
const OLD_SCHEMAS = ['http://www.w3.org/1999/XMLSchema', 'http://www.w3.org/2000/10/XMLSchema'];
const INSTANCES = [versions_1.XSI_NAMESPACE, ...OLD_SCHEMAS.map((schema) => `${schema}-instance`)];
function current_schema_namespace(namespace) {
    return OLD_SCHEMAS.includes(namespace) ? versions_1.XSD_NAMESPACE : namespace;
}
function xsi_attribute(node, name) {
    for (const each of (0, tree_1.xml_attributes)(node))
        if (each.name === name && INSTANCES.includes(each.namespace))
            return each.value;
    return null;
}
function read_boolean(text) {
    const word = /^[ \t\r\n]*(?:(true|1)|false|0)[ \t\r\n]*$/.exec(text);
    return word === null ? null : word[1] !== undefined;
}
function soap_xml_get_type(node) {
    const found = (0, soap_xml_1.xml_as_node)(node);
    const text = found && xsi_attribute(found, 'type');
    const type = found === null || text === null ? null : (0, tree_1.xml_resolve_qname)(found, text);
    return type && { namespace: current_schema_namespace(type.namespace), name: type.name };
}
function soap_xml_is_nil(node) {
    const found = (0, soap_xml_1.xml_as_node)(node);
    const text = found && (xsi_attribute(found, 'nil') ?? xsi_attribute(found, 'null'));
    return text !== null && read_boolean(text) === true;
}
