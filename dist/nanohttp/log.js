"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.LOG_LEVEL_RULE = void 0;
exports.log_get_level = log_get_level;
exports.log_set_level = log_set_level;
exports.log_set_file = log_set_file;
exports.log_set_handler = log_set_handler;
exports.log_verbose = log_verbose;
exports.log_debug = log_debug;
exports.log_info = log_info;
exports.log_warn = log_warn;
exports.log_error = log_error;
exports.log_fatal = log_fatal;
const node_fs_1 = require("node:fs");
const error_codes_1 = require("./error-codes");
const herror_1 = require("./herror");
const options_1 = require("./options");
const printf_1 = require("./printf");
const LEVELS = ['verbose', 'debug', 'info', 'warn', 'error', 'fatal', 'off'];
exports.LOG_LEVEL_RULE = (0, options_1.choice_rule)(...LEVELS);
let chosen_level = null;
let file = null;
let handler = null;
let logging = false;
function log_get_level() {
    return chosen_level ?? (file === null && handler === null ? 'off' : 'info');
}
function log_set_level(level) {
    if (!exports.LOG_LEVEL_RULE.test(level))
        return (0, herror_1.invalid_param)('log_set_level', 'level', exports.LOG_LEVEL_RULE.expected, level);
    chosen_level = level;
    return herror_1.H_OK;
}
function log_set_file(path) {
    if (path !== null && typeof path !== 'string')
        return (0, herror_1.invalid_param)('log_set_file', 'path', 'a string or null', path);
    try {
        const previous = file;
        file = path === null ? null : (0, node_fs_1.openSync)(path, 'a');
        if (previous !== null)
            (0, node_fs_1.closeSync)(previous);
        return herror_1.H_OK;
    }
    catch (thrown) {
        return (0, herror_1.h_error)('log_set_file', error_codes_1.FILE_ERROR_OPEN, `cannot open the log file: ${(0, herror_1.message_of)(thrown)}`, thrown);
    }
}
function log_set_handler(func) {
    if (func !== null && typeof func !== 'function')
        return (0, herror_1.invalid_param)('log_set_handler', 'func', 'a function or null', func);
    handler = func;
    return herror_1.H_OK;
}
function survive_stderr(error) {
    if (error && process.stderr.listenerCount('error') === 0)
        process.stderr.once('error', () => { });
}
function log(level, format, args) {
    if (logging || LEVELS.indexOf(level) < LEVELS.indexOf(log_get_level()))
        return;
    logging = true;
    try {
        const message = (0, herror_1.escape_controls)((0, printf_1.printf)(format, args).text);
        if (handler === null) {
            const line = `${new Date().toISOString()} ${level.toUpperCase()} ${message}\n`;
            if (file === null)
                process.stderr.write(line, survive_stderr);
            else
                (0, node_fs_1.writeSync)(file, line);
        }
        else {
            const returned = handler(level, message);
            if ((0, herror_1.is_thenable)(returned))
                returned.then(undefined, () => { });
        }
    }
    catch {
    }
    finally {
        logging = false;
    }
}
function log_verbose(format, ...args) {
    log('verbose', format, args);
}
function log_debug(format, ...args) {
    log('debug', format, args);
}
function log_info(format, ...args) {
    log('info', format, args);
}
function log_warn(format, ...args) {
    log('warn', format, args);
}
function log_error(format, ...args) {
    log('error', format, args);
}
function log_fatal(format, ...args) {
    log('fatal', format, args);
}
