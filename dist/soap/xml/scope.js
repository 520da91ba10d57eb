"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Scope = void 0;
const names_1 = require("./names");
const strings_1 = require("./strings");
const MAX_SEARCHED = 12;
class Scope {
    bindings;
    default_binding;
    index = null;
    depth = 0;
    serial = 0;
    constructor() {
        this.default_binding = { prefix: '', uri: '', depth: 0, shadowed: undefined, used_by: 0 };
        this.bindings = [this.default_binding, { prefix: 'xml', uri: names_1.XML_NAMESPACE, depth: 0, shadowed: undefined, used_by: 0 }];
    }
    open() {
        this.depth++;
        this.serial++;
        return this.bindings.length;
    }
    close() {
        const bindings = this.bindings;
        while (bindings[bindings.length - 1].depth === this.depth) {
            const { prefix, shadowed } = bindings.pop();
            if (prefix === '')
                this.default_binding = shadowed;
            else
                this.index?.set((0, strings_1.short_key)(prefix), shadowed);
        }
        this.depth--;
    }
    find(prefix) {
        if (prefix === '')
            return this.default_binding;
        if (this.index !== null)
            return this.index.get((0, strings_1.short_key)(prefix));
        const bindings = this.bindings;
        for (let at = bindings.length - 1; at > 0; at--)
            if (bindings[at].prefix === prefix)
                return bindings[at];
        return undefined;
    }
    declare(prefix, uri) {
        const shadowed = this.find(prefix);
        if (shadowed?.depth === this.depth)
            return false;
        const binding = { prefix, uri, depth: this.depth, shadowed, used_by: 0 };
        this.bindings.push(binding);
        if (prefix === '')
            this.default_binding = binding;
        else if (this.index !== null)
            this.index.set((0, strings_1.short_key)(prefix), binding);
        else if (this.bindings.length > MAX_SEARCHED)
            this.index = new Map(this.bindings.map((each) => [(0, strings_1.short_key)(each.prefix), each]));
        return true;
    }
    choose(wanted, namespace, is_attribute) {
        if (namespace === '') {
            if (!is_attribute && this.default_binding.uri !== '')
                this.declare('', '');
            return '';
        }
        if (wanted !== '' || !is_attribute) {
            const binding = this.find(wanted);
            if (binding?.uri === namespace)
                return this.use(binding);
            const is_free = binding?.used_by !== this.serial && wanted !== 'xml' && namespace !== names_1.XML_NAMESPACE;
            if (is_free && this.declare(wanted, namespace))
                return wanted;
        }
        return this.choose_another(namespace);
    }
    choose_another(namespace) {
        const existing = this.bindings.findLast((each) => each.uri === namespace && each.prefix !== '' && this.find(each.prefix) === each);
        if (existing !== undefined)
            return this.use(existing);
        let number = 1;
        while (this.find(`ns${number}`) !== undefined)
            number++;
        this.declare(`ns${number}`, namespace);
        return `ns${number}`;
    }
    use(binding) {
        binding.used_by = this.serial;
        return binding.prefix;
    }
}
exports.Scope = Scope;
