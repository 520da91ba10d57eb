"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Binder = void 0;
exports.remove_attribute = remove_attribute;
const live_read_1 = require("./live-read");
const node_1 = require("./node");
const scope_1 = require("./scope");
const UNUSABLE = '\0';
class Binder {
    scope = new scope_1.Scope();
    namespaces = new Map();
    constructor(parent) {
        for (const element of (0, live_read_1.lineage)(parent)) {
            this.scope.open();
            this.note_own_namespaces(element);
            for (const { prefix } of (0, live_read_1.read_declarations)(element))
                this.scope.declare(prefix, UNUSABLE);
            const attached = element.namespace();
            if (attached === null)
                continue;
            const { prefix, uri } = (0, live_read_1.declaration_of)(attached);
            if (this.scope.find(prefix)?.uri !== uri)
                this.scope.declare(prefix, UNUSABLE);
        }
    }
    enter(element, model) {
        const scope = this.scope;
        const first_binding = scope.open();
        this.note_own_namespaces(element);
        for (const { prefix, uri } of model.own_declarations)
            scope.declare(prefix, uri);
        const is_unresolved = model.own_namespace === '' && model.own_name.includes(':');
        const element_prefix = is_unresolved ? '' : scope.choose(model.own_prefix, model.own_namespace, false);
        const names = model.own_attributes.map((each) => (0, node_1.qualified_name)(scope.choose(each.prefix, each.namespace, true), each.name));
        for (const attribute of element.attrs()) {
            if (attribute.namespace() !== null)
                continue;
            const prefix = (0, live_read_1.declared_prefix)(attribute);
            const is_replaced = prefix === null ? attribute.name().includes(':') : scope.find(prefix)?.uri === attribute.value();
            if (is_replaced && (prefix === null || prefix === '' || attribute.value() !== ''))
                attribute.remove();
        }
        for (const binding of scope.bindings.slice(first_binding))
            this.define(element, binding);
        if (element.name() !== model.own_name)
            element.name(model.own_name);
        if (element_prefix === 'xml')
            element.namespace('xml');
        else if (model.own_namespace !== '')
            element.namespace(this.namespaces.get(scope.find(element_prefix)));
        else
            element.namespace(null);
        model.own_attributes.forEach((attribute, at) => element.attr(names[at], attribute.value));
    }
    leave() {
        this.scope.close();
    }
    note_own_namespaces(element) {
        for (const namespace of element.namespaces(true)) {
            const { prefix, uri } = (0, live_read_1.declaration_of)(namespace);
            if (this.scope.declare(prefix, uri))
                this.namespaces.set(this.scope.find(prefix), namespace);
        }
    }
    define(element, binding) {
        const { prefix, uri } = binding;
        if (this.namespaces.has(binding) || prefix === 'xml' || (prefix !== '' && uri === ''))
            return;
        this.namespaces.set(binding, prefix === '' ? element.defineNamespace(uri) : element.defineNamespace(prefix, uri));
    }
}
exports.Binder = Binder;
function remove_attribute(element, name, namespace) {
    for (const attribute of element.attrs()) {
        if ((0, live_read_1.declared_prefix)(attribute) !== null)
            continue;
        const found = (0, live_read_1.read_attribute)(attribute);
        if (found.name === name && found.namespace === namespace)
            attribute.remove();
    }
}
