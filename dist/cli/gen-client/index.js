"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_command = require("../../shared/command.js");
const require_wsdl_source = require("../../shared/wsdl-source.js");
const require_core = require("../../shared/core.js");
const require_load = require("../../shared/load.js");
const require_source_text = require("../../shared/source-text.js");
// src/cli/gen-client/catalog.ts
function elements_in(particles) {
	return particles.flatMap((particle) => require_core.is_group(particle) ? elements_in(particle.particles) : particle.kind === "element" ? [particle] : []);
}
function parts_of({ style }, { body }) {
	return body instanceof require_core.RecordType ? body : style === "rpc" && body.type instanceof require_core.RecordType ? body.type : null;
}
function outer_elements(operation) {
	const of_message = (message) => [...parts_of(operation, message)?.content.particles ?? [message.body], ...message.headers?.content.particles ?? []];
	return elements_in([
		...of_message(operation.input),
		...operation.output ? of_message(operation.output) : [],
		...operation.faults
	]);
}
function capitalised(name) {
	return name.charAt(0).toUpperCase() + name.slice(1);
}
function flaw_of(type) {
	try {
		if (type instanceof require_core.RecordType) require_core.layout_of(type);
		return type instanceof require_core.BrokenType ? type.reason : null;
	} catch (thrown) {
		return require_core.message_of(thrown);
	}
}
const Catalog = class {
	declared = [];
	elements = [];
	names = new Map();
	constructor(contracts, names) {
		const add = (type, wish) => {
			if (!(type instanceof require_core.SimpleType ? type.name === null || type.namespace === "http://www.w3.org/2001/XMLSchema" : type instanceof require_core.AnyType) && !this.names.has(type) && flaw_of(type) === null) this.names.set(type, names.take(type.name ?? wish));
		};
		for (const contract of contracts) for (const type of contract.traits.types?.() ?? []) add(type, "");
		for (const { operations } of contracts) for (const { type, name } of Object.values(operations).flatMap(outer_elements)) add(type, capitalised(name));
		for (const [type, name] of this.names) {
			const elements = elements_in(type instanceof require_core.RecordType ? type.own_content.particles : type instanceof require_core.ArrayType ? [type.item] : []);
			for (const element of elements) {
				this.elements.push(element);
				add(element.type, name.slice(-60) + capitalised(element.name));
			}
			for (const other of require_core.types_within(type)) add(other, `${name}Base`);
		}
		const seen = new Set();
		const place = (type) => {
			if (seen.has(type)) return;
			seen.add(type);
			for (const needed of type instanceof require_core.RecordType ? type.base ? [type.base] : [] : require_core.types_within(type)) place(needed);
			if (this.names.has(type)) this.declared.push(type);
		};
		for (const type of this.names.keys()) place(type);
	}
	name_of(type) {
		return this.names.get(type);
	}
};
// src/cli/gen-client/definitions.ts
const LINE_WIDTH = 100;
function indented(text) {
	return text.replace(/^(?=.)/gm, "  ");
}
function lines_of(lines, [open, close]) {
	return lines.length === 0 ? open + close : `${open}\n${indented(lines.map((line) => `${line},\n`).join(""))}${close}`;
}
function fitted(items, brackets) {
	const line = items.join(", ");
	if (line === "" || line.length > LINE_WIDTH || line.includes("\n")) return lines_of(items, brackets);
	return brackets === "{}" ? `{ ${line} }` : `[${line}]`;
}
function array_literal(items) {
	return fitted(items, "[]");
}
function options_literal(entries) {
	return fitted(Object.entries(entries).flatMap(([key, value]) => value ? `${key}: ${value}` : []), "{}");
}
function fields_literal(fields) {
	return lines_of(fields.map(([key, value]) => `${require_source_text.source_key(key)}: ${value}`), "{}");
}
function literal(value) {
	if (Array.isArray(value)) return array_literal(value.map((item) => literal(item)));
	return value === void 0 ? void 0 : typeof value === "string" ? require_source_text.source_string(value) : String(value);
}
function call(name, argument, options = {}) {
	const text = options_literal(options);
	return `xsd.${name}(${[argument, text === "{}" ? "" : text].filter(Boolean).join(", ")})`;
}
const Definitions = class {
	catalog;
	names;
	urn;
	inner;
	namespaces = new Map();
	constructor(catalog, names, urn, inner) {
		this.catalog = catalog;
		this.names = names;
		this.urn = urn;
		this.inner = inner;
	}
	namespace(uri) {
		if (uri === "") return "''";
		if (!this.namespaces.has(uri)) this.namespaces.set(uri, this.names.take(uri === this.urn ? "URN" : `NS_${this.namespaces.size + 1}`));
		return this.namespaces.get(uri);
	}
	definition(type) {
		const flaw = flaw_of(type);
		if (flaw !== null) return call("unsupported", require_source_text.source_string(flaw));
		const { name, namespace, doc } = type;
		const is_usual = name === null || namespace === null || namespace === this.urn;
		if (type instanceof require_core.AnyType || type instanceof require_core.SimpleType && type.derivation.by === "builtin") return `xsd.${name}`;
		const naming = {
			name: literal(name ?? void 0),
			namespace: !is_usual && this.namespace(namespace),
			doc: literal(doc || void 0)
		};
		if (type instanceof require_core.SimpleType) return this.simple(type, naming);
		if (type instanceof require_core.ArrayType) return call("wrapped_array", this.element(type.item, "item", this.inner), {
			...naming,
			encoded: type.encoded && "true"
		});
		const { traits, base, own_content, content } = type;
		const is_derived = base !== null && base.name !== null && flaw_of(base) === null;
		return call("record", `(): XsdFields => (${this.content(is_derived ? own_content : content, this.inner)})`, {
			...naming,
			[traits.extends ? "extends" : "restricts"]: is_derived && this.reference(base),
			abstract: literal(traits.abstract),
			mixed: literal(traits.mixed),
			any_attribute: literal(traits.any_attribute)
		});
	}
	operation(operation, action, urn) {
		const { name, style, input, output, faults, doc } = operation;
		const use = (encoded) => encoded ? "'encoded'" : "'literal'";
		const headers = (message) => message?.headers ? this.content(message.headers.content, urn) : void 0;
		const output_headers_differ = output?.headers && (output.headers_encoded !== input.headers_encoded || output.encoded !== input.encoded);
		return options_literal({
			doc: literal(doc || void 0),
			action: require_source_text.source_string(action),
			input_action: literal(operation.input_action),
			output_action: literal(operation.output_action),
			style: style === "rpc" && "'rpc'",
			use: input.encoded && use(true),
			output_use: output !== null && output.encoded !== input.encoded && use(output.encoded),
			headers_use: input.headers_encoded !== input.encoded && use(input.headers_encoded),
			output_headers_use: output_headers_differ ? use(output.headers_encoded) : void 0,
			one_way: output === null && "true",
			input: this.body(operation, input, name, urn),
			output: output !== null && this.body(operation, output, `${name}Response`, urn),
			input_headers: headers(input),
			output_headers: headers(output),
			faults: faults.length > 0 && this.members(faults, urn)
		});
	}
	body(operation, message, key, urn) {
		const { body } = message;
		if (body instanceof require_core.RecordType) return call("sequence", this.content(body.content, urn));
		const parts = parts_of(operation, message);
		return this.element(body, key, urn, parts === null ? void 0 : this.content(parts.content, ""));
	}
	reference(type) {
		return this.catalog.name_of(type) ?? this.definition(type);
	}
	simple({ derivation: made }, naming) {
		if (made.by === "list") return call("list", this.reference(made.item), naming);
		if (made.by === "union") return call("simple_union", array_literal(made.members.map((member) => this.reference(member))), naming);
		const { base, facets } = made;
		const options = {
			...naming,
			...Object.fromEntries(Object.entries(facets).map(([facet, value]) => [facet, literal(value)]))
		};
		return `xsd.restriction(${this.reference(base)}, ${options_literal(options)})`;
	}
	content({ particles, attributes, text }, usual) {
		return fields_literal([
			...particles.map((particle) => [particle.key, this.particle(particle, usual)]),
			...attributes.map((attribute) => [attribute.key, this.attribute(attribute)]),
			...text === null ? [] : [[text.key, call("text", this.reference(text.type))]]
		]);
	}
	members(particles, usual) {
		return this.content({
			particles,
			attributes: [],
			text: null
		}, usual);
	}
	particle(particle, usual) {
		const { min, max } = particle;
		let one;
		if (particle.kind === "element") one = this.element(particle, particle.key, usual);
		else if (particle.kind !== "any") one = call(particle.kind, this.members(particle.particles, usual));
		else {
			const listed = array_literal(particle.namespaces.map((uri) => this.namespace(uri)));
			one = call("any", "", particle.except ? { except: particle.namespaces.length > 0 && listed } : { namespaces: listed });
		}
		if (max <= 1) return min === 0 ? call("optional", one) : one;
		return call("array", one, {
			min: min > 0 && String(Math.min(min, Number.MAX_SAFE_INTEGER)),
			max: Number.isSafeInteger(max) && String(max)
		});
	}
	field_options(declared, key, usual) {
		const { name, namespace, fixed, doc } = declared;
		return {
			name: name !== key && require_source_text.source_string(name),
			namespace: namespace !== null && namespace !== usual && this.namespace(namespace),
			default: literal(declared.default),
			fixed: literal(fixed),
			doc: literal(doc || void 0)
		};
	}
	element(element, key, usual, type = this.reference(element.type)) {
		const member = element.nillable ? call("nillable", type) : type;
		const options = {
			...this.field_options(element, key, usual),
			must_understand: literal(element.must_understand)
		};
		return Object.values(options).some(Boolean) ? call("element", member, options) : member;
	}
	attribute(attribute) {
		const required = call("attribute", this.reference(attribute.type), this.field_options(attribute, attribute.key, ""));
		return attribute.required ? required : call("optional", required);
	}
};
// src/cli/gen-client/declarations.ts
const FAMILIES = {
	string: "string",
	qname: "string",
	time: "string",
	decimal: "string",
	boolean: "boolean",
	number: "number",
	float: "number",
	bigint: "bigint",
	binary: "Uint8Array"
};
const ALSO_WRITTEN = {
	bigint: "number",
	decimal: "number | bigint",
	dateTime: "Date",
	date: "Date",
	time: "Date"
};
const MAX_VARIANTS = 200;
function object_type(properties) {
	const lines = [...properties];
	return lines.length === 0 ? "{}" : `{\n${indented(lines.join("\n"))}\n}`;
}
function shape_type({ properties, unions }, base) {
	const object = properties.size > 0 || unions.length === 0 && base === void 0 ? [object_type(properties.values())] : [];
	return [
		...base === void 0 ? [] : [base],
		...object,
		...unions
	].join(" & ");
}
function union_of(members) {
	const line = members.join(" | ");
	return line.length <= 100 && !line.includes("\n") ? line : indented(members.map((member) => `\n| ${member}`).join(""));
}
function array_of(item, side) {
	if (/^[^\s<]+$/.test(item)) return `${side === "read" ? "" : "readonly "}${item}[]`;
	return `${side === "read" ? "Array" : "ReadonlyArray"}<${item}>`;
}
function also_written({ name, family }) {
	return ALSO_WRITTEN[family === "time" ? name : family];
}
function enumeration_of({ derivation: made }) {
	return made.by === "restriction" ? made.facets.enumeration ?? enumeration_of(made.base) : void 0;
}
function variants(particles) {
	const of = (particle) => {
		if (!require_core.is_group(particle) || particle.max > 1) return 1;
		return particle.kind === "choice" ? particle.particles.reduce((sum, branch) => sum + of(branch), 1) : variants(particle.particles);
	};
	return particles.reduce((product, particle) => product * of(particle), 1);
}
function has_choice(particles) {
	return variants(particles) > 1;
}
const Declarations = class {
	catalog;
	needs = new Set();
	input_names = new Map();
	family_names = new Map();
	wider = new Set();
	constructor(catalog, names) {
		this.catalog = catalog;
		for (let known = -1; known < this.wider.size;) {
			known = this.wider.size;
			for (const type of catalog.declared) if (!this.wider.has(type) && this.is_wider_itself(type)) this.wider.add(type);
		}
		for (const type of catalog.declared) {
			const name = catalog.name_of(type);
			if (this.wider.has(type)) this.input_names.set(type, names.take(`${name}Input`));
			if (!(type instanceof require_core.RecordType) || this.derived_from(type).length === 0) continue;
			const read = names.take(`Any${name}`);
			this.family_names.set(type, {
				read,
				written: this.is_wider(type) ? names.take(`${read}Input`) : read
			});
		}
	}
	reference(type, side) {
		if (flaw_of(type) !== null) return "never";
		if (type instanceof require_core.AnyType) return side === "read" ? this.need("XmlNode") : `${this.need("XsdInput")}<typeof xsd.anyType>`;
		return this.family_names.get(type)?.[side] ?? this.own_name(type, side) ?? this.simple(type, side);
	}
	declarations(type) {
		const own = (this.wider.has(type) ? ["read", "written"] : ["read"]).map((side) => require_source_text.source_comment(side === "read" ? type.doc : `${this.own_name(type, "read")}, as it may be written.`) + this.declaration(type, side));
		const family = this.family_names.get(type);
		if (family === void 0) return own.join("\n\n");
		const unions = [this.family(type, "read"), ...family.written === family.read ? [] : [this.family(type, "written")]];
		return [...own, ...unions].join("\n\n");
	}
	signature(operation) {
		const { name, doc, input, output, faults } = operation;
		const body = (message, side) => {
			const parts = parts_of(operation, message);
			return parts === null ? this.occurrence(message.body, side) : shape_type(this.shape(parts.content, side));
		};
		const members = Object.entries({
			input,
			output
		}).flatMap(([key, message]) => {
			if (message === null) return [`${key}: void;`];
			const [read, written] = [body(message, "read"), body(message, "written")];
			const headers = message.headers === null ? [] : [`${key}_headers: ${shape_type(this.shape(message.headers.content, "read"))};`];
			return [
				`${key}: ${read};`,
				...written === read ? [] : [`written_${key}: ${written};`],
				...headers
			];
		});
		if (faults.length > 0) members.push(`faults: ${shape_type(this.shape({
			particles: faults,
			attributes: [],
			text: null
		}, "read"))};`);
		return `${require_source_text.source_comment(doc)}${require_source_text.source_key(name)}: ${object_type(members)};`;
	}
	need(name) {
		this.needs.add(name);
		return name;
	}
	own_name(type, side) {
		return (side === "written" ? this.input_names.get(type) : void 0) ?? this.catalog.name_of(type);
	}
	derived_from(type) {
		return type.descendants.filter((each) => !each.traits.abstract && this.catalog.name_of(each) !== void 0);
	}
	is_wider(type) {
		if (type instanceof require_core.SimpleType) return this.is_wider_itself(type);
		return type instanceof require_core.AnyType || this.wider.has(type) || type instanceof require_core.RecordType && this.derived_from(type).some((each) => this.wider.has(each));
	}
	is_wider_itself(type) {
		if (type instanceof require_core.SimpleType) return type.root.by !== "builtin" || also_written(type.root.builtin) !== void 0;
		if (!(type instanceof require_core.RecordType)) return true;
		const { particles, attributes, text } = type.content;
		if (require_core.leaves(particles).some(({ max }) => max > 1) || attributes.some(({ required, fixed }) => required && fixed !== void 0)) return true;
		return [
			...elements_in(particles),
			...attributes,
			...text === null ? [] : [text]
		].some((member) => this.is_wider(member.type));
	}
	simple(type, side) {
		const { root } = type;
		if (root.by === "list") return array_of(this.reference(root.item, side), side);
		if (root.by === "union") return side === "read" ? "string" : [...new Set(["string", ...root.members.map((each) => this.reference(each, side))])].join(" | ");
		const values = root.builtin.family === "string" ? enumeration_of(type) : void 0;
		if (values !== void 0) return union_of([...new Set(values)].map((value) => require_source_text.source_string(String(value))));
		return [FAMILIES[root.builtin.family], side === "written" && also_written(root.builtin)].filter(Boolean).join(" | ");
	}
	declaration(type, side) {
		const name = this.own_name(type, side);
		const alias = (text) => `export type ${name} =${text.startsWith("\n") ? "" : " "}${text};`;
		if (type instanceof require_core.SimpleType) return alias(this.simple(type, side));
		if (type instanceof require_core.ArrayType) return alias(array_of(this.occurrence(type.item, side), side));
		const record = type;
		const base = record.traits.extends && this.own_name(record.traits.extends, side);
		const { particles } = record.content;
		const shape = this.shape(base === void 0 ? record.content : record.own_content, side, variants(particles) > MAX_VARIANTS);
		if (record.mixed) shape.properties.set("$text", "/** The text before each element, and after the last. */\n$text?: string[];");
		if (record.any_attribute) shape.properties.set("$attributes", `$attributes?: Pick<${this.need("XmlAttribute")}, 'name' | 'namespace' | 'value'>[];`);
		if (has_choice(particles)) return alias(shape_type(shape, base));
		return `export interface ${name}${base === void 0 ? "" : ` extends ${base}`} ${object_type(shape.properties.values())}`;
	}
	family(base, side) {
		const member = (type) => `(${this.own_name(type, side)} & { $type${type === base ? "?" : ""}: ${require_source_text.source_string(require_core.type_label(base, type, ""))} })`;
		const members = [...base.traits.abstract ? [] : [base], ...this.derived_from(base)].map((type) => `\n  | ${member(type)}`);
		const doc = `What stands where ${this.own_name(base, "read")} is declared${side === "read" ? "" : ", as it may be written"}.`;
		return `${require_source_text.source_comment(doc)}export type ${this.family_names.get(base)[side]} =${members.join("")};`;
	}
	shape({ particles, attributes, text }, side, flat = variants(particles) > MAX_VARIANTS) {
		const shape = {
			properties: new Map(),
			unions: []
		};
		for (const particle of particles) this.add(shape, shape, particle, side, {
			optional: false,
			flat
		});
		for (const { key, type, required, fixed, doc } of attributes) this.property(shape, key, !required || side === "written" && fixed !== void 0, this.reference(type, side), doc);
		if (text !== null) this.property(shape, text.key, false, this.reference(text.type, side));
		return shape;
	}
	property({ properties }, key, optional, type, doc = "") {
		properties.set(key, `${require_source_text.source_comment(doc)}${require_source_text.source_key(key)}${optional ? "?" : ""}:${type.startsWith("\n") ? "" : " "}${type};`);
	}
	add(whole, shape, particle, side, how) {
		const { key, min, max, doc } = particle;
		const optional = how.optional || min === 0;
		if (max > 1) {
			const may_lack = side === "written" && (optional || shape !== whole || require_core.is_emptiable(particle));
			this.property(whole, key, may_lack, array_of(this.occurrence(particle, side), side), doc);
		} else if (!require_core.is_group(particle)) this.property(shape, key, optional, this.occurrence(particle, side), doc);
		else if (particle.kind === "choice" && !how.flat) this.choice(whole, shape, particle, side, optional);
		else for (const member of particle.particles) this.add(whole, shape, member, side, {
			...how,
			optional: optional || particle.kind === "choice"
		});
	}
	choice(whole, shape, choice, side, optional) {
		const branches = choice.particles.map((particle) => {
			const branch = {
				properties: new Map(),
				unions: []
			};
			this.add(whole, branch, particle, side, {
				optional: false,
				flat: false
			});
			return shape_type(branch).replace(/^\{\n {2}(.*);\n\}$/, "{ $1 }");
		});
		const distinct = [...new Set(optional ? [...branches, "{}"] : branches)];
		if (distinct.some((branch) => branch !== "{}")) shape.unions.push(`${this.need("OneOf")}<${indented(distinct.map((each) => `\n| ${each}`).join(""))}\n>`);
	}
	occurrence(particle, side) {
		if (particle.kind === "any") return this.need("XmlNode");
		if (require_core.is_group(particle)) return shape_type(this.shape({
			particles: [{
				...particle,
				min: 1,
				max: 1
			}],
			attributes: [],
			text: null
		}, side));
		const { type, nillable } = particle;
		const value = this.reference(type, side);
		if (!nillable) return value;
		return `${value}${type instanceof require_core.RecordType && flaw_of(type) === null && (type.content.attributes.length > 0 || type.any_attribute) ? ` | (Partial<${value}> & { $nil: true })` : ""} | null`;
	}
};
// src/cli/gen-client/module.ts
const IMPORTED_TYPES = [
	"SoapOperationDefinition",
	"XmlAttribute",
	"XmlNode",
	"XsdFields",
	"XsdInput",
	"XsdType"
];
const ONE_OF = `/** Exactly one of these objects: each lacks the properties of the others. */
type OneOf<T, Keys extends PropertyKey = T extends unknown ? keyof T : never> =
  T extends unknown ? T & { [Key in Exclude<Keys, keyof T>]?: undefined } : never;`;
