"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.HttpServer = void 0;
const node_net_1 = require("node:net");
const error_codes_1 = require("../error-codes");
const flags_1 = require("../flags");
const herror_1 = require("../herror");
const log_1 = require("../log");
const connection_1 = require("./connection");
const options_1 = require("./options");
const service_1 = require("./service");
const BIND_CAUSES = {
    EADDRINUSE: 'the port is in use (option port, flag -NHTTPport)',
    EACCES: 'this process may not use the port (option port, flag -NHTTPport)',
    EADDRNOTAVAIL: 'this machine has no such address (option host, flag -NHTTPhost)',
};
const BACKLOG = 8192;
class HttpServer {
    settings = options_1.HTTP_SERVER_DEFAULTS;
    services = new Map();
    default_service = null;
    stopping = false;
    stopped;
    started = null;
    listener = null;
    connections = new Set();
    admitted = 0;
    running_services = 0;
    on_drained = null;
    on_stopped;
    constructor() {
        this.stopped = new Promise((resolve) => (this.on_stopped = resolve));
    }
    configure(func, options) {
        if (this.started !== null)
            return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_STATE, 'the server has started; set its options first');
        const logging = (0, flags_1.log_options_apply)(options);
        if (logging.ok)
            this.settings = { ...this.settings, ...options };
        return logging;
    }
    check_alive(func) {
        return this.stopping ? (0, herror_1.h_error)(func, error_codes_1.HSOCKET_ERROR_NOT_INITIALIZED, 'the server has been destroyed') : null;
    }
    async start(func) {
        const result = await (this.check_alive(func) ?? (this.started ??= this.listen(func)));
        if (!result.ok && !this.stopping)
            this.started = null;
        return result;
    }
    stop(func) {
        if (!this.stopping) {
            this.stopping = true;
            void this.drain(func).then(this.on_stopped);
        }
        return this.stopped;
    }
    dispatch(conn, request) {
        const service = this.services.get(request.path) ?? this.default_service;
        if (service === null) {
            if (request.target === '*')
                conn.send('httpd', 200, '');
            else
                conn.refuse(404, `there is no service at ${(0, herror_1.quoted)(request.path)}`);
            return;
        }
        const running = (0, service_1.service_run)(service, conn, request);
        if (running === null)
            return;
        this.running_services++;
        void running.then(() => {
            this.running_services--;
            this.check_drained();
        });
    }
    listen(func) {
        const { host, port } = this.settings;
        return new Promise((resolve) => {
            const failed = (thrown) => {
                const cause = BIND_CAUSES[thrown.code ?? ''];
                const message = `cannot listen on ${host ?? 'all interfaces'}, port ${port}: ${cause ?? (0, herror_1.message_of)(thrown)}`;
                resolve((0, herror_1.h_error)(func, cause === undefined ? error_codes_1.HSOCKET_ERROR_LISTEN : error_codes_1.HSOCKET_ERROR_BIND, message, thrown));
            };
            const listener = (0, node_net_1.createServer)({ allowHalfOpen: true, noDelay: true }, (socket) => this.accept(socket));
            listener.on('error', (error) => (listener.listening ? (0, log_1.log_error)('cannot accept a connection: %s', error.message) : failed(error)));
            try {
                listener.listen({ host, port, backlog: BACKLOG }, () => {
                    const address = listener.address();
                    this.listener = listener;
                    (0, log_1.log_info)('listening on %s, port %d', address.address, address.port);
                    resolve((0, herror_1.h_ok)({ port: address.port }));
                });
            }
            catch (thrown) {
                failed(thrown);
            }
        });
    }
    accept(socket) {
        const limit = this.settings.max_connections;
        const admitted = this.admitted < limit;
        const connection = new connection_1.ServerConnection(socket, this);
        this.connections.add(connection);
        socket.on('close', () => {
            this.connections.delete(connection);
            if (admitted)
                this.admitted--;
            this.check_drained();
        });
        if (admitted)
            this.admitted++;
        else
            connection.refuse(503, `the server has ${limit} connections (option max_connections)`);
    }
    check_drained() {
        if (this.connections.size === 0 && this.running_services === 0)
            this.on_drained?.();
    }
    async drain(func) {
        await this.started;
        this.listener?.close();
        for (let turn = 0; turn < 2; turn++)
            await new Promise((resolve) => setImmediate(resolve));
        for (const connection of this.connections)
            connection.stop();
        const limit = this.settings.stop_timeout_ms;
        let timer;
        const in_time = await new Promise((resolve) => {
            this.on_drained = () => resolve(true);
            if (limit > 0)
                timer = setTimeout(resolve, limit, false);
            this.check_drained();
        });
        clearTimeout(timer);
        (0, log_1.log_info)('stopped');
        if (in_time)
            return herror_1.H_OK;
        const running = this.running_services > 0 || [...this.connections].some((connection) => connection.busy);
        for (const connection of this.connections)
            connection.reply_cut();
        if (!running)
            return herror_1.H_OK;
        const message = `requests still running after ${limit} ms were cut (option stop_timeout_ms)`;
        (0, log_1.log_warn)('%s', message);
        return (0, herror_1.h_error)(func, error_codes_1.HSOCKET_ERROR_TIMEOUT, message);
    }
}
exports.HttpServer = HttpServer;
