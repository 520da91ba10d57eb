"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.stack_of = stack_of;
exports.basic_challenge = basic_challenge;
exports.service_secured = service_secured;
exports.service_run = service_run;
const error_codes_1 = require("../error-codes");
const herror_1 = require("../herror");
const log_1 = require("../log");
const basic_auth_1 = require("../protocol/basic-auth");
const grammar_1 = require("../protocol/grammar");
function stack_of(thrown) {
    try {
        return thrown instanceof Error && typeof thrown.stack === 'string' ? thrown.stack : (0, herror_1.message_of)(thrown);
    }
    catch {
        return (0, herror_1.message_of)(thrown);
    }
}
function basic_challenge(realm) {
    return `Basic realm=${(0, grammar_1.quote)(realm)}, charset="UTF-8"`;
}
function service_secured(service, auth, realm) {
    return async (conn, req) => {
        const credentials = (0, basic_auth_1.basic_auth_decode)(req.headers.find('authorization'));
        if (credentials === null || (await auth(req, credentials.user, credentials.password)) !== true) {
            return conn.refuse(401, 'a valid user name and password are needed', `WWW-Authenticate: ${basic_challenge(realm())}\r\n`);
        }
        req.user = credentials.user;
        return service(conn, req);
    };
}
function log_failure(req, failure, abandoned) {
    try {
        const thrown = failure.code === error_codes_1.GENERAL_CALLBACK_FAILED && failure.cause instanceof Error ? failure.cause : null;
        const root = (0, herror_1.is_herror)(thrown?.cause) ? thrown.cause : failure;
        const from_exchange = root.code === error_codes_1.HSOCKET_ERROR_SEND || root.func === 'http_input_stream_read';
        const log = abandoned && from_exchange ? log_1.log_debug : log_1.log_error;
        log('%s %s: %s: %s', req.method, req.path, failure.func, thrown === null ? failure.message : stack_of(thrown));
    }
    catch {
        (0, log_1.log_error)('%s %s: the service failed with a value that cannot be read', req.method, req.path);
    }
}
function end_reply(conn, req, returned) {
    let failure = (0, herror_1.is_herror)(returned) ? returned : null;
    if (conn.state === 'streaming') {
        return conn.end('httpd_send_header', failure).then((ended) => {
            if (!ended.ok)
                log_failure(req, ended, conn.abandoned);
        });
    }
    const abandoned = conn.abandoned;
    failure ??= conn.failure;
    if (conn.state === 'open') {
        failure ??= (0, herror_1.h_error)('httpd', error_codes_1.GENERAL_INVALID_STATE, 'the service returned without a reply');
        conn.refuse(500, 'the service failed');
    }
    if (failure !== null)
        log_failure(req, failure, abandoned);
    return null;
}
function conclude(conn, req, returned) {
    const ending = end_reply(conn, req, returned);
    return req.cleanup === null ? ending : Promise.resolve(ending).then(req.cleanup);
}
function service_run(service, conn, req) {
    let returned;
    try {
        returned = service(conn, req);
        if ((0, herror_1.is_thenable)(returned)) {
            return Promise.resolve(returned).then((value) => conclude(conn, req, value), (thrown) => conclude(conn, req, (0, herror_1.callback_failed)('httpd', 'the service', thrown)));
        }
    }
    catch (thrown) {
        returned = (0, herror_1.callback_failed)('httpd', 'the service', thrown);
    }
    return conclude(conn, req, returned);
}
