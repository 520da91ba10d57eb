"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.SERVICE_RULES = void 0;
const options_1 = require("../nanohttp/options");
const soap_env_1 = require("./soap-env");
function is_qname(value) {
    return typeof value?.namespace === 'string' && typeof value.name === 'string';
}
exports.SERVICE_RULES = {
    ...soap_env_1.STYLE_RULES,
    understands: { expected: 'an array of { namespace, name }', test: (value) => Array.isArray(value) && Array.from(value).every(is_qname) },
    one_way: options_1.BOOLEAN_RULE,
};
