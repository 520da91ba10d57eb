"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.HttpRequest = void 0;
exports.path_decode = path_decode;
exports.is_valid_target = is_valid_target;
const input_stream_1 = require("../input-stream");
const content_type_1 = require("../protocol/content-type");
const ABSOLUTE_FORM = /^https?:\/\/((?:\[[0-9a-z:.%]+\]|[a-z0-9\-._~!$&'()*+;=%]+)(?::\d*)?)(?=[/?]|$)/i;
const RAW_BYTE = /[\x80-\xff]/g;
function escape_raw_bytes(text) {
    return text.replace(RAW_BYTE, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
}
function path_decode(path) {
    try {
        return path.includes('%') ? decodeURI(path) : path;
    }
    catch {
        return path;
    }
}
function is_valid_target(method, target) {
    return target.startsWith('/') || ABSOLUTE_FORM.test(target) || (method === 'OPTIONS' && target === '*');
}
class HttpRequest {
    peer;
    method;
    target;
    path;
    version;
    headers;
    user = null;
    buffered = null;
    input = null;
    cleanup = null;
    constructor(head, peer) {
        this.peer = peer;
        this.method = head.method;
        this.target = head.target;
        this.version = head.version;
        this.headers = head.headers;
        const local = head.target.startsWith('/') ? head.target : head.target.replace(ABSOLUTE_FORM, '');
        const query = local.indexOf('?');
        this.path = path_decode(escape_raw_bytes(query < 0 ? local : local.slice(0, query))) || '/';
    }
    after_service(step) {
        const before = this.cleanup;
        this.cleanup = before === null ? step : () => before().then(step);
    }
    get in() {
        return (this.input ??= input_stream_1.HttpInputStream.of(this.buffered ?? Buffer.alloc(0)));
    }
    get query() {
        const start = this.target.indexOf('?');
        return new URLSearchParams(start < 0 ? '' : escape_raw_bytes(this.target.slice(start)));
    }
    get host() {
        return ABSOLUTE_FORM.exec(this.target)?.[1] ?? this.headers.find('host');
    }
    get content_type() {
        const value = this.headers.find('content-type');
        return value === null ? null : (0, content_type_1.content_type_parse)(value);
    }
    get peer_address() {
        return this.peer.address;
    }
    get peer_port() {
        return this.peer.port;
    }
}
exports.HttpRequest = HttpRequest;
