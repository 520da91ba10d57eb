"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.HTTP_SERVER_DEFAULTS = exports.HTTP_SERVER_RULES = void 0;
const flags_1 = require("../flags");
const log_1 = require("../log");
const options_1 = require("../options");
const limits_1 = require("../protocol/limits");
exports.HTTP_SERVER_RULES = {
    ...limits_1.HEAD_LIMIT_RULES,
    port: flags_1.PORT_RULE,
    host: options_1.STRING_RULE,
    max_connections: options_1.LIMIT_RULE,
    timeout_ms: options_1.TIMEOUT_RULE,
    header_timeout_ms: options_1.TIMEOUT_RULE,
    stop_timeout_ms: options_1.TIMEOUT_RULE,
    stop_signal: flags_1.STOP_SIGNAL_RULE,
    realm: { expected: 'printable ASCII', test: (value) => typeof value === 'string' && /^[ -~]*$/.test(value) },
    log_file: options_1.STRING_RULE,
    log_level: log_1.LOG_LEVEL_RULE,
};
exports.HTTP_SERVER_DEFAULTS = {
    ...limits_1.HEAD_LIMITS,
    port: 10000,
    max_connections: 10_000,
    timeout_ms: 60_000,
    header_timeout_ms: 30_000,
    stop_timeout_ms: 30_000,
    realm: 'nanohttp',
};
