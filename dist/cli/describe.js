"use strict";
const require_core = require("../shared/core.js");
const require_wsdl_source = require("../shared/wsdl-source.js");
const require_command = require("../shared/command.js");
const require_json_text = require("../shared/json-text.js");
// src/cli/describe.ts
const HELP = `Usage: csoap describe <wsdl> [operation] [options]

Lists a WSDL's ports and operations, or shows one operation with a sample request. Warnings go to standard error.

  --json                    print only the sample's arguments, for 'csoap call'
  --xml                     print only the sample's envelope, for 'csoap call --envelope'
  --minimal                 leave out what is optional

${require_wsdl_source.WSDL_HELP}`;
const FLAGS = {
	...require_wsdl_source.WSDL_FLAGS,
	json: { type: "boolean" },
	xml: { type: "boolean" },
	minimal: { type: "boolean" }
};
function member_text(particle) {
	const type = particle.kind === "element" ? particle.type.name ?? "…" : particle.kind;
	return `${particle.key}${particle.min === 0 && particle.max === 1 ? "?" : ""}: ${type}${particle.max > 1 ? "[]" : ""}`;
}
function message_text({ body }) {
	const type = body instanceof require_core.RecordType ? body : body.type;
	if (type instanceof require_core.BrokenType) throw new Error(type.reason);
	if (!(type instanceof require_core.RecordType)) return `(${type.name ?? "…"})`;
	const { particles, attributes, text } = type.content;
	const members = require_core.leaves(particles);
	for (const member of members) if (member.kind === "element" && member.min > 0 && member.type instanceof require_core.BrokenType) throw new Error(member.type.reason);
	const others = [...attributes, ...text === null ? [] : [text]].map((each) => `${each.key}: ${each.type.name ?? "…"}`);
	return `(${[...members.map(member_text), ...others].join(", ")})`;
}
function signature(contract, operation) {
	const { name, input, output } = operation;
	try {
		const text = `${name}${message_text(input)} ${output === null ? "one-way" : `-> ${message_text(output)}`}`;
		return require_wsdl_source.unsupported_reason(contract, operation) ?? text;
	} catch (thrown) {
		return `${name} is not supported: ${thrown.message}`;
	}
}
function port_text({ service, port, binding, version, url, contract }) {
	const title = service === "" ? `Binding ${binding}` : `Service ${service}, port ${port}`;
	const operations = Object.values(contract.operations).map((operation) => `  ${signature(contract, operation)}`);
	return [`${title} (SOAP ${version}${contract.traits.addressing_required ? ", WS-Addressing required" : ""}): ${url ?? "no address"}`, ...operations].map((line) => `${require_core.escape_controls(line)}\n`).join("");
}
function facts_text(contract, operation) {
	const { doc, style, action, input, faults } = operation;
	const facts = [
		`Endpoint: ${contract.url ?? "none"}`,
		`Binding: SOAP ${contract.version}, ${style}/${input.encoded ? "encoded" : "literal"}`,
		`SOAPAction: "${action}"`,
		contract.traits.addressing_required ? `WS-Addressing: required, with the action "${action || operation.input_action}"` : "",
		faults.length > 0 ? `Faults: ${faults.map(({ key }) => key).join(", ")}` : ""
	];
	return [
		require_core.escape_controls(signature(contract, operation)),
		doc,
		...facts.map(require_core.escape_controls)
	].filter(Boolean).join("\n");
}
async function run(args) {
	const { values: flags, positionals } = require_command.arguments_read(args, FLAGS, ["wsdl", "[operation]"]);
	const name = positionals.at(1);
	if (flags.json && flags.xml) throw new require_command.UsageError("--json and --xml exclude each other");
	if (name === void 0 && (flags.json || flags.xml || flags.minimal)) throw new require_command.UsageError("--json, --xml and --minimal need an operation");
	const description = await require_wsdl_source.description_read(positionals[0], flags);
	if (name === void 0) {
		require_command.output_write(description.ports.map(port_text).join("\n"));
		return 0;
	}
	const { contract, operation } = require_wsdl_source.operation_find(description, name);
	if (!flags.json && !flags.xml) require_command.output_write(`${require_command.printable(facts_text(contract, operation))}\n`);
	const sample = require_command.value_of(require_wsdl_source.sample_message(contract, operation, "input", { full: !flags.minimal }));
	const settings = {
		dialect: require_core.DIALECTS[contract.version],
		mtom: false
	};
	const env = require_command.value_of(require_core.message_write({
		func: "csoap",
		contract,
		operation,
		side: "input"
	}, new require_core.SoapCtx(null), sample, settings));
	const [json, xml] = [require_json_text.json_text(sample.value), `${require_command.printable_xml(require_command.value_of(require_core.xml_write_pretty("csoap", env.node))).trimEnd()}\n`];
	const headers = Object.keys(sample.headers).length === 0 ? "" : `\nHeader blocks (--soap-headers):\n${require_json_text.json_text(sample.headers)}`;
	require_command.output_write(flags.json ? json : flags.xml ? xml : `\nArguments:\n${json}${headers}\nEnvelope:\n${xml}`);
	return 0;
}
exports.HELP = HELP;
exports.run = run;
