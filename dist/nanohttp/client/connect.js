"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.connect = connect;
const node_dns_1 = __importDefault(require("node:dns"));
const node_net_1 = __importDefault(require("node:net"));
const error_codes_1 = require("../error-codes");
const herror_1 = require("../herror");
const HEAD_START_MS = 250;
const OUT_OF_SOCKETS = new Set(['EMFILE', 'ENFILE']);
function interleaved(found) {
    const first = found.filter(({ family }) => family === found[0].family);
    const second = found.filter(({ family }) => family !== found[0].family);
    return found.flatMap((_, at) => [first[at], second[at]]).flatMap((entry) => entry?.address ?? []);
}
function resolve_host(host, done) {
    if (node_net_1.default.isIP(host) !== 0)
        process.nextTick(done, null, [host]);
    else if (host === 'localhost')
        process.nextTick(done, null, ['127.0.0.1', '::1']);
    else {
        try {
            node_dns_1.default.lookup(host, { all: true }, (error, found) => done(error, error ? [] : interleaved(found)));
        }
        catch (thrown) {
            process.nextTick(done, thrown, []);
        }
    }
}
function connect(func, host, port, timeout_ms, done) {
    const attempts = new Set();
    const errors = [];
    let untried = null;
    let head_start;
    let over = false;
    const deadline = timeout_ms === 0 ? undefined : setTimeout(() => setImmediate(time_out), timeout_ms);
    function cancel() {
        over = true;
        clearTimeout(deadline);
        clearTimeout(head_start);
        for (const socket of attempts)
            socket.destroy();
    }
    function settle(result) {
        if (over)
            return;
        cancel();
        done(result);
    }
    function time_out() {
        const what = untried === null ? `${host} was not resolved` : 'no connection was made';
        settle((0, herror_1.h_error)(func, error_codes_1.HSOCKET_ERROR_TIMEOUT, `${what} within ${timeout_ms} ms (option connect_timeout_ms)`));
    }
    function give_up() {
        const code = OUT_OF_SOCKETS.has(errors[0].code) ? error_codes_1.HSOCKET_ERROR_CREATE : error_codes_1.HSOCKET_ERROR_CONNECT;
        settle((0, herror_1.h_error)(func, code, `cannot connect: ${errors.map(herror_1.message_of).join(', ')}`, errors[0]));
    }
    function try_next() {
        if (over)
            return;
        clearTimeout(head_start);
        const address = untried?.shift();
        if (address === undefined) {
            if (attempts.size === 0)
                give_up();
            return;
        }
        const socket = node_net_1.default.connect({ host: address, port, noDelay: true, allowHalfOpen: true });
        const on_error = (error) => {
            attempts.delete(socket);
            errors.push(error);
            try_next();
        };
        attempts.add(socket);
        socket.on('error', on_error).once('connect', () => {
            attempts.delete(socket);
            settle((0, herror_1.h_ok)(socket.off('error', on_error)));
        });
        if (untried?.length)
            head_start = setTimeout(try_next, HEAD_START_MS);
    }
    resolve_host(host, (error, addresses) => {
        untried = addresses;
        if (addresses.length > 0)
            try_next();
        else
            settle((0, herror_1.h_error)(func, error_codes_1.HSOCKET_ERROR_GET_HOSTNAME, `cannot resolve ${host}: ${(0, herror_1.message_of)(error ?? 'it has no address')}`, error ?? undefined));
    });
    return cancel;
}
