"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.temp_adopt = temp_adopt;
exports.temp_folder_new = temp_folder_new;
exports.temp_remove_now = temp_remove_now;
exports.temp_remove = temp_remove;
const node_fs_1 = __importDefault(require("node:fs"));
const node_path_1 = require("node:path");
const herror_1 = require("../herror");
const log_1 = require("../log");
const REMOVAL = { recursive: true, force: true };
const alive = new Set();
function remove_all() {
    for (const path of alive)
        temp_remove_now(path);
}
function forget(path) {
    alive.delete(path);
    if (alive.size === 0)
        process.off('exit', remove_all);
}
function temp_adopt(path) {
    if (alive.size === 0)
        process.on('exit', remove_all);
    alive.add(path);
}
function temp_folder_new(parent) {
    const folder = node_fs_1.default.mkdtempSync((0, node_path_1.join)((0, node_path_1.resolve)(parent ?? require('node:os').tmpdir()), 'csoap-'));
    temp_adopt(folder);
    return folder;
}
function temp_remove_now(path) {
    try {
        node_fs_1.default.rmSync(path, REMOVAL);
    }
    catch (thrown) {
        (0, log_1.log_warn)('cannot remove %s: %s', path, (0, herror_1.message_of)(thrown));
    }
    forget(path);
}
async function temp_remove(path) {
    await node_fs_1.default.promises.rm(path, REMOVAL).then(() => forget(path), () => temp_remove_now(path));
}
