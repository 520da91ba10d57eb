"use strict";
Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_addressing = require("../../shared/addressing.js");
exports.ws_addressing = require_addressing.ws_addressing;
exports.ws_security = require_addressing.ws_security;
