"use strict";
let node_fs = require("node:fs");
let node_util = require("node:util");
const require_core = require("./core.js");
// src/cli/command.ts
const UsageError = class extends Error {};
function value_of(result) {
	if (result.ok) return result.value;
	throw new Error(result.message);
}
function arguments_read(args, flags, names) {
	let parsed;
	try {
		parsed = (0, node_util.parseArgs)({
			args,
			options: flags,
			allowPositionals: true
		});
	} catch (thrown) {
		throw new UsageError(require_core.message_of(thrown).replace(/\. To specify a positional argument.*/s, ""));
	}
	const missing = names[parsed.positionals.length];
	if (missing !== void 0 && !missing.startsWith("[")) throw new UsageError(`the argument ${missing} is missing`);
	if (parsed.positionals.length > names.length) throw new UsageError(`too many arguments: expected ${names.join(" ")}`);
	return parsed;
}
function output_write(text, file) {
	if (file === void 0 || file === "-") process.stdout.write(text);
	else (0, node_fs.writeFileSync)(file, text);
}
function printable(text) {
	return text.replace(/(?![\t\n]|\r\n)[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
function printable_xml(xml) {
	return xml.replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function warn(text) {
	process.stderr.write(`csoap: warning: ${require_core.escape_controls(text)}\n`);
}
Object.defineProperty(exports, "UsageError", {
	enumerable: true,
	get: function() {
		return UsageError;
	}
});
Object.defineProperty(exports, "arguments_read", {
	enumerable: true,
	get: function() {
		return arguments_read;
	}
});
Object.defineProperty(exports, "output_write", {
	enumerable: true,
	get: function() {
		return output_write;
	}
});
Object.defineProperty(exports, "printable", {
	enumerable: true,
	get: function() {
		return printable;
	}
});
Object.defineProperty(exports, "printable_xml", {
	enumerable: true,
	get: function() {
		return printable_xml;
	}
});
Object.defineProperty(exports, "value_of", {
	enumerable: true,
	get: function() {
		return value_of;
	}
});
Object.defineProperty(exports, "warn", {
	enumerable: true,
	get: function() {
		return warn;
	}
});
