"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.dispatch = dispatch;
const error_codes_1 = require("../error-codes");
const herror_1 = require("../herror");
const input_stream_1 = require("../input-stream");
const log_1 = require("../log");
const grammar_1 = require("../protocol/grammar");
const writer_1 = require("../protocol/writer");
const abort_1 = require("./abort");
const connect_1 = require("./connect");
const connection_1 = require("./connection");
const request_1 = require("./request");
const response_1 = require("./response");
const upload_1 = require("./upload");
const IDEMPOTENT = new Set(['GET', 'HEAD', 'OPTIONS', 'TRACE', 'PUT', 'DELETE']);
const MAX_INTERIM_RESPONSES = 1000;
const NO_BYTES = Buffer.alloc(0);
class Exchange {
    pool;
    request;
    resolve;
    stage = 'queued';
    queue_timer = null;
    cancel_connect = null;
    connection = null;
    upload = null;
    may_be_stale = false;
    received = 0;
    interim_responses = 0;
    head = null;
    refused = false;
    pieces = [];
    stream = null;
    awaited = true;
    constructor(pool, request, resolve) {
        this.pool = pool;
        this.request = request;
        this.resolve = resolve;
    }
    start() {
        const { signal, pool_key, timeout_ms } = this.request;
        if (signal !== null) {
            if (signal.aborted)
                return this.abort();
            (0, abort_1.abort_watch)(signal, this);
        }
        if (this.pool.acquire(pool_key, this) || timeout_ms === 0)
            return;
        const message = `no connection became free within ${timeout_ms} ms (options max_connections and timeout_ms)`;
        this.queue_timer = setTimeout(() => this.fail(error_codes_1.HSOCKET_ERROR_TIMEOUT, message), timeout_ms);
    }
    abort() {
        this.fail(error_codes_1.HSOCKET_ERROR_ABORTED, 'the call was aborted', this.request.signal?.reason);
    }
    on_place(connection) {
        if (this.queue_timer !== null)
            clearTimeout(this.queue_timer);
        if (connection === null)
            return this.open();
        this.stage = 'checking';
        this.connection = connection;
        this.may_be_stale = true;
        connection.owner = this;
        connection.socket.ref();
        this.pool.after_poll(this);
    }
    on_polled() {
        if (this.stage === 'checking')
            this.send(this.connection);
    }
    on_data(connection, bytes) {
        if (this.stage === 'checking')
            this.open();
        else if (this.stage === 'running') {
            this.may_be_stale = false;
            connection.parser.push(bytes);
            this.read(connection);
        }
    }
    on_close(connection, error) {
        const { method, body } = this.request;
        if (this.stage === 'checking' || (this.may_be_stale && IDEMPOTENT.has(method) && !(0, request_1.is_source)(body)))
            this.open();
        else if (this.stage === 'running' && error === null) {
            connection.parser.push_end();
            this.read(connection);
            if (this.stage === 'draining')
                this.broken(connection, null);
        }
        else
            this.broken(connection, error);
    }
    on_timeout(connection) {
        if (this.stage === 'checking')
            return;
        const sending = this.is_sending(connection) && this.upload?.state !== 'stopped';
        if (!sending && !this.awaited)
            return;
        const what = sending ? 'no more of the request could be sent' : this.head === null ? 'no response came' : 'no more of the body came';
        this.fail(error_codes_1.HSOCKET_ERROR_TIMEOUT, `${what} for ${this.request.timeout_ms} ms (option timeout_ms)`);
    }
    resume() {
        if (this.awaited || this.connection === null)
            return;
        this.awaited = true;
        this.connection.socket.setTimeout(this.request.timeout_ms).ref().resume();
    }
    cancel() {
        this.fail(error_codes_1.HSOCKET_ERROR_ABORTED, 'the response was closed before its end');
    }
    open() {
        const { func, target, connect_timeout_ms } = this.request;
        this.upload?.stop((0, request_1.request_error)(this.request, error_codes_1.HSOCKET_ERROR_SEND, 'the connection closed'));
        this.connection?.destroy();
        this.connection = this.upload = null;
        this.may_be_stale = false;
        this.stage = 'connecting';
        this.cancel_connect = (0, connect_1.connect)(func, target.url.host, target.url.port, connect_timeout_ms, (socket) => {
            if (socket.ok)
                this.send((this.connection = new connection_1.Connection(socket.value, this.pool.settings, this)));
            else
                this.fail(socket.code, socket.message, socket.cause);
        });
    }
    send(connection) {
        const { request } = this;
        const { method, body } = request;
        const head = `${method} ${request.target.url.context} HTTP/1.1\r\n${request.headers.to_text()}\r\n`;
        this.stage = 'running';
        connection.parser.request_method = method;
        connection.socket.setTimeout(request.timeout_ms);
        if ((0, request_1.is_source)(body) || request.framing === 'chunked' || (0, upload_1.expects_continue)(request) || (request.on_progress !== null && body.length > 0)) {
            this.upload = new upload_1.Upload(connection.socket, request, head, (result) => this.on_uploaded(connection, result));
        }
        else
            (0, writer_1.write_message)(connection.socket, head, body);
    }
    on_uploaded(connection, result) {
        if (!result.ok)
            this.fail(result.code, result.message, result.cause);
        else if (this.stage === 'draining')
            this.close_when_flushed(connection);
        else if (!this.awaited)
            connection.socket.unref();
    }
    is_sending(connection) {
        return !connection.flushed || (this.upload !== null && this.upload.state !== 'sent');
    }
    read(connection) {
        const { parser } = connection;
        for (;;) {
            switch (parser.next()) {
                case 'head':
                    this.on_head(connection, parser.head);
                    if (this.head === null && ++this.interim_responses > MAX_INTERIM_RESPONSES) {
                        return this.fail(error_codes_1.GENERAL_LIMIT_EXCEEDED, `the server sent more than ${MAX_INTERIM_RESPONSES} interim (1xx) responses`);
                    }
                    break;
                case 'data':
                    if (this.stream === null)
                        this.pieces.push(parser.data);
                    else
                        this.feed(connection, this.stream, parser.data);
                    if (this.request.on_progress !== null && !this.report(parser.data.length))
                        return;
                    break;
                case 'end':
                    if (this.head !== null)
                        return this.on_response_end(connection, this.head);
                    break;
                case 'more':
                    if (this.head !== null && this.stream === null)
                        this.deliver_streaming(connection, this.head);
                    return;
                case 'closed':
                    return this.broken(connection, null);
                case 'error':
                    if (this.head !== null && this.stream === null)
                        this.deliver_streaming(connection, this.head);
                    return this.fail(parser.error.code, parser.error.message);
            }
        }
    }
    report(length) {
        const reported = (0, request_1.report_progress)(this.request, 'receive', (this.received += length), this.head.framing);
        if (!reported.ok)
            this.fail(reported.code, reported.message, reported.cause);
        return this.stage !== 'over';
    }
    on_head(connection, head) {
        if (head.status >= 200 || head.status === 101) {
            this.head = head;
            this.refused = (head.status >= 300 || head.status === 101) && this.is_sending(connection);
        }
        else if (head.status === 100)
            this.upload?.proceed();
    }
    deliver_streaming(connection, head) {
        const stream = (this.stream = new input_stream_1.HttpInputStream(this));
        if (!this.refused)
            this.upload?.proceed();
        else if (this.upload?.state === 'held')
            this.stop_sending(this.answered_early(head));
        this.stop_awaiting(connection);
        for (const piece of this.pieces.splice(0))
            this.feed(connection, stream, piece);
        this.resolve((0, herror_1.h_ok)(new response_1.HttpResponse(head, this.request.target.href, stream, null)));
    }
    feed(connection, stream, piece) {
        if (this.awaited)
            this.stop_awaiting(connection);
        if (!stream.push(piece))
            connection.socket.pause();
    }
    stop_awaiting(connection) {
        this.awaited = false;
        if (this.upload?.state !== 'sending')
            connection.socket.unref();
    }
    on_response_end(connection, head) {
        const { pieces, request, stream } = this;
        const { parser, socket } = connection;
        if (stream === null) {
            const body = pieces.length > 1 ? Buffer.concat(pieces) : (pieces[0] ?? NO_BYTES);
            this.resolve((0, herror_1.h_ok)(new response_1.HttpResponse(head, request.target.href, body, parser.trailers)));
        }
        else {
            stream.end(parser.trailers);
            socket.resume();
        }
        if (!this.refused && !this.is_sending(connection)) {
            const closing = (0, grammar_1.token_list)(request.headers.find('connection')).includes('close');
            const reusable = head.keep_alive && !closing && parser.pending_bytes === 0 && this.pool.settings.keep_alive;
            this.finish(reusable ? this.pool.idle_ms(head.headers) : 0);
        }
        else if (this.refused || this.upload?.state === 'held') {
            this.stop_sending(this.answered_early(head));
            this.finish(0);
        }
        else {
            this.stage = 'draining';
            if (this.upload?.state !== 'sending')
                this.close_when_flushed(connection);
        }
    }
    answered_early(head) {
        return (0, request_1.request_error)(this.request, error_codes_1.HSOCKET_ERROR_SEND, `the server answered ${head.status} before the body had been sent`);
    }
    close_when_flushed(connection) {
        connection.socket.end(() => {
            if (!connection.socket.destroyed)
                this.finish(0);
        });
    }
    broken(connection, error) {
        const how = error === null ? 'the server closed the connection' : `the connection failed (${error.message})`;
        const cause = error ?? undefined;
        if (this.head !== null && this.stage === 'running')
            this.fail(error_codes_1.STREAM_ERROR_SOCKET_ERROR, `${how} before the end of the body`, cause);
        else if (this.is_sending(connection))
            this.fail(error_codes_1.HSOCKET_ERROR_SEND, `${how} while the request was being sent`, cause);
        else if (this.stage === 'draining')
            this.finish(0);
        else
            this.fail(error_codes_1.HSOCKET_ERROR_RECEIVE, `${how} before a response came`, cause);
    }
    fail(code, message, cause) {
        if (this.stage === 'over')
            return;
        const error = (0, request_1.request_error)(this.request, code, message, cause);
        this.stop_sending(error);
        if (this.stage === 'draining')
            (0, log_1.log_warn)('%s', error.message);
        else if (this.stream !== null)
            this.stream.fail(error);
        else
            this.resolve(error);
        this.finish(0);
    }
    stop_sending(reason) {
        const { upload, request } = this;
        const { body } = request;
        upload?.stop(reason);
        if ((0, request_1.is_source)(body) && upload?.state !== 'sent')
            queueMicrotask(() => body.discard(reason));
    }
    finish(idle_ms) {
        const { connection, pool, request, stage } = this;
        if (stage === 'over')
            return;
        this.stage = 'over';
        this.connection = null;
        if (request.signal !== null)
            (0, abort_1.abort_unwatch)(request.signal, this);
        if (stage === 'queued') {
            if (this.queue_timer !== null)
                clearTimeout(this.queue_timer);
            pool.leave_queue(request.pool_key, this);
            return;
        }
        if (stage === 'connecting')
            this.cancel_connect?.();
        if (idle_ms === 0)
            connection?.destroy();
        pool.release(request.pool_key, idle_ms === 0 ? null : connection, idle_ms);
    }
}
function dispatch(pool, request) {
    return new Promise((resolve) => new Exchange(pool, request, resolve).start());
}
