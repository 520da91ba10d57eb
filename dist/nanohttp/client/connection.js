"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Connection = void 0;
const parser_1 = require("../protocol/parser");
class Connection {
    socket;
    owner;
    parser;
    expires = 0;
    write_error = null;
    write_done = null;
    constructor(socket, limits, owner) {
        this.socket = socket;
        this.owner = owner;
        this.parser = new parser_1.HttpParser('response', limits);
        this.outlive_write_errors();
        socket.on('data', (bytes) => this.owner?.on_data(this, bytes));
        socket.on('end', () => this.owner?.on_close(this, this.write_error?.code === 'EPIPE' ? null : this.write_error));
        socket.on('error', (error) => this.owner?.on_close(this, error));
        socket.on('timeout', () => this.on_timeout());
        socket.on('close', () => {
            if (this.write_error !== null)
                this.write_done?.(this.write_error);
        });
    }
    get flushed() {
        return this.socket.writableLength === 0 && this.write_error === null;
    }
    destroy() {
        this.owner = null;
        this.socket.destroy();
    }
    on_timeout() {
        const { owner, socket } = this;
        const traffic = () => socket.bytesRead + socket.bytesWritten - socket.writableLength;
        const before = traffic();
        setImmediate(() => {
            if (this.owner === owner && traffic() === before)
                owner?.on_timeout(this);
        });
    }
    outlive_write_errors() {
        const socket = this.socket;
        const { _write: write, _writev: writev } = socket;
        const written = (error) => {
            const done = this.write_done;
            if (error && !socket.destroyed)
                this.write_error = error;
            else {
                this.write_done = null;
                done?.(error);
            }
        };
        socket._write = (chunk, encoding, done) => {
            this.write_done = done;
            write.call(socket, chunk, encoding, written);
        };
        socket._writev = (chunks, done) => {
            this.write_done = done;
            writev?.call(socket, chunks, written);
        };
    }
}
exports.Connection = Connection;
