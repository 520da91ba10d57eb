"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.SOAP_LIMIT_RULES = exports.SOAP_LIMITS = void 0;
const receive_1 = require("../nanohttp/mime/receive");
const options_1 = require("../nanohttp/options");
const limits_1 = require("../nanohttp/protocol/limits");
const limits_2 = require("./xml/limits");
exports.SOAP_LIMITS = { ...limits_2.XML_LIMITS, max_envelope_bytes: limits_1.MAX_BODY_BYTES };
exports.SOAP_LIMIT_RULES = { ...limits_2.XML_LIMIT_RULES, ...receive_1.MIME_RULES, max_envelope_bytes: options_1.LIMIT_RULE };
