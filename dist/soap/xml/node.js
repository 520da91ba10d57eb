"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.XmlNode = exports.NONE = void 0;
exports.qualified_name = qualified_name;
exports.run_text = run_text;
exports.run_join = run_join;
exports.plain_append = plain_append;
exports.plain_append_run = plain_append_run;
exports.plain_walk = plain_walk;
exports.NONE = [];
class XmlNode {
    constructor(namespace, prefix, name) {
        this.own_name = name;
        this.own_namespace = namespace;
        this.own_prefix = prefix;
        this.own_attributes = exports.NONE;
        this.own_declarations = exports.NONE;
        this.up = null;
        this.first = null;
        this.next = null;
        this.previous = null;
        this.lead = '';
        this.tail = '';
        this.unchecked = false;
        this.live = null;
        this.failure = null;
    }
    get name() {
        return this.live === null ? this.own_name : this.live.name().name;
    }
    get namespace() {
        return this.live === null ? this.own_namespace : this.live.name().namespace;
    }
    get prefix() {
        return this.live === null ? this.own_prefix : this.live.name().prefix;
    }
    get parent() {
        return this.live === null ? this.up : this.live.parent();
    }
    get attributes() {
        return this.live === null ? this.own_attributes.map((attribute) => ({ ...attribute })) : this.live.attributes();
    }
    get children() {
        const children = [];
        let child = this.live === null ? this.first : this.live.first();
        for (; child !== null; child = child.live === null ? child.next : child.live.next())
            children.push(child);
        return children;
    }
    [Symbol.iterator]() {
        return this.children[Symbol.iterator]();
    }
    [Symbol.for('nodejs.util.inspect.custom')](depth, options, inspect) {
        const { name, namespace, attributes, children } = this;
        if (depth !== null && depth < 0)
            return `[XmlNode ${name}]`;
        const shown = { name };
        if (namespace !== '')
            shown.namespace = namespace;
        if (attributes.length > 0) {
            shown.attributes = Object.fromEntries(attributes.map((each) => [qualified_name(each.prefix, each.name), each.value]));
        }
        if (children.length > 0)
            shown.children = children;
        else
            shown.text = this.live === null ? run_text(this.lead) : this.live.text();
        return `XmlNode ${inspect(shown, { ...options, depth: depth === null ? null : depth + 1 })}`;
    }
}
exports.XmlNode = XmlNode;
function qualified_name(prefix, name) {
    return prefix === '' ? name : `${prefix}:${name}`;
}
function run_text(run) {
    return typeof run === 'string' ? run : run.filter((part) => typeof part === 'string').join('');
}
function run_join(run, more) {
    if (typeof run === 'string' && typeof more === 'string')
        return run + more;
    const parts = typeof run !== 'string' ? run : run === '' ? [] : [run];
    if (typeof more !== 'string')
        for (const part of more)
            parts.push(part);
    else if (more !== '')
        parts.push(more);
    return parts;
}
function plain_append(parent, child) {
    const first = parent.first;
    child.up = parent;
    if (first === null) {
        parent.first = child.previous = child;
    }
    else {
        const last = first.previous;
        child.previous = last;
        last.next = first.previous = child;
    }
}
function plain_append_run(node, run) {
    if (node.first === null)
        node.lead = run_join(node.lead, run);
    else
        node.first.previous.tail = run_join(node.first.previous.tail, run);
}
function plain_walk(root, enter, leave) {
    let node = root;
    for (;;) {
        enter(node);
        if (node.first !== null) {
            node = node.first;
            continue;
        }
        for (leave(node); node !== root && node.next === null; leave(node))
            node = node.up;
        if (node === root)
            return;
        node = node.next;
    }
}
