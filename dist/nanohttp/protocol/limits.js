"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.MAX_BODY_BYTES = exports.HEAD_LIMIT_RULES = exports.HEAD_LIMITS = void 0;
const options_1 = require("../options");
exports.HEAD_LIMITS = { max_header_bytes: 64 * 1024, max_header_fields: 256 };
exports.HEAD_LIMIT_RULES = { max_header_bytes: options_1.LIMIT_RULE, max_header_fields: options_1.LIMIT_RULE };
exports.MAX_BODY_BYTES = 64 * 1024 * 1024;
