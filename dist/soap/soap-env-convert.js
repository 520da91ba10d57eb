"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.env_converted = env_converted;
const soap_env_1 = require("./soap-env");
const node_1 = require("./xml/node");
const tree_1 = require("./xml/tree");
const xsi_1 = require("./xsi");
function converted_attribute(attribute, from, to) {
    if (attribute.namespace !== from.namespace)
        return attribute;
    const moved = { ...attribute, namespace: to.namespace };
    if (attribute.name === 'mustUnderstand')
        return { ...moved, value: (0, xsi_1.read_boolean)(attribute.value) ? to.must_understand : '0' };
    if (attribute.name !== from.actor_attribute)
        return moved;
    const role = from.own_roles.indexOf(attribute.value);
    return { ...moved, name: to.actor_attribute, value: role < 0 ? attribute.value : (to.own_roles[role] ?? '') };
}
function env_converted(env, to) {
    const from = env.dialect;
    const root = (0, tree_1.xml_clone)(env.node);
    (0, node_1.plain_walk)(root, (node) => {
        if (node.own_namespace === from.namespace)
            node.own_namespace = to.namespace;
        node.own_declarations = node.own_declarations.map((each) => (each.uri === from.namespace ? { ...each, uri: to.namespace } : each));
        node.own_attributes = node.own_attributes.map((each) => converted_attribute(each, from, to));
    }, () => { });
    const body = (0, tree_1.xml_child)(root, 'Body', to.namespace) ?? root;
    const style = (0, tree_1.xml_get_attribute)(root, 'encodingStyle', to.namespace);
    if (style !== null && to.encoding_style_on === 'method') {
        (0, tree_1.xml_remove_attribute)(root, 'encodingStyle', to.namespace);
        for (const part of body)
            (0, tree_1.xml_set_attribute)(part, to.namespace, root.prefix, 'encodingStyle', style);
    }
    const converted = new soap_env_1.SoapEnv(root, to, body, false);
    converted.has_references = env.has_references;
    return converted;
}
