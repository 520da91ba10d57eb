"use strict";
var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __exportStar = (this && this.__exportStar) || function(m, exports) {
    for (var p in m) if (p !== "default" && !Object.prototype.hasOwnProperty.call(exports, p)) __createBinding(exports, m, p);
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.hurl_parse = exports.httpd_set_header = exports.httpd_send_header = exports.httpd_send = exports.httpd_add_header = exports.httpd_start = exports.httpd_run = exports.httpd_register_secure = exports.httpd_register_default = exports.httpd_register = exports.httpd_new = exports.httpd_init = exports.httpd_destroy = exports.http_output_stream_write = exports.http_input_stream_read_all = exports.http_input_stream_read = exports.http_input_stream_close = exports.httpc_set_header = exports.httpc_request = exports.httpc_post_end = exports.httpc_post_begin = exports.httpc_post = exports.httpc_new = exports.httpc_get = exports.httpc_free = exports.httpc_add_header = void 0;
__exportStar(require("./common"), exports);
var client_1 = require("./client/client");
Object.defineProperty(exports, "httpc_add_header", { enumerable: true, get: function () { return client_1.httpc_add_header; } });
Object.defineProperty(exports, "httpc_free", { enumerable: true, get: function () { return client_1.httpc_free; } });
Object.defineProperty(exports, "httpc_get", { enumerable: true, get: function () { return client_1.httpc_get; } });
Object.defineProperty(exports, "httpc_new", { enumerable: true, get: function () { return client_1.httpc_new; } });
Object.defineProperty(exports, "httpc_post", { enumerable: true, get: function () { return client_1.httpc_post; } });
Object.defineProperty(exports, "httpc_post_begin", { enumerable: true, get: function () { return client_1.httpc_post_begin; } });
Object.defineProperty(exports, "httpc_post_end", { enumerable: true, get: function () { return client_1.httpc_post_end; } });
Object.defineProperty(exports, "httpc_request", { enumerable: true, get: function () { return client_1.httpc_request; } });
Object.defineProperty(exports, "httpc_set_header", { enumerable: true, get: function () { return client_1.httpc_set_header; } });
var input_stream_1 = require("./input-stream");
Object.defineProperty(exports, "http_input_stream_close", { enumerable: true, get: function () { return input_stream_1.http_input_stream_close; } });
Object.defineProperty(exports, "http_input_stream_read", { enumerable: true, get: function () { return input_stream_1.http_input_stream_read; } });
Object.defineProperty(exports, "http_input_stream_read_all", { enumerable: true, get: function () { return input_stream_1.http_input_stream_read_all; } });
var output_stream_1 = require("./output-stream");
Object.defineProperty(exports, "http_output_stream_write", { enumerable: true, get: function () { return output_stream_1.http_output_stream_write; } });
var httpd_1 = require("./server/httpd");
Object.defineProperty(exports, "httpd_destroy", { enumerable: true, get: function () { return httpd_1.httpd_destroy; } });
Object.defineProperty(exports, "httpd_init", { enumerable: true, get: function () { return httpd_1.httpd_init; } });
Object.defineProperty(exports, "httpd_new", { enumerable: true, get: function () { return httpd_1.httpd_new; } });
Object.defineProperty(exports, "httpd_register", { enumerable: true, get: function () { return httpd_1.httpd_register; } });
Object.defineProperty(exports, "httpd_register_default", { enumerable: true, get: function () { return httpd_1.httpd_register_default; } });
Object.defineProperty(exports, "httpd_register_secure", { enumerable: true, get: function () { return httpd_1.httpd_register_secure; } });
Object.defineProperty(exports, "httpd_run", { enumerable: true, get: function () { return httpd_1.httpd_run; } });
Object.defineProperty(exports, "httpd_start", { enumerable: true, get: function () { return httpd_1.httpd_start; } });
var reply_1 = require("./server/reply");
Object.defineProperty(exports, "httpd_add_header", { enumerable: true, get: function () { return reply_1.httpd_add_header; } });
Object.defineProperty(exports, "httpd_send", { enumerable: true, get: function () { return reply_1.httpd_send; } });
Object.defineProperty(exports, "httpd_send_header", { enumerable: true, get: function () { return reply_1.httpd_send_header; } });
Object.defineProperty(exports, "httpd_set_header", { enumerable: true, get: function () { return reply_1.httpd_set_header; } });
var url_1 = require("./url");
Object.defineProperty(exports, "hurl_parse", { enumerable: true, get: function () { return url_1.hurl_parse; } });
