"use strict";
// src/cli/source-text.ts
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const ESCAPES = {
	"\n": "\\n",
	"\r": "\\r",
	"	": "\\t"
};
const LETTERS = "A-Za-z_$À-ÖØ-öø-ȟΑ-ΡΣ-ώЁ-ЌЎ-яё-ќぁ-ゔァ-ヺ一-龥가-힣";
const IDENTIFIER = new RegExp(`^[${LETTERS}][${LETTERS}0-9]*$`);
const NOT_IN_IDENTIFIER = new RegExp(`[^${LETTERS}0-9]+`, "g");
const RESERVED = new Set(`abstract accessor any arguments as asserts async await bigint boolean break case catch class const constructor continue debugger declare
  default delete do else enum eval export extends false finally for from function global if implements import in infer instanceof interface
  intrinsic is keyof let namespace never new null number object of out package private protected public readonly return satisfies static
  string super switch symbol then this throw true try type typeof undefined unique unknown using var void while with yield
  exports module require process console globalThis __dirname __filename __esModule __proto__
  Array ReadonlyArray BigInt Date Infinity NaN Object Omit Partial Promise Record Symbol Uint8Array`.split(/\s+/));
function escaped(character) {
	const hex = character.codePointAt(0).toString(16);
	return ESCAPES[character] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`);
}
function source_string(text) {
	return `'${text.replace(/['\\]/g, "\\$&").replace(INVISIBLE, escaped)}'`;
}
function source_key(key) {
	if (key === "__proto__") return `['__proto__']`;
	return IDENTIFIER.test(key) ? key : source_string(key);
}
function source_access(key) {
	return IDENTIFIER.test(key) ? `.${key}` : `[${source_string(key)}]`;
}
function source_comment(text, indent = "") {
	const lines = text.trim().split(/\r\n|[\n\r\u0085\u2028\u2029]/).map((line) => line.trim().replace(/\t/g, " ").replace(INVISIBLE, escaped).replace(/\*\//g, "*\\/").replace(/@(?=ts-|internal|jsx|import|type)/gi, "@ ")).filter((line, index, all) => line !== "" || all[index - 1] !== "");
	if (lines.length === 1) return lines[0] === "" ? "" : `${indent}/** ${lines[0]} */\n`;
	return `${indent}/**\n${lines.map((line) => `${indent} * ${line}`.trimEnd()).join("\n")}\n${indent} */\n`;
}
const SourceNames = class {
	taken;
	constructor(taken = []) {
		this.taken = new Set(taken);
	}
	take(wanted) {
		const plain = wanted.replace(NOT_IN_IDENTIFIER, "_").replace(/^(?=\d|$)/, "_");
		let name = RESERVED.has(plain) ? `${plain}_` : plain;
		for (let count = 2; this.taken.has(name); count++) name = `${plain}_${count}`;
		this.taken.add(name);
		return name;
	}
};
Object.defineProperty(exports, "SourceNames", {
	enumerable: true,
	get: function() {
		return SourceNames;
	}
});
Object.defineProperty(exports, "source_access", {
	enumerable: true,
	get: function() {
		return source_access;
	}
});
Object.defineProperty(exports, "source_comment", {
	enumerable: true,
	get: function() {
		return source_comment;
	}
});
Object.defineProperty(exports, "source_key", {
	enumerable: true,
	get: function() {
		return source_key;
	}
});
Object.defineProperty(exports, "source_string", {
	enumerable: true,
	get: function() {
		return source_string;
	}
});
