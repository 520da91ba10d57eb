"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Attachments = exports.Part = void 0;
exports.bare_id = bare_id;
exports.part_name = part_name;
exports.attachments_free = attachments_free;
exports.mime_part_keep = mime_part_keep;
const node_path_1 = require("node:path");
const error_codes_1 = require("../error-codes");
const files_1 = require("../files");
const herror_1 = require("../herror");
const output_stream_1 = require("../output-stream");
const temp_files_1 = require("./temp-files");
function bare_id(id) {
    const text = id.trim();
    return text.startsWith('<') && text.endsWith('>') ? text.slice(1, -1).trim() : text;
}
class Part {
    header;
    id;
    location;
    content_type;
    filename = '';
    size = -1;
    data = null;
    temporary = false;
    constructor(header) {
        this.header = header;
        this.id = bare_id(header.find('content-id') ?? '');
        this.location = header.find('content-location') ?? '';
        this.content_type = header.find('content-type') || 'text/plain';
    }
}
exports.Part = Part;
function part_name(part) {
    return part.id === '' && part.location === '' ? 'a part' : `the part ${(0, herror_1.quoted)(part.id || part.location)}`;
}
class Attachments {
    parts = [];
    root_part = null;
    base = '';
    owned = [];
    freed = false;
    folder = null;
    files = 0;
    open(func, part, temp_dir) {
        try {
            if (this.folder === null)
                this.owned.push((this.folder = (0, temp_files_1.temp_folder_new)(temp_dir)));
        }
        catch (thrown) {
            return (0, files_1.file_error)(func, error_codes_1.FILE_ERROR_WRITE, 'cannot make a folder for the attachments (option temp_dir)', thrown);
        }
        part.filename = (0, node_path_1.join)(this.folder, `part-${++this.files}`);
        part.temporary = true;
        return (0, herror_1.h_ok)(new files_1.FileWriter(func, part.filename, 'wx', `${part_name(part)} to a temporary file (option temp_dir)`));
    }
    free() {
        for (const path of this.give_up())
            (0, temp_files_1.temp_remove_now)(path);
    }
    async free_later() {
        await Promise.all(this.give_up().map(temp_files_1.temp_remove));
    }
    [Symbol.dispose]() {
        this.free();
    }
    give_up() {
        for (const part of this.parts) {
            (0, output_stream_1.body_discard)(part.data);
            part.data = null;
        }
        this.freed ||= this.parts.length > 0;
        this.folder = null;
        return this.owned.splice(0);
    }
}
exports.Attachments = Attachments;
function attachments_free(attachments) {
    if (attachments instanceof Attachments)
        attachments.free();
}
async function mime_part_keep(part, filename) {
    const func = 'mime_part_keep';
    if (!(part instanceof Part))
        return (0, herror_1.invalid_param)(func, 'part', 'a part of a received message', part);
    const wrong = (0, files_1.check_filename)(func, filename);
    if (wrong !== null)
        return wrong;
    if (!part.temporary)
        return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_STATE, `${part_name(part)} was not received, or has been kept already`);
    try {
        const target = (0, node_path_1.resolve)(filename);
        await (0, files_1.file_move)(part.filename, target);
        part.filename = target;
        part.temporary = false;
        return herror_1.H_OK;
    }
    catch (thrown) {
        return (0, files_1.file_error)(func, error_codes_1.FILE_ERROR_WRITE, `cannot move ${part_name(part)} to ${(0, herror_1.quoted)(filename, 300)}`, thrown);
    }
}
