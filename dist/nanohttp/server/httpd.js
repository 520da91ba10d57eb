"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.server_default = server_default;
exports.service_path = service_path;
exports.server_register = server_register;
exports.server_run = server_run;
exports.httpd_init = httpd_init;
exports.httpd_new = httpd_new;
exports.httpd_register = httpd_register;
exports.httpd_register_secure = httpd_register_secure;
exports.httpd_register_default = httpd_register_default;
exports.httpd_start = httpd_start;
exports.httpd_run = httpd_run;
exports.httpd_destroy = httpd_destroy;
const error_codes_1 = require("../error-codes");
const flags_1 = require("../flags");
const herror_1 = require("../herror");
const options_1 = require("../options");
const options_2 = require("./options");
const request_1 = require("./request");
const server_1 = require("./server");
const service_1 = require("./service");
let default_server = null;
function server_default() {
    if (default_server === null || default_server.stopping)
        default_server = new server_1.HttpServer();
    return default_server;
}
function server_of(func, server) {
    if (server === undefined)
        return (0, herror_1.h_ok)(server_default());
    return server instanceof server_1.HttpServer ? (0, herror_1.h_ok)(server) : (0, herror_1.invalid_param)(func, 'server', "a server from httpd_new, or a SOAP server's .http", server);
}
function service_path(func, path) {
    if (typeof path === 'string' && /^\/[^?#]*$/.test(path))
        return (0, herror_1.h_ok)((0, request_1.path_decode)(path));
    return (0, herror_1.invalid_param)(func, 'the path', "a string that starts with '/' and has no query", path);
}
function server_register(func, server, path, service) {
    const owner = server_of(func, server);
    if (!owner.ok)
        return owner;
    if (typeof service !== 'function')
        return (0, herror_1.invalid_param)(func, 'service', 'a function', service);
    const destroyed = owner.value.check_alive(func);
    if (destroyed !== null)
        return destroyed;
    if (path === null)
        owner.value.default_service = service;
    else if (owner.value.services.has(path))
        return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, `${(0, herror_1.quoted)(path)} has a service already`);
    else
        owner.value.services.set(path, service);
    return herror_1.H_OK;
}
async function server_run(func, server) {
    const signals = server.settings.stop_signal ? [server.settings.stop_signal] : ['SIGINT', 'SIGTERM'];
    const release = () => signals.forEach((signal) => process.off(signal, stop));
    const stop = () => {
        release();
        void server.stop(func);
    };
    signals.forEach((signal) => process.on(signal, stop));
    const started = await server.start(func);
    const result = started.ok ? await server.stopped : started;
    release();
    return result;
}
function httpd_init(argv) {
    const flags = (0, flags_1.flags_read)('httpd_init', argv);
    return flags.ok ? server_default().configure('httpd_init', flags.value) : flags;
}
function httpd_new(options) {
    const read = (0, options_1.options_read)('httpd_new', options, options_2.HTTP_SERVER_RULES);
    if (!read.ok)
        return read;
    const server = new server_1.HttpServer();
    const configured = server.configure('httpd_new', read.value);
    return configured.ok ? (0, herror_1.h_ok)(server) : configured;
}
function httpd_register(path, service, server) {
    const checked = service_path('httpd_register', path);
    return checked.ok ? server_register('httpd_register', server, checked.value, service) : checked;
}
function httpd_register_secure(path, service, auth, server) {
    const func = 'httpd_register_secure';
    const checked = service_path(func, path);
    if (!checked.ok)
        return checked;
    if (typeof service !== 'function')
        return (0, herror_1.invalid_param)(func, 'service', 'a function', service);
    if (typeof auth !== 'function')
        return (0, herror_1.invalid_param)(func, 'auth', 'a function', auth);
    const owner = server_of(func, server);
    if (!owner.ok)
        return owner;
    return server_register(func, owner.value, checked.value, (0, service_1.service_secured)(service, auth, () => owner.value.settings.realm));
}
function httpd_register_default(service, server) {
    return server_register('httpd_register_default', server, null, service);
}
async function httpd_start(server) {
    const owner = server_of('httpd_start', server);
    return owner.ok ? owner.value.start('httpd_start') : owner;
}
async function httpd_run(server) {
    const owner = server_of('httpd_run', server);
    return owner.ok ? server_run('httpd_run', owner.value) : owner;
}
async function httpd_destroy(server) {
    if (server === undefined && default_server !== null)
        return default_server.stop('httpd_destroy');
    const owner = server_of('httpd_destroy', server);
    return owner.ok ? owner.value.stop('httpd_destroy') : owner;
}
