"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.XML_LIMIT_RULES = exports.XML_LIMITS = void 0;
const options_1 = require("../../nanohttp/options");
exports.XML_LIMITS = Object.freeze({ max_depth: 256, max_attributes: 1024, max_elements: 2_000_000 });
exports.XML_LIMIT_RULES = { max_depth: options_1.LIMIT_RULE, max_attributes: options_1.LIMIT_RULE, max_elements: options_1.LIMIT_RULE };
