"use strict";
const require_core = require("./core.js");
const require_schema_writer = require("./schema-writer.js");
// src/soap/contract/describe/wsdl.ts
function bound_versions({ contract, soap_binding }) {
	return soap_binding !== void 0 ? [soap_binding] : contract.version === "1.1" ? ["1.1", "1.2"] : ["1.2", "1.1"];
}
function wsdl_namespace([first]) {
	return first.urn || `urn:${encodeURIComponent(first.name)}`;
}
function wsdl_text({ root, addresses, address_attribute }, url) {
	if (url !== null) for (const node of addresses) require_core.xml_set_attribute(node, "", "", address_attribute, url);
	return require_schema_writer.document_text(root);
}
// src/soap/contract/describe/wsdl11.ts
const HTTP_TRANSPORT = "http://schemas.xmlsoap.org/soap/http";
const BINDINGS$1 = {
	"1.1": {
		soap: "soap",
		suffix: "Soap",
		encoding: require_core.SOAP_11.encoding
	},
	"1.2": {
		soap: "soap12",
		suffix: "Soap12",
		encoding: require_core.SOAP_12.encoding
	}
};
function is_list_of_parts(particle) {
	return particle.max === 1 && (require_core.is_group(particle) ? particle.kind !== "choice" && particle.particles.every(is_list_of_parts) : particle.kind === "element");
}
function usage(binding, encoded, namespace) {
	return encoded ? {
		use: "encoded",
		namespace,
		encodingStyle: binding.encoding
	} : { use: "literal" };
}
function policy_of({ traits }) {
	const assertions = [traits.mtom && require_schema_writer.tag("wsoma:OptimizedMimeSerialization"), traits.addressing_required && require_schema_writer.tag("wsam:Addressing", {}, require_schema_writer.tag("wsp:Policy"))];
	return assertions.some(Boolean) ? require_schema_writer.tag("wsp:Policy", {}, assertions.map((each) => each ?? null)) : null;
}
function stated_action({ traits, urn }, operation, side) {
	const { name, action, input_action, output_action } = operation;
	const request = action || input_action || `${urn}#${name}`;
	if (side === "input") return traits.addressing_required || input_action !== void 0 ? request : void 0;
	return output_action ?? (traits.addressing_required ? `${request}Response` : void 0);
}
const Definitions = class {
	set;
	namespace;
	messages = [];
	port_types = [];
	bindings = [];
	services = [];
	addresses = [];
	message_names = new Set();
	service_names = new Set();
	constructor(set, namespace) {
		this.set = set;
		this.namespace = namespace;
	}
	add(writer, versions) {
		const { contract } = writer;
		const name = require_schema_writer.name_take(this.service_names, contract.name);
		const all = Object.values(contract.operations);
		const operations = all.map((operation) => this.operation(writer, operation));
		const style = all.length > 0 && all.every((operation) => operation.style === "rpc") ? "rpc" : "document";
		this.port_types.push(require_schema_writer.tag("wsdl:portType", { name: `${name}PortType` }, require_schema_writer.documentation("wsdl", contract.doc), operations.map((each) => each.abstract)));
		const ports = versions.map((version) => {
			const binding = BINDINGS$1[version];
			this.bindings.push(require_schema_writer.tag("wsdl:binding", {
				name: name + binding.suffix,
				type: this.own(`${name}PortType`)
			}, policy_of(contract), require_schema_writer.tag(`${binding.soap}:binding`, {
				transport: HTTP_TRANSPORT,
				style
			}), operations.map((each) => each.bound(binding))));
			const address = require_schema_writer.tag(`${binding.soap}:address`);
			this.addresses.push(address);
			return require_schema_writer.tag("wsdl:port", {
				name: name + binding.suffix,
				binding: this.own(name + binding.suffix)
			}, address);
		});
		this.services.push(require_schema_writer.tag("wsdl:service", { name }, require_schema_writer.documentation("wsdl", contract.doc), ports));
	}
	own(name) {
		return this.set.prefixes.qname(this.namespace, name);
	}
	message(wish, parts, type_of, sole) {
		const name = require_schema_writer.name_take(this.message_names, wish);
		const taken = new Set();
		const nodes = parts.map((part) => {
			const type = type_of(part);
			if (type === null) {
				const element = this.set.prefixes.qname(part.namespace, part.name);
				return require_schema_writer.tag("wsdl:part", {
					name: require_schema_writer.name_take(taken, parts.length === 1 && sole || part.name),
					element
				});
			}
			const attributes = {
				name: require_schema_writer.name_take(taken, part.name),
				type: this.set.prefixes.qname(type.namespace, type.name)
			};
			return require_schema_writer.tag("wsdl:part", attributes, require_schema_writer.documentation("wsdl", part.doc));
		});
		this.messages.push(require_schema_writer.tag("wsdl:message", { name }, nodes));
		return {
			name,
			parts: [...taken]
		};
	}
	side(writer, operation, side, model) {
		if (model.body instanceof require_core.RecordType && !model.body.content.particles.every(is_list_of_parts)) throw new require_schema_writer.Inexpressible(`the ${side} of ${operation.name} has a choice, an array or a wildcard straight in the Body, which WSDL 1.1 cannot say`);
		const { urn } = writer.contract;
		const wrapper = require_schema_writer.rpc_wrapper(operation, model);
		const rpc = wrapper !== null;
		const wish = operation.name + (side === "input" ? "Request" : "Response");
		const { name } = this.message(wish, require_schema_writer.body_parts(operation, model), (part) => writer.part_type(part, rpc), rpc ? void 0 : "parameters");
		const blocks = require_schema_writer.header_parts(model);
		const headers = blocks.length === 0 ? null : this.message(`${wish}Headers`, blocks, (block) => writer.part_type(block, false));
		const bound = (binding) => require_schema_writer.tag(`wsdl:${side}`, { name }, require_schema_writer.tag(`${binding.soap}:body`, {
			...usage(binding, model.encoded, urn),
			...wrapper && { namespace: wrapper.namespace }
		}), headers && headers.parts.map((part, at) => require_schema_writer.tag(`${binding.soap}:header`, {
			message: this.own(headers.name),
			part,
			...usage(binding, model.headers_encoded, blocks[at].namespace)
		})));
		return {
			abstract: require_schema_writer.tag(`wsdl:${side}`, {
				name,
				message: this.own(name),
				"wsam:Action": stated_action(writer.contract, operation, side)
			}),
			bound
		};
	}
	fault(writer, operation, fault, name) {
		const message = this.message(`${operation.name}_${name}`, [fault], (part) => writer.part_type(part, false), "fault");
		const bound = (binding) => require_schema_writer.tag("wsdl:fault", { name }, require_schema_writer.tag(`${binding.soap}:fault`, {
			name,
			...usage(binding, operation.input.encoded, writer.contract.urn)
		}));
		return {
			abstract: require_schema_writer.tag("wsdl:fault", {
				name,
				message: this.own(message.name)
			}),
			bound
		};
	}
	operation(writer, operation) {
		const { input, output, style, action } = operation;
		const name = require_schema_writer.rpc_wrapper(operation, input)?.name ?? require_schema_writer.name_take(new Set(), operation.name);
		const fault_names = new Set();
		const pieces = [this.side(writer, operation, "input", input)];
		if (output !== null) {
			pieces.push(this.side(writer, operation, "output", output));
			pieces.push(...operation.faults.map((fault) => this.fault(writer, operation, fault, require_schema_writer.name_take(fault_names, fault.key))));
		}
		const bound = (binding) => require_schema_writer.tag("wsdl:operation", { name }, require_schema_writer.tag(`${binding.soap}:operation`, {
			soapAction: action,
			style
		}), pieces.map((each) => each.bound(binding)));
		return {
			abstract: require_schema_writer.tag("wsdl:operation", { name }, require_schema_writer.documentation("wsdl", operation.doc), pieces.map((each) => each.abstract)),
			bound
		};
	}
};
const wsdl11_write = (offers, has_address) => {
	const contracts = offers.map(({ contract }) => contract);
	const namespace = wsdl_namespace(contracts);
	const { set, writers } = require_schema_writer.schemas_write(contracts, namespace, "parts");
	const all = new Definitions(set, namespace);
	writers.forEach((writer, at) => all.add(writer, bound_versions(offers[at])));
	const schemas = set.inline();
	const content = [
		schemas.length > 0 && require_schema_writer.tag("wsdl:types", {}, schemas),
		all.messages,
		all.port_types,
		all.bindings,
		has_address && all.services
	];
	const soaps = new Set(offers.flatMap(bound_versions).sort().map((version) => BINDINGS$1[version].soap));
	const root = require_schema_writer.declare(require_schema_writer.tag("wsdl:definitions", {
		name: contracts[0].name,
		targetNamespace: namespace
	}, content), "wsdl", ...soaps);
	set.prefixes.declare(root, [
		require_core.XSD_NAMESPACE,
		namespace,
		...set.namespaces
	]);
	return {
		root,
		addresses: all.addresses,
		address_attribute: "location"
	};
};
// src/soap/contract/describe/wsdl20.ts
const BINDINGS = {
	"1.1": {
		suffix: "Soap",
		protocol: "http://www.w3.org/2006/01/soap11/bindings/HTTP/"
	},
	"1.2": {
		suffix: "Soap12",
		protocol: "http://www.w3.org/2003/05/soap/bindings/HTTP/"
	}
};
const SIDES = [{
	side: "input",
	messageLabel: "In"
}, {
	side: "output",
	messageLabel: "Out"
}];
const Service = class {
	prefixes;
	namespace;
	contract;
	name;
	versions;
	faults = new Map();
	fault_names = new Set();
	operations;
	constructor(prefixes, namespace, contract, name, versions) {
		this.prefixes = prefixes;
		this.namespace = namespace;
		this.contract = contract;
		this.name = name;
		this.versions = versions;
		const taken = new Set();
		this.operations = Object.values(contract.operations).map((operation) => ({
			name: require_schema_writer.name_take(taken, operation.name),
			operation
		}));
	}
	interface() {
		const operations = this.operations.map(({ name, operation }) => {
			const pattern = operation.output !== null ? "in-out" : operation.faults.length > 0 ? "robust-in-only" : "in-only";
			return require_schema_writer.tag("wsdl2:operation", {
				name,
				pattern: `http://www.w3.org/ns/wsdl/${pattern}`
			}, require_schema_writer.documentation("wsdl2", operation.doc), require_schema_writer.messages_of(operation).map((message, at) => require_schema_writer.tag(`wsdl2:${SIDES[at].side}`, {
				messageLabel: SIDES[at].messageLabel,
				element: this.content(operation, message)
			})), operation.faults.map((fault) => require_schema_writer.tag("wsdl2:outfault", {
				ref: this.own(this.fault(fault)),
				messageLabel: operation.one_way ? "In" : "Out"
			})));
		});
		const faults = [...this.faults].map(([element, name]) => require_schema_writer.tag("wsdl2:fault", {
			name,
			element
		}));
		return require_schema_writer.tag("wsdl2:interface", { name: `${this.name}Interface` }, require_schema_writer.documentation("wsdl2", this.contract.doc), faults, operations);
	}
	binding(version) {
		const { suffix, protocol } = BINDINGS[version];
		const operations = this.operations.map(({ name, operation }) => {
			const sides = require_schema_writer.messages_of(operation).map((message, at) => {
				const blocks = require_schema_writer.header_parts(message).map((block) => require_schema_writer.tag("wsoap:header", {
					element: this.element(block),
					mustUnderstand: block.must_understand,
					required: block.min > 0
				}));
				return blocks.length > 0 && require_schema_writer.tag(`wsdl2:${SIDES[at].side}`, { messageLabel: SIDES[at].messageLabel }, blocks);
			});
			const mep = version === "1.2" && "http://www.w3.org/2003/05/soap/mep/request-response/";
			return require_schema_writer.tag("wsdl2:operation", {
				ref: this.own(name),
				"wsoap:action": operation.action || void 0,
				"wsoap:mep": mep
			}, sides);
		});
		const attributes = {
			name: this.name + suffix,
			interface: this.own(`${this.name}Interface`),
			type: "http://www.w3.org/ns/wsdl/soap"
		};
		const faults = [...this.faults.values()].map((name) => require_schema_writer.tag("wsdl2:fault", { ref: this.own(name) }));
		return require_schema_writer.tag("wsdl2:binding", {
			...attributes,
			"wsoap:version": version,
			"wsoap:protocol": protocol
		}, faults, operations);
	}
	service() {
		const endpoints = this.versions.map((version) => this.name + BINDINGS[version].suffix).map((name) => require_schema_writer.tag("wsdl2:endpoint", {
			name,
			binding: this.own(name)
		}));
		return require_schema_writer.tag("wsdl2:service", {
			name: this.name,
			interface: this.own(`${this.name}Interface`)
		}, endpoints);
	}
	own(name) {
		return this.prefixes.qname(this.namespace, name);
	}
	element(decl) {
		if (!require_schema_writer.is_typed_part(this.contract, decl, false)) return this.prefixes.qname(decl.namespace, decl.name);
		throw new require_schema_writer.Inexpressible(`the part ${decl.name} has a type and no element, which WSDL 2.0 cannot say`);
	}
	fault(decl) {
		const element = this.element(decl);
		if (!this.faults.has(element)) this.faults.set(element, require_schema_writer.name_take(this.fault_names, decl.key));
		return this.faults.get(element);
	}
	content({ name }, { body, encoded }) {
		if (encoded) throw new require_schema_writer.Inexpressible(`${name} uses the SOAP encoding, which WSDL 2.0 cannot say`);
		const all = body instanceof require_core.RecordType ? require_core.leaves(body.content.particles) : [body];
		if (all.length === 0) return "#none";
		if (all.length === 1 && all[0].max === 1) return all[0].kind === "element" ? this.element(all[0]) : "#any";
		throw new require_schema_writer.Inexpressible(`${name} has several elements in the Body, which WSDL 2.0 cannot say`);
	}
};
const wsdl20_write = (offers) => {
	const contracts = offers.map(({ contract }) => contract);
	const namespace = wsdl_namespace(contracts);
	const { set } = require_schema_writer.schemas_write(contracts, namespace, "elements");
	const taken = new Set();
	const all = offers.map((offer) => new Service(set.prefixes, namespace, offer.contract, require_schema_writer.name_take(taken, offer.contract.name), bound_versions(offer)));
	const interfaces = all.map((each) => each.interface());
	const bindings = all.map((each) => each.versions.map((version) => each.binding(version)));
	const services = all.map((each) => each.service());
	const root = require_schema_writer.tag("wsdl2:description", { targetNamespace: namespace }, require_schema_writer.tag("wsdl2:types", {}, set.inline()), interfaces, bindings, services);
	set.prefixes.declare(require_schema_writer.declare(root, "wsdl2", "wsoap"), [
		require_core.XSD_NAMESPACE,
		namespace,
		...set.namespaces
	]);
	return {
		root,
		addresses: services.flatMap((service) => service.children),
		address_attribute: "address"
	};
};
// src/soap/contract/describe/index.ts
const RULES = {
	url: require_core.TEXT_RULE,
	wsdl_version: require_core.choice_rule("1.1", "2.0"),
	soap_binding: require_core.ENV_RULES.version
};
function described(func, write) {
	try {
		return require_core.h_ok(write());
	} catch (thrown) {
		const code = thrown instanceof require_schema_writer.Inexpressible ? require_core.SOAP_ERROR_UNSUPPORTED : require_core.SOAP_ERROR_INVALID_CONTRACT;
		return require_core.h_error(func, code, `the contract cannot be described: ${require_core.message_of(thrown)}`);
	}
}
function soap_contract_to_wsdl(contract, options) {
	const func = "soap_contract_to_wsdl";
	const read = require_core.check_contract(func, contract) ?? require_core.options_read(func, options, RULES);
	if (!read.ok) return read;
	const { url = contract.url, wsdl_version, soap_binding } = read.value;
	const write = wsdl_version === "2.0" ? wsdl20_write : wsdl11_write;
	return described(func, () => wsdl_text(write([{
		contract,
		soap_binding
	}], url !== null), url));
}
function soap_contract_to_xsd(contract) {
	const func = "soap_contract_to_xsd";
	return require_core.check_contract(func, contract) ?? described(func, () => {
		const { set } = require_schema_writer.schemas_write([contract], contract.urn, "elements");
		const namespaces = [...new Set([contract.urn, ...set.namespaces])];
		const filename = (namespace) => `${contract.name}${namespace === contract.urn ? "" : `-${namespaces.indexOf(namespace)}`}.xsd`;
		return namespaces.map((namespace) => ({
			namespace,
			filename: filename(namespace),
			text: require_schema_writer.document_text(set.element(namespace, filename))
		}));
	});
}
Object.defineProperty(exports, "described", {
	enumerable: true,
	get: function() {
		return described;
	}
});
Object.defineProperty(exports, "soap_contract_to_wsdl", {
	enumerable: true,
	get: function() {
		return soap_contract_to_wsdl;
	}
});
Object.defineProperty(exports, "soap_contract_to_xsd", {
	enumerable: true,
	get: function() {
		return soap_contract_to_xsd;
	}
});
Object.defineProperty(exports, "wsdl11_write", {
	enumerable: true,
	get: function() {
		return wsdl11_write;
	}
});
Object.defineProperty(exports, "wsdl20_write", {
	enumerable: true,
	get: function() {
		return wsdl20_write;
	}
});
Object.defineProperty(exports, "wsdl_text", {
	enumerable: true,
	get: function() {
		return wsdl_text;
	}
});
