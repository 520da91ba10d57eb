"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.LiveElement = exports.LiveTree = void 0;
const live_read_1 = require("./live-read");
const live_write_1 = require("./live-write");
const node_1 = require("./node");
const tree_1 = require("./tree");
const trees = new WeakMap();
class LiveTree {
    libxml;
    document;
    nodes = new Map();
    roots = new Set();
    constructor(libxml, document) {
        this.libxml = libxml;
        this.document = document;
    }
    static of(libxml, document) {
        let tree = trees.get(document)?.deref();
        if (tree === undefined)
            trees.set(document, new WeakRef((tree = new LiveTree(libxml, document))));
        return tree;
    }
    node_of(element) {
        for (let at = element; at !== null && !this.nodes.get(at); at = (0, live_read_1.parent_element)(at)) {
            this.link(new node_1.XmlNode('', '', ''), at);
        }
        return this.nodes.get(element);
    }
    root() {
        const element = this.document.root();
        if (element === null)
            return null;
        const root = this.node_of(element);
        this.roots.add(root);
        return root;
    }
    take(top, parent, place) {
        const binder = new live_write_1.Binder(parent);
        const made = new Map();
        const enter = (node) => {
            const element = new this.libxml.Element(this.document, node.own_name);
            made.set(node, element);
            if (node === top)
                place(element);
            else
                made.get(node.up).addChild(element);
            binder.enter(element, node);
            this.append_run(element, node.lead);
        };
        (0, node_1.plain_walk)(top, enter, (node) => {
            binder.leave();
            if (node !== top)
                this.append_run(made.get(node.up), node.tail);
        });
        for (const [node, element] of made)
            this.link(node, element);
    }
    release(top) {
        (0, live_read_1.read_subtree)(top, (element) => {
            const node = this.nodes.get(element) ?? new node_1.XmlNode('', '', '');
            this.nodes.set(element, null);
            node.live = null;
            return node;
        });
    }
    append_run(element, run) {
        const { libxml, document } = this;
        for (const part of typeof run === 'string' ? [run] : run) {
            if (typeof part === 'string') {
                if (part !== '')
                    element.addChild(new libxml.Text(document, part));
            }
            else if (part.target === null) {
                element.addChild(new libxml.Comment(document).text(part.text));
            }
            else {
                element.addChild(new libxml.ProcessingInstruction(document, part.target, part.text));
            }
        }
    }
    link(node, element) {
        node.live = new LiveElement(this, element);
        node.up = node.first = node.next = node.previous = null;
        node.own_attributes = node.own_declarations = node_1.NONE;
        node.lead = node.tail = '';
        this.nodes.set(element, node);
    }
}
exports.LiveTree = LiveTree;
class LiveElement {
    tree;
    element;
    constructor(tree, element) {
        this.tree = tree;
        this.element = element;
    }
    name() {
        return (0, live_read_1.read_name)(this.element);
    }
    parent() {
        return this.node_of((0, live_read_1.parent_element)(this.element));
    }
    first() {
        return this.node_of((0, live_read_1.element_from)(this.element.child(0)));
    }
    next() {
        return this.node_of((0, live_read_1.element_from)(this.element.nextSibling()));
    }
    attributes() {
        return (0, live_read_1.read_attributes)(this.element);
    }
    declarations() {
        return (0, live_read_1.read_declarations)(this.element);
    }
    text() {
        return this.element.text();
    }
    insert(child, before) {
        const place = (element) => {
            if (before === null)
                this.element.addChild(element);
            else
                before.live.element.addPrevSibling(element);
        };
        const live = child.live;
        if (live?.tree === this.tree)
            return live.keeping_names(() => place(live.element));
        if (live === null)
            (0, tree_1.xml_remove)(child);
        else
            live.release();
        this.tree.take(child, this.element, place);
    }
    remove() {
        if ((0, live_read_1.parent_element)(this.element) !== null)
            this.keeping_names(() => this.element.remove());
    }
    set_text(text) {
        for (const child of this.tree.node_of(this.element))
            (0, tree_1.xml_remove)(child);
        for (const content of this.element.childNodes())
            content.remove();
        this.append_text(text);
    }
    append_text(text) {
        this.tree.append_run(this.element, text);
    }
    set_attribute({ name, namespace, prefix, value }) {
        if (namespace === '')
            this.element.attr(name, value);
        else
            this.edit_tag((model) => (0, tree_1.xml_set_attribute)(model, namespace, prefix, name, value));
    }
    remove_attribute(name, namespace) {
        (0, live_write_1.remove_attribute)(this.element, name, namespace);
    }
    declare(declaration) {
        this.edit_tag((model) => {
            model.own_declarations = [...model.own_declarations, declaration];
        });
    }
    copy() {
        return (0, live_read_1.read_subtree)(this.element, () => new node_1.XmlNode('', '', ''));
    }
    release() {
        this.keeping_names(() => this.element.remove());
        this.tree.release(this.element);
    }
    node_of(element) {
        return element === null ? null : this.tree.node_of(element);
    }
    edit_tag(edit) {
        const { namespace, prefix, name } = this.name();
        const model = new node_1.XmlNode(namespace, prefix, name);
        model.own_attributes = this.attributes();
        model.own_declarations = this.declarations();
        edit(model);
        const lookup = (0, live_read_1.lookup_at)(this.element);
        const rebinds = (bound, uri) => (lookup(bound) ?? (bound === '' ? '' : uri)) !== uri;
        const is_local = !rebinds(prefix, namespace) &&
            !model.own_declarations.some((each) => rebinds(each.prefix, each.uri)) &&
            !model.own_attributes.some((each) => each.prefix !== '' && rebinds(each.prefix, each.namespace));
        if (is_local)
            new live_write_1.Binder((0, live_read_1.parent_element)(this.element)).enter(this.element, model);
        else
            this.keeping_names(edit);
    }
    keeping_names(change) {
        const elements = new Map();
        const model = (0, live_read_1.read_subtree)(this.element, (element) => {
            const node = new node_1.XmlNode('', '', '');
            elements.set(node, element);
            return node;
        });
        change(model);
        const binder = new live_write_1.Binder((0, live_read_1.parent_element)(this.element));
        (0, node_1.plain_walk)(model, (node) => binder.enter(elements.get(node), node), () => binder.leave());
    }
}
exports.LiveElement = LiveElement;
