"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.STOP_SIGNAL_RULE = exports.PORT_RULE = void 0;
exports.flags_read = flags_read;
exports.log_options_apply = log_options_apply;
const error_codes_1 = require("./error-codes");
const herror_1 = require("./herror");
const log_1 = require("./log");
const options_1 = require("./options");
function signal_numbers() {
    return require('node:os').constants.signals;
}
exports.PORT_RULE = (0, options_1.integer_rule)(0, 65535);
exports.STOP_SIGNAL_RULE = {
    expected: 'a signal that can be caught, such as SIGTERM',
    test: (name) => typeof name === 'string' && Object.hasOwn(signal_numbers(), name) && name !== 'SIGKILL' && name !== 'SIGSTOP',
};
function read_number(text) {
    return /^\d+(\.\d+)?$/.test(text) ? Number(text) : NaN;
}
function read_seconds(text) {
    return Number.isNaN(read_number(text)) ? NaN : Math.ceil(Number(`${text}e3`));
}
function read_signal(text) {
    const by_number = Object.entries(signal_numbers()).find(([, number]) => number === read_number(text));
    return by_number?.[0] ?? text.toUpperCase().replace(/^(?!SIG)/, 'SIG');
}
const FLAGS = new Map([
    ['-NHTTPport', { option: 'port', rule: exports.PORT_RULE, read: read_number }],
    ['-NHTTPhost', { option: 'host', rule: options_1.STRING_RULE }],
    ['-NHTTPmaxconn', { option: 'max_connections', rule: options_1.LIMIT_RULE, read: read_number }],
    ['-NHTTPtimeout', { option: 'timeout_ms', rule: { ...options_1.TIMEOUT_RULE, expected: 'seconds, from 0 to 2147483' }, read: read_seconds }],
    ['-NHTTPtsig', { option: 'stop_signal', rule: exports.STOP_SIGNAL_RULE, read: read_signal }],
    ['-NHTTPlog', { option: 'log_file', rule: options_1.STRING_RULE }],
    ['-NHTTPloglevel', { option: 'log_level', rule: log_1.LOG_LEVEL_RULE, read: (text) => text.toLowerCase() }],
]);
function flags_read(func, argv) {
    try {
        return read_arguments(func, argv);
    }
    catch (thrown) {
        return (0, herror_1.callback_failed)(func, 'reading argv', thrown);
    }
}
function read_arguments(func, argv) {
    if (!Array.isArray(argv) || !Array.from(argv).every((argument) => typeof argument === 'string')) {
        return (0, herror_1.invalid_param)(func, 'argv', 'an array of strings, such as process.argv', argv);
    }
    const options = {};
    for (let at = 0; at < argv.length; at++) {
        const name = argv[at];
        if (!name.startsWith('-NHTTP'))
            continue;
        const flag = FLAGS.get(name);
        if (flag === undefined) {
            const known = `the flags are ${[...FLAGS.keys()].join(', ')}, with a space before the value`;
            return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, `there is no flag ${(0, herror_1.quoted)(name.split('=')[0])}; ${known}`);
        }
        const text = argv[++at];
        if (!text || text.startsWith('-NHTTP'))
            return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, `${name} needs a value`);
        const value = flag.read ? flag.read(text) : text;
        if (!flag.rule.test(value))
            return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, `${name} must be ${flag.rule.expected}, not ${(0, herror_1.quoted)(text)}`);
        options[flag.option] = value;
    }
    return (0, herror_1.h_ok)(options);
}
function log_options_apply(options) {
    const opened = options.log_file === undefined ? herror_1.H_OK : (0, log_1.log_set_file)(options.log_file);
    return opened.ok && options.log_level !== undefined ? (0, log_1.log_set_level)(options.log_level) : opened;
}
