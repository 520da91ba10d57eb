"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.TIMEOUT_RULE = exports.LIMIT_RULE = exports.SIGNAL_RULE = exports.OBJECT_RULE = exports.FUNCTION_RULE = exports.BOOLEAN_RULE = exports.STRING_RULE = void 0;
exports.integer_rule = integer_rule;
exports.choice_rule = choice_rule;
exports.instance_rule = instance_rule;
exports.is_record = is_record;
exports.options_read = options_read;
exports.options_pick = options_pick;
const error_codes_1 = require("./error-codes");
const herror_1 = require("./herror");
function integer_rule(min, max) {
    return {
        expected: `a whole number from ${min} to ${max}`,
        test: (value) => typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max,
    };
}
function choice_rule(...choices) {
    return { expected: choices.map((choice) => `'${choice}'`).join(' or '), test: (value) => choices.includes(value) };
}
function instance_rule(type, expected) {
    return { expected, test: (value) => value instanceof type };
}
exports.STRING_RULE = { expected: 'a string', test: (value) => typeof value === 'string' };
exports.BOOLEAN_RULE = { expected: 'true or false', test: (value) => typeof value === 'boolean' };
exports.FUNCTION_RULE = { expected: 'a function', test: (value) => typeof value === 'function' };
exports.OBJECT_RULE = { expected: 'an object', test: (value) => typeof value === 'object' && value !== null };
exports.SIGNAL_RULE = instance_rule(AbortSignal, 'an AbortSignal');
exports.LIMIT_RULE = {
    expected: 'a whole number above 0, or Infinity',
    test: (value) => value === Infinity || (Number.isSafeInteger(value) && value > 0),
};
exports.TIMEOUT_RULE = integer_rule(0, 2 ** 31 - 1);
const NO_OPTIONS = (0, herror_1.h_ok)(Object.freeze({}));
function is_record(value) {
    return Object.prototype.toString.call(value) === '[object Object]';
}
function option_names(options, rules) {
    const own = Object.keys(options);
    if (Object.getPrototypeOf(options) === Object.prototype)
        return own;
    return own.concat(Object.keys(rules).filter((key) => key in options && !own.includes(key)));
}
function options_read(func, options, rules) {
    if (options === undefined || options === null)
        return NO_OPTIONS;
    try {
        if (!is_record(options))
            return (0, herror_1.invalid_param)(func, 'options', 'an object', options);
        const copy = {};
        for (const key of option_names(options, rules)) {
            if (!Object.hasOwn(rules, key)) {
                return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, `there is no option ${(0, herror_1.quoted)(key)}; the options are ${Object.keys(rules).join(', ')}`);
            }
            const value = options[key];
            if (value === undefined)
                continue;
            if (!rules[key].test(value))
                return (0, herror_1.invalid_param)(func, `option ${key}`, rules[key].expected, value);
            copy[key] = value;
        }
        return (0, herror_1.h_ok)(copy);
    }
    catch (thrown) {
        return (0, herror_1.callback_failed)(func, 'reading the options', thrown);
    }
}
function options_pick(options, rules) {
    return Object.fromEntries(Object.entries(options).filter(([key]) => Object.hasOwn(rules, key)));
}
