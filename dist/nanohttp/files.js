"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.FileWriter = void 0;
exports.file_error = file_error;
exports.check_filename = check_filename;
exports.file_size = file_size;
exports.file_changed = file_changed;
exports.file_pump = file_pump;
exports.unique_name = unique_name;
exports.file_move = file_move;
const node_fs_1 = __importDefault(require("node:fs"));
const error_codes_1 = require("./error-codes");
const herror_1 = require("./herror");
const BLOCK_BYTES = 1024 * 1024;
const MAX_BLOCK_PIECES = 512;
function file_error(func, code, what, thrown) {
    return (0, herror_1.h_error)(func, code, `${what}: ${(0, herror_1.message_of)(thrown).replace(/^(E[A-Z]+: [^,]*),[^]*/, '$1')}`, thrown);
}
function check_filename(func, filename) {
    return typeof filename === 'string' && filename !== '' ? null : (0, herror_1.invalid_param)(func, 'filename', 'the path of a file', filename);
}
function file_size(func, filename) {
    try {
        const stats = node_fs_1.default.statSync(filename);
        if (!stats.isFile())
            return (0, herror_1.h_error)(func, error_codes_1.FILE_ERROR_OPEN, `${(0, herror_1.quoted)(filename, 300)} is not a regular file`);
        node_fs_1.default.accessSync(filename, node_fs_1.default.constants.R_OK);
        return (0, herror_1.h_ok)(stats.size);
    }
    catch (thrown) {
        return file_error(func, error_codes_1.FILE_ERROR_OPEN, `cannot open ${(0, herror_1.quoted)(filename, 300)}`, thrown);
    }
}
function file_changed(func, filename, size, now) {
    return (0, herror_1.h_error)(func, error_codes_1.FILE_ERROR_READ, `${(0, herror_1.quoted)(filename, 300)} has ${now < size ? `shrunk to ${now}` : 'grown'} from ${size} bytes`);
}
async function file_pump(func, filename, size, sink) {
    let file = null;
    try {
        file = await node_fs_1.default.promises.open(filename, 'r');
        const blocks = [];
        let sending = herror_1.H_OK;
        for (let done = 0, turn = 0;; turn ^= 1) {
            const block = (blocks[turn] ??= Buffer.allocUnsafeSlow(Math.min(BLOCK_BYTES, size + 1)));
            const { bytesRead } = await file.read(block, 0, block.length, done);
            const sent = await sending;
            done += bytesRead;
            if (!sent.ok)
                return sent;
            if (bytesRead === 0 || done > size)
                return done === size ? herror_1.H_OK : file_changed(func, filename, size, done);
            sending = sink(func, block.subarray(0, bytesRead));
        }
    }
    catch (thrown) {
        return file_error(func, file === null ? error_codes_1.FILE_ERROR_OPEN : error_codes_1.FILE_ERROR_READ, `cannot read ${(0, herror_1.quoted)(filename, 300)}`, thrown);
    }
    finally {
        await file?.close().catch(() => { });
    }
}
class FileWriter {
    func;
    what;
    size = 0;
    pieces = [];
    pending_bytes = 0;
    file = null;
    writing;
    constructor(func, filename, flags, what) {
        this.func = func;
        this.what = what;
        this.writing = this.attempt(async () => void (this.file = await node_fs_1.default.promises.open(filename, flags)));
    }
    write(bytes) {
        if (bytes.length > 0)
            this.pieces.push(bytes);
        this.size += bytes.length;
        this.pending_bytes += bytes.length;
        return this.pending_bytes < BLOCK_BYTES && this.pieces.length < MAX_BLOCK_PIECES ? herror_1.H_OK : this.flush();
    }
    async close() {
        await this.flush();
        const written = await this.writing;
        const closed = await this.attempt(async () => this.file?.close());
        return written.ok ? closed : written;
    }
    async flush() {
        const before = await this.writing;
        let pieces = this.pieces.splice(0);
        let left = this.pending_bytes;
        this.pending_bytes = 0;
        if (!before.ok)
            return before;
        this.writing = this.attempt(async () => {
            while (left > 0) {
                const { bytesWritten } = await this.file.writev(pieces);
                left -= bytesWritten;
                if (left > 0)
                    pieces = [Buffer.concat(pieces).subarray(bytesWritten)];
            }
        });
        return herror_1.H_OK;
    }
    attempt(step) {
        return step().then(() => herror_1.H_OK, (thrown) => file_error(this.func, error_codes_1.FILE_ERROR_WRITE, `cannot write ${this.what}`, thrown));
    }
}
exports.FileWriter = FileWriter;
function unique_name() {
    return require('node:crypto').randomUUID();
}
async function file_move(from, to) {
    try {
        return await node_fs_1.default.promises.rename(from, to);
    }
    catch (thrown) {
        if (thrown.code !== 'EXDEV')
            throw thrown;
    }
    const beside = `${to}.${unique_name().slice(0, 8)}`;
    try {
        await node_fs_1.default.promises.copyFile(from, beside, node_fs_1.default.constants.COPYFILE_EXCL);
        await node_fs_1.default.promises.rename(beside, to);
    }
    finally {
        await node_fs_1.default.promises.rm(beside, { force: true });
    }
    await node_fs_1.default.promises.rm(from, { force: true });
}
