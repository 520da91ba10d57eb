"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.HTTP_CLIENT_RULES = exports.HTTP_CALL_RULES = exports.CLIENT_DEFAULTS = void 0;
const options_1 = require("../options");
const limits_1 = require("../protocol/limits");
exports.CLIENT_DEFAULTS = {
    ...limits_1.HEAD_LIMITS,
    timeout_ms: 60_000,
    connect_timeout_ms: 10_000,
    idle_timeout_ms: 4_000,
    keep_alive: true,
    max_connections: 256,
};
const AUTH_RULE = {
    expected: 'an object with the strings user and password',
    test: (value) => typeof value?.user === 'string' && typeof value.password === 'string',
};
const SHARED_RULES = {
    headers: options_1.OBJECT_RULE,
    auth: AUTH_RULE,
    timeout_ms: options_1.TIMEOUT_RULE,
    connect_timeout_ms: options_1.TIMEOUT_RULE,
};
exports.HTTP_CALL_RULES = { ...SHARED_RULES, signal: options_1.SIGNAL_RULE, on_progress: options_1.FUNCTION_RULE };
exports.HTTP_CLIENT_RULES = {
    ...SHARED_RULES,
    ...limits_1.HEAD_LIMIT_RULES,
    idle_timeout_ms: options_1.TIMEOUT_RULE,
    keep_alive: options_1.BOOLEAN_RULE,
    max_connections: options_1.LIMIT_RULE,
};