const STATED = `/** Gives a definition the types that are declared above. Inference would fail where types refer to each other. */
function stated<Out, In>(type: unknown): XsdType<Out, In> {
  return type as XsdType<Out, In>;
}`;
const FIXED_NAMES = [
	...IMPORTED_TYPES,
	"soap_contract",
	"xsd",
	"OneOf",
	"stated",
	"TYPES",
	"Exclude",
	"Pick",
	"PropertyKey"
];
function by_binding(ports) {
	const groups = new Map();
	for (const port of ports.filter(({ binding }) => binding !== "")) {
		const { urn, operations, traits } = port.contract;
		const outline = Object.values(operations).map(({ name, action, style, input }) => [
			name,
			action,
			style,
			input.encoded
		]);
		const key = JSON.stringify([
			port.binding,
			port.version,
			urn,
			traits.mtom,
			traits.addressing_required,
			outline
		]);
		groups.set(key, [...groups.get(key) ?? [], port]);
	}
	return [...groups.values()];
}
function action_of({ name, action }, warnings) {
	if (require_core.is_field_text(action)) return action;
	warnings.add(`the SOAPAction of ${require_core.quoted(name)} cannot stand in an HTTP header, and has been percent-encoded`);
	return action.replace(/[^ -~]+/g, encodeURI);
}
function contract_doc({ doc, version, traits }, ports) {
	const places = ports.filter(({ url }) => url !== null).map(({ port, url }) => `Port ${port}: ${url}`);
	const addressing = traits.addressing_required ? " with WS-Addressing: see ws_addressing in csoap-ts/ws" : "";
	return require_source_text.source_comment([
		doc,
		"",
		`SOAP ${version}${addressing}. For soap_client_bind and soap_router_register_contract.`,
		...places
	].join("\n"));
}
function client_module(description, origin) {
	const names = new require_source_text.SourceNames(FIXED_NAMES);
	const groups = by_binding(description.ports);
	const loaded = groups.length > 0 ? groups.map(([port]) => port.contract) : [require_load.main_contract(description)];
	const catalog = new Catalog(loaded, names);
	const contracts = new Map(loaded.map((contract, at) => [names.take(groups[at]?.[0].binding ?? contract.name), contract]));
	const declarations = new Declarations(catalog, names);
	const urn = loaded.every((each) => each.urn === loaded[0].urn) ? loaded[0].urn : null;
	const count = (namespace) => catalog.elements.filter((element) => element.namespace === namespace).length;
	const qualified = urn !== null && count(urn) > count("");
	const definitions = new Definitions(catalog, names, urn, qualified ? urn : "");
	const types = catalog.declared.map((type) => declarations.declarations(type));
	const constants = catalog.declared.map((type) => {
		const stated = new Set([declarations.reference(type, "read"), declarations.reference(type, "written")]);
		return `export const ${catalog.name_of(type)}: XsdType<${[...stated].join(", ")}> = stated(${definitions.definition(type)});`;
	});
	const named = catalog.declared.filter(({ name }) => name !== null).map((type) => catalog.name_of(type));
	const warnings = new Set();
	const services = [];
	const shared = new Map();
	const once = (wish, text, declare) => {
		if (!shared.has(text)) services.push(declare(shared.set(text, names.take(wish)).get(text)));
		return shared.get(text);
	};
	[...contracts].forEach(([name, contract], at) => {
		const all = Object.values(contract.operations);
		const members = `{\n${indented(all.map((each) => `${declarations.signature(each)}\n`).join(""))}}`;
		const known = shared.size;
		const signatures = once(`${name}Operations`, members, (own) => `export interface ${own} ${members}`);
		if (shared.size === known) services.push(`export type ${names.take(`${name}Operations`)} = ${signatures};`);
		const fields = fields_literal(all.map((each) => [each.name, definitions.operation(each, action_of(each, warnings), contract.urn)]));
		const operations = once(`${name}_operations`, fields, (own) => `const ${own}: Record<string, SoapOperationDefinition> = ${fields};`);
		const definition = options_literal({
			name: require_source_text.source_string(contract.name),
			urn: definitions.namespace(contract.urn),
			version: require_source_text.source_string(contract.version),
			url: literal(contract.url ?? void 0),
			qualified: String(qualified),
			mtom: literal(contract.traits.mtom),
			addressing_required: literal(contract.traits.addressing_required),
			doc: literal(contract.doc || void 0),
			types: named.length > 0 && "TYPES",
			operations
		});
		services.push(`${contract_doc(contract, groups[at] ?? [])}export const ${name} = soap_contract<${signatures}>(${definition});`);
	});
	const { needs } = declarations;
	needs.add("SoapOperationDefinition");
	if (constants.length > 0) needs.add("XsdType");
	if (constants.some((text) => text.includes("stated(xsd.record("))) needs.add("XsdFields");
	const uses_xsd = constants.length > 0 || loaded.some(({ operations }) => Object.keys(operations).length > 0);
	const remarks = description.documents.warnings.map((warning) => `Warning: ${warning}`);
	return {
		text: `${[
			`${require_source_text.source_comment([`Generated by csoap gen-client from ${origin}. Generate it again instead of editing it.`, ...remarks].join("\n"))}/* eslint-disable */`,
			`import { soap_contract${uses_xsd ? ", xsd" : ""} } from 'csoap-ts';\nimport type { ${IMPORTED_TYPES.filter((name) => needs.has(name)).join(", ")} } from 'csoap-ts';`,
			needs.has("OneOf") && ONE_OF,
			...types,
			[...definitions.namespaces].map(([uri, name]) => `const ${name} = ${require_source_text.source_string(uri)};`).join("\n"),
			constants.length > 0 && STATED,
			...constants,
			named.length > 0 && `const TYPES: XsdType[] = ${array_literal(named)};`,
			...services
		].filter(Boolean).join("\n\n")}\n`,
		contracts,
		warnings: [...warnings]
	};
}
// src/cli/gen-client/index.ts
const HELP = `Usage: csoap gen-client <wsdl> [-o file] [options]

Writes a TypeScript module with the WSDL's types and a contract for each binding, for soap_client_bind and soap_router_register_contract.

  -o, --output FILE         in place of standard output
  --force                   replace a file that this command did not write

${require_wsdl_source.WSDL_HELP}`;
function origin_of(source) {
	if (!/^https?:/i.test(source)) return (0, node_path.basename)(source);
	const { origin, pathname } = new URL(source);
	return origin + pathname;
}
function output_prepare(file, force) {
	const is_ours = (text) => text === "" || text.slice(0, 200).includes("Generated by csoap gen-client");
	if (!force && (0, node_fs.statSync)(file, { throwIfNoEntry: false })?.isFile() && !is_ours((0, node_fs.readFileSync)(file, "latin1"))) throw new Error(`${file} exists and was not written by this command; --force replaces it`);
	(0, node_fs.mkdirSync)((0, node_path.dirname)(file), { recursive: true });
}
async function run(args) {
	const { values: flags, positionals: [source] } = require_command.arguments_read(args, {
		...require_wsdl_source.WSDL_FLAGS,
		output: {
			type: "string",
			short: "o"
		},
		force: { type: "boolean" }
	}, ["wsdl"]);
	const description = await require_wsdl_source.description_read(source, flags);
	const { text, warnings } = client_module(description, origin_of(source));
	for (const warning of new Set([...warnings, ...description.ports.flatMap(({ contract }) => require_wsdl_source.operations_unsupported(contract))])) require_command.warn(warning);
	if (flags.output !== void 0 && flags.output !== "-") output_prepare(flags.output, flags.force === true);
	require_command.output_write(text, flags.output);
	return 0;
}
exports.HELP = HELP;
exports.run = run;
