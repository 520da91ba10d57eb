"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.HttpResponse = void 0;
const input_stream_1 = require("../input-stream");
const content_type_1 = require("../protocol/content-type");
class HttpResponse {
    status;
    reason;
    version;
    headers;
    url;
    buffered;
    stream;
    trailers;
    parsed_type = null;
    constructor(head, url, body, trailers) {
        const streamed = body instanceof input_stream_1.HttpInputStream;
        this.status = head.status;
        this.reason = head.reason;
        this.version = head.version;
        this.headers = head.headers;
        this.url = url;
        this.buffered = streamed ? null : body;
        this.stream = streamed ? body : null;
        this.trailers = trailers;
    }
    get content_type() {
        if (this.parsed_type === null) {
            const value = this.headers.find('content-type');
            if (value !== null)
                this.parsed_type = (0, content_type_1.content_type_parse)(value);
        }
        return this.parsed_type;
    }
    get in() {
        return (this.stream ??= input_stream_1.HttpInputStream.of(this.buffered, this.trailers));
    }
}
exports.HttpResponse = HttpResponse;
