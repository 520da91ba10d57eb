"use strict";
let node_fs = require("node:fs");
let node_stream_consumers = require("node:stream/consumers");
const require_core = require("../shared/core.js");
const require_addressing = require("../shared/addressing.js");
const require_command = require("../shared/command.js");
const require_file_text = require("../shared/file-text.js");
const require_json_text = require("../shared/json-text.js");
const require_wsdl_source = require("../shared/wsdl-source.js");
// src/cli/exchange.ts
function show(mark, lines) {
	process.stderr.write(require_command.printable(lines.map((line) => `${mark} ${line}\n`).join("")));
}
function envelope_show(mark, env) {
	show(mark, require_core.markup_redacted(require_command.value_of(require_core.xml_write("csoap", env.node))).split(/\r?\n/));
}
function exchange_shown(endpoint, soap_filters) {
	if (!/^https?:/i.test(endpoint)) return { soap_filters: [...soap_filters, { outgoing: ({ env }) => envelope_show(">", env) }] };
	let sent;
	return {
		filters: [{ before({ method, url, headers }) {
			show(">", [
				`${method} ${require_core.text_redacted(url)}`,
				...require_core.headers_redacted(headers),
				""
			]);
			if (method === "POST") envelope_show(">", sent);
		} }, { after(_req, result) {
			if (result.ok) show("<", [
				`${result.value.status} ${result.value.reason}`,
				...require_core.headers_redacted(result.value.headers),
				""
			]);
		} }],
		soap_filters: [...soap_filters, { outgoing: ({ env }) => void (sent = env) }]
	};
}
// src/cli/json-values.ts
function is_object(value) {
	return require_core.is_record(value) && !(value instanceof require_json_text.JsonNumber);
}
function at(step, convert) {
	try {
		return convert();
	} catch (thrown) {
		throw require_core.within(thrown, step);
	}
}
function untyped(value) {
	return value instanceof require_json_text.JsonNumber ? Number(value.text) : value;
}
function items(value, convert) {
	return Array.isArray(value) ? value.map((item, index) => at(index, () => convert(item))) : untyped(value);
}
function simple({ root }, value) {
	if (root.by === "list") return items(value, (item) => simple(root.item, item));
	if (root.by === "union") return value instanceof require_json_text.JsonNumber ? value.plain : value;
	const { builtin } = root;
	if (typeof value === "string" && builtin.family === "binary") return builtin.read(value);
	const is_whole = builtin.family === "number" || builtin.family === "bigint";
	if (typeof value === "string") return is_whole || builtin.family === "float" ? builtin.read(value) : value;
	if (!(value instanceof require_json_text.JsonNumber)) return value;
	if (is_whole) return builtin.read(String(value.integer ?? value.text));
	if (builtin.family === "float" && !Number.isFinite(Number(value.text))) throw new require_core.ValueError(`is beyond the range of xsd:${builtin.name}`);
	return builtin.family === "decimal" ? value.plain : untyped(value);
}
function xml(value) {
	if (!is_object(value) || typeof value.$xml !== "string" || Object.keys(value).length > 1) throw new require_core.ValueError("must be an element, as { \"$xml\": \"<name>…</name>\" }");
	const node = require_core.soap_xml_parse(value.$xml);
	if (node.ok) return node.value;
	throw new require_core.ValueError(`is not well-formed: ${node.message}`);
}
const JsonValues = class {
	contract;
	constructor(contract) {
		this.contract = contract;
	}
	value(type, value) {
		if (value === null) return null;
		if (type instanceof require_core.SimpleType) return simple(type, value);
		if (type instanceof require_core.ArrayType) return this.particle(type.item, value);
		if (type instanceof require_core.AnyType) return this.anything(value);
		if (!(type instanceof require_core.RecordType) || !is_object(value)) return untyped(value);
		const is_named = ({ name, namespace }) => value.$type === name || value.$type === `{${namespace}}${name}`;
		return this.fields(require_core.layout_of([type, ...type.descendants].find(is_named) ?? type), value);
	}
	fields(layout, value) {
		if (!is_object(value)) return untyped(value);
		const convert = (key, member) => {
			const slot = layout.slots.find(({ particle }) => particle.key === key);
			const other = key === layout.text?.key ? layout.text : layout.attributes.find((attribute) => attribute.key === key);
			return slot ? this.particle(slot.particle, member) : other ? this.value(other.type, member) : untyped(member);
		};
		return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, at(key, () => convert(key, member))]));
	}
	particle(particle, value) {
		const one = (item) => particle.kind === "element" ? this.value(particle.type, item) : particle.kind === "any" ? xml(item) : this.fields(require_core.item_layout(particle), item);
		return particle.max > 1 ? items(value, one) : one(value);
	}
	anything(value) {
		if (value instanceof require_json_text.JsonNumber) {
			const { integer } = value;
			if (integer !== null) return BigInt.asIntN(32, integer) === integer ? Number(integer) : integer;
			return {
				$type: `{${require_core.XSD_NAMESPACE}}decimal`,
				$value: value.plain
			};
		}
		if (!is_object(value)) return value;
		if (typeof value.$type !== "string") return xml(value);
		const type = this.contract.find_type(value.$type);
		if (type === null || type instanceof require_core.AnyType) return value;
		return type instanceof require_core.RecordType ? this.value(type, value) : {
			...value,
			$value: at("$value", () => this.value(type, value.$value))
		};
	}
};
function json_value(contract, type, json, name) {
	try {
		return at(name, () => new JsonValues(contract).value(type, json));
	} catch (thrown) {
		throw thrown instanceof require_core.ValueError ? new Error(thrown.message) : thrown;
	}
}
// src/cli/call.ts
const HELP = `Usage: csoap call <wsdl> <operation> [json | @file | -] [options]
       csoap call [<wsdl> <operation>] --envelope <file | -> [options]

Calls an operation and prints its result as JSON, or sends an envelope and prints the one that comes back.
'csoap describe <wsdl> <operation>' shows the arguments. Longs and decimals are strings or exact numbers; binary values are base64, hexBinary hex.
The exit status is 3 for a SOAP fault, 2 for wrong usage and 1 for any other failure.

  --endpoint URL            in place of the port's address
  --envelope FILE           send this envelope; - for standard input
  --action TEXT             in place of the operation's SOAPAction
  --soap-headers JSON       the declared header blocks by name; or @file
  --with-headers            print { "value", "soap_headers" }
  --mtom                    send binary values as MTOM parts
  --lenient                 accept a response that breaks its schema
  --soap-version 1.1|1.2    in place of the port's
  --addressing              send WS-Addressing; the default where the port demands it
  --no-addressing           do not, whatever the port demands
  --wss-user NAME[:PASS]    a WS-Security UsernameToken; without PASS, $CSOAP_PASSWORD
  --wss-digest              with a digest in place of the password itself
  -v, --verbose             show the exchange on standard error, with credentials hidden

${require_wsdl_source.WSDL_HELP}`;
const FLAGS = {
	...require_wsdl_source.WSDL_FLAGS,
	endpoint: { type: "string" },
	envelope: { type: "string" },
	action: { type: "string" },
	"soap-headers": { type: "string" },
	"with-headers": { type: "boolean" },
	mtom: { type: "boolean" },
	lenient: { type: "boolean" },
	"soap-version": { type: "string" },
	addressing: { type: "boolean" },
	"no-addressing": { type: "boolean" },
	"wss-user": { type: "string" },
	"wss-digest": { type: "boolean" },
	verbose: {
		type: "boolean",
		short: "v"
	}
};
const JSON_ONLY = [
	"soap-headers",
	"with-headers",
	"mtom",
	"lenient",
	"soap-version"
];
const FAULT_STATUS = 3;
async function bytes_read(file) {
	return file === "-" ? (0, node_stream_consumers.buffer)(process.stdin) : (0, node_fs.readFileSync)(file);
}
async function json_read(argument, what) {
	if (argument === void 0) return void 0;
	if (argument !== "-" && !argument.startsWith("@")) return require_json_text.json_parse(argument, what);
	const text = require_file_text.file_text(await bytes_read(argument.replace(/^@/, "")));
	if (typeof text !== "string") throw new Error(`${what}: the JSON at line ${text.line}, column ${text.column + 1} ${text.reason}`);
	return require_json_text.json_parse(text, what);
}
function security_of({ "wss-user": user, "wss-digest": digest }) {
	if (user === void 0 && digest) throw new require_command.UsageError("--wss-digest needs --wss-user");
	return user === void 0 ? [] : [require_command.value_of(require_addressing.ws_security({
		...require_wsdl_source.credentials_of("--wss-user", user),
		password_type: digest ? "digest" : "text"
	}))];
}
function call_options(url, flags, reach, demanded) {
	const soap_filters = [...flags.addressing ?? (demanded && !flags["no-addressing"]) ? [require_command.value_of(require_addressing.ws_addressing({ required: false }))] : [], ...reach.soap_filters];
	return {
		...reach,
		...flags.verbose ? exchange_shown(url, soap_filters) : { soap_filters }
	};
}
function fault_report({ code }, reason) {
	process.stderr.write(`csoap call: the service answered with a ${require_command.printable(`${code} fault: ${reason}`)}\n`);
	return FAULT_STATUS;
}
function response_done(res, flags) {
	if (flags.verbose && !res.empty) envelope_show("<", res.env);
	require_core.soap_ctx_free(res);
}
async function envelope_call(file, url, target, flags, reach) {
	const env = require_command.value_of(require_core.soap_env_new_from_buffer(await bytes_read(file)));
	const options = {
		...call_options(url, flags, reach, target?.contract.traits.addressing_required === true && !require_core.is_addressed(env)),
		one_way: target?.operation.one_way ?? true
	};
	const req = require_core.soap_ctx_new(env);
	req.operation = target?.operation ?? null;
	const res = require_command.value_of(await require_core.soap_client_invoke(req, url, flags.action ?? target?.operation.action, options));
	const { length } = res.attachments.parts;
	if (length > 0) require_command.warn(`the response has ${length} attachment${length === 1 ? "" : "s"}; only its envelope is printed`);
	if (!res.empty) require_command.output_write(`${require_command.printable_xml(require_command.value_of(require_core.soap_env_to_string(res.env)))}\n`);
	const fault = require_core.soap_fault_read(res.env);
	response_done(res, flags);
	return fault === null ? 0 : fault_report(fault, fault.reason);
}
async function json_call(argument, url, target, flags, reach) {
	const { contract, operation } = target;
	const { body, headers: declared } = operation.input;
	const value = json_value(contract, body instanceof require_core.RecordType ? body : body.type, await json_read(argument, "the arguments"), "input");
	const given = await json_read(flags["soap-headers"], "--soap-headers");
	if (given !== void 0 && declared === null) throw new Error(`${operation.name} declares no header blocks; --envelope can send any`);
	const headers = declared === null ? void 0 : json_value(contract, declared, given, "soap_headers");
	const options = {
		...call_options(url, flags, reach, contract.traits.addressing_required === true),
		action: flags.action,
		mtom: flags.mtom,
		lenient: flags.lenient,
		version: flags["soap-version"],
		addressing_required: false
	};
	const result = await require_command.value_of(require_core.soap_client_bind(contract, url))[operation.name](value, {
		...options,
		soap_headers: headers
	});
	if (result.ok) require_command.output_write(require_json_text.json_text(flags["with-headers"] ? {
		value: result.value,
		soap_headers: result.soap_headers
	} : result.value));
	else if (result.fault) require_command.output_write(require_json_text.json_text({ fault: {
		...result.fault,
		declared: result.declared
	} }));
	if (result.ctx) response_done(result.ctx, flags);
	if (result.ok) return 0;
	if (result.fault) return fault_report(result.fault, result.message);
	throw new Error(result.message);
}
function origin_of(url) {
	return URL.canParse(url) ? new URL(url).origin : null;
}
async function run(args) {
	const { values: flags, positionals } = require_command.arguments_read(args, FLAGS, [
		"[wsdl]",
		"[operation]",
		"[json]"
	]);
	const [wsdl, name, json] = positionals;
	const { envelope, endpoint } = flags;
	if (wsdl === void 0 && envelope === void 0) throw new require_command.UsageError("the argument wsdl is missing");
	if (wsdl !== void 0 && name === void 0) throw new require_command.UsageError("the argument operation is missing");
	const stray = json === void 0 ? JSON_ONLY.find((flag) => flags[flag] !== void 0)?.replace(/^/, "--") : "JSON arguments";
	if (envelope !== void 0 && stray !== void 0) throw new require_command.UsageError(`--envelope and ${stray} exclude each other`);
	if (flags.addressing && flags["no-addressing"]) throw new require_command.UsageError("--addressing and --no-addressing exclude each other");
	if (!/^1\.[12]$/.test(flags["soap-version"] ?? "1.1")) throw new require_command.UsageError("--soap-version takes 1.1 or 1.2");
	const http = require_wsdl_source.http_options(flags);
	const reach = {
		...http,
		soap_filters: security_of(flags)
	};
	let target = null;
	if (wsdl !== void 0) {
		const is_foreign = endpoint !== void 0 && origin_of(endpoint) !== origin_of(wsdl);
		target = require_wsdl_source.operation_find(await require_wsdl_source.description_read(wsdl, flags, is_foreign ? {
			...http,
			auth: void 0,
			headers: void 0
		} : http), name);
	}
	const url = endpoint ?? target?.contract.url ?? null;
	if (url === null) throw new require_command.UsageError(`--endpoint is needed${target === null ? "" : ", as the port has no address"}`);
	return envelope === void 0 ? json_call(json, url, target, flags, reach) : envelope_call(envelope, url, target, flags, reach);
}
exports.HELP = HELP;
exports.run = run;
