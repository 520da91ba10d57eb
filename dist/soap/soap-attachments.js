"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.soap_ctx_add_file = soap_ctx_add_file;
exports.soap_ctx_add_data = soap_ctx_add_data;
exports.soap_env_add_attachment = soap_env_add_attachment;
exports.soap_ctx_set_packaging = soap_ctx_set_packaging;
exports.soap_ctx_get_file = soap_ctx_get_file;
exports.binary_content = binary_content;
exports.unreadable_part = unreadable_part;
exports.soap_ctx_get_bytes = soap_ctx_get_bytes;
exports.ctx_departure = ctx_departure;
exports.ctx_store_parts = ctx_store_parts;
const node_fs_1 = __importDefault(require("node:fs"));
const node_path_1 = require("node:path");
const error_codes_1 = require("../nanohttp/error-codes");
const files_1 = require("../nanohttp/files");
const herror_1 = require("../nanohttp/herror");
const attachments_1 = require("../nanohttp/mime/attachments");
const compose_1 = require("../nanohttp/mime/compose");
const temp_files_1 = require("../nanohttp/mime/temp-files");
const transfer_encoding_1 = require("../nanohttp/mime/transfer-encoding");
const options_1 = require("../nanohttp/options");
const output_stream_1 = require("../nanohttp/output-stream");
const headers_1 = require("../nanohttp/protocol/headers");
const limits_1 = require("../nanohttp/protocol/limits");
const soap_ctx_1 = require("./soap-ctx");
const soap_env_find_1 = require("./soap-env-find");
const soap_env_items_1 = require("./soap-env-items");
const soap_references_1 = require("./soap-references");
const error_codes_2 = require("./xml/error-codes");
const names_1 = require("./xml/names");
const soap_xml_1 = require("./xml/soap-xml");
const tree_1 = require("./xml/tree");
const PART_RULES = {
    id: { expected: 'printable ASCII without spaces', test: (value) => options_1.STRING_RULE.test(value) && /^[!-;=?-~]+$/.test((0, attachments_1.bare_id)(value)) },
    headers: options_1.OBJECT_RULE,
};
const FILE_RULES = { ...PART_RULES, remove: options_1.BOOLEAN_RULE };
const DATA_RULES = { ...PART_RULES, size: (0, options_1.integer_rule)(0, Number.MAX_SAFE_INTEGER) };
function part_new(func, ctx, content_type, options) {
    if (typeof content_type !== 'string' || content_type === '')
        return (0, herror_1.invalid_param)(func, 'content_type', "a media type such as 'image/png'", content_type);
    const id = options.id === undefined ? `${(0, files_1.unique_name)()}@csoap` : (0, attachments_1.bare_id)(options.id);
    const own = (0, headers_1.headers_from)(func, { 'Content-Type': content_type, 'Content-Transfer-Encoding': 'binary', 'Content-ID': `<${id}>` });
    if (!own.ok)
        return own;
    const more = (0, headers_1.headers_from)(func, options.headers);
    if (!more.ok)
        return more;
    if (more.value.find('content-id') !== null || !(0, transfer_encoding_1.is_identity_encoding)(more.value.find('content-transfer-encoding') ?? '')) {
        return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, 'a part is sent as it is, and its Content-ID comes from the option id');
    }
    if (options.id !== undefined && ctx.attachments.parts.some((part) => part.id === id)) {
        return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, `the message has a part with the id ${(0, herror_1.quoted)(id)} already`);
    }
    return (0, herror_1.h_ok)(new attachments_1.Part(own.value.merged(more.value)));
}
function conclude(ctx, part) {
    if (!part.ok) {
        ctx.failure ??= part;
        return part;
    }
    ctx.attachments.parts.push(part.value);
    return (0, herror_1.h_ok)((0, soap_references_1.href_of)(part.value));
}
function file_part(func, ctx, filename, content_type, options) {
    const read = (0, files_1.check_filename)(func, filename) ?? (0, options_1.options_read)(func, options, FILE_RULES);
    if (!read.ok)
        return read;
    const size = (0, files_1.file_size)(func, filename);
    if (!size.ok)
        return size;
    const part = part_new(func, ctx, content_type, read.value);
    if (!part.ok)
        return part;
    part.value.filename = (0, node_path_1.resolve)(filename);
    part.value.size = size.value;
    if (read.value.remove) {
        ctx.attachments.owned.push(part.value.filename);
        (0, temp_files_1.temp_adopt)(part.value.filename);
    }
    return part;
}
function soap_ctx_add_file(ctx, filename, content_type, options) {
    const func = 'soap_ctx_add_file';
    return ctx instanceof soap_ctx_1.SoapCtx ? conclude(ctx, file_part(func, ctx, filename, content_type, options)) : (0, soap_ctx_1.not_a_ctx)(func, ctx);
}
function data_part(func, ctx, data, content_type, options) {
    const checked = (0, output_stream_1.body_check)(func, data);
    const read = checked.ok ? (0, options_1.options_read)(func, options, DATA_RULES) : checked;
    if (!read.ok)
        return read;
    const part = part_new(func, ctx, content_type, read.value);
    if (!part.ok)
        return part;
    const content = (part.value.data = typeof data === 'string' ? Buffer.from(data) : data);
    part.value.size = read.value.size ?? ((0, output_stream_1.is_streamed)(content) ? -1 : content.length);
    (0, output_stream_1.body_hold)(data);
    return part;
}
function soap_ctx_add_data(ctx, data, content_type, options) {
    const func = 'soap_ctx_add_data';
    const href = ctx instanceof soap_ctx_1.SoapCtx ? conclude(ctx, data_part(func, ctx, data, content_type, options)) : (0, soap_ctx_1.not_a_ctx)(func, ctx);
    if (!href.ok)
        (0, output_stream_1.body_discard)(data);
    return href;
}
function soap_env_add_attachment(env, name, href) {
    const func = 'soap_env_add_attachment';
    const item = (0, soap_env_items_1.env_add_item)(func, env, null, name, '');
    if (!item.ok)
        return item;
    const checked = typeof href === 'string' && href !== '' ? (0, names_1.xml_check_text)(func, 'the href', href) : (0, herror_1.invalid_param)(func, 'href', "such as 'cid:…'", href);
    if (!checked.ok)
        return env.fail(checked);
    (0, tree_1.xml_set_attribute)(item.value, '', '', 'href', href);
    env.has_references = true;
    return item;
}
function soap_ctx_set_packaging(ctx, packaging) {
    const func = 'soap_ctx_set_packaging';
    if (!(ctx instanceof soap_ctx_1.SoapCtx))
        return (0, soap_ctx_1.not_a_ctx)(func, ctx);
    if (packaging !== 'swa' && packaging !== 'mtom') {
        const wrong = (0, herror_1.invalid_param)(func, 'packaging', "'swa' or 'mtom'", packaging);
        ctx.failure ??= wrong;
        return wrong;
    }
    ctx.packaging = packaging;
    return herror_1.H_OK;
}
function soap_ctx_get_file(ctx, node) {
    const found = ctx instanceof soap_ctx_1.SoapCtx ? (0, soap_env_find_1.soap_env_resolve)(ctx.env, (0, soap_xml_1.xml_as_node)(node)) : null;
    const href = found && (0, soap_references_1.reference_in)(found);
    return href === null ? null : (0, soap_references_1.find_part)(ctx.attachments, href);
}
function binary_content(func, ctx, node) {
    const href = (0, soap_references_1.reference_in)(node);
    if (href !== null) {
        const part = (0, soap_references_1.find_part)(ctx.attachments, href);
        return part === null ? (0, soap_references_1.no_such_part)(func, node, href) : (0, herror_1.h_ok)(part);
    }
    const bytes = (0, tree_1.xml_first)(node) === null ? (0, transfer_encoding_1.base64_decode)((0, tree_1.xml_text)(node)) : 'it has child elements';
    return typeof bytes === 'string' ? (0, herror_1.h_error)(func, error_codes_2.XML_ERROR_PARSE, `${(0, herror_1.quoted)(node.name)} holds neither base64 nor a reference to a part: ${bytes}`) : (0, herror_1.h_ok)(bytes);
}
function unreadable_part(func, ctx, part, thrown) {
    return (0, files_1.file_error)(func, error_codes_1.FILE_ERROR_READ, `cannot read ${(0, attachments_1.part_name)(part)}${ctx.attachments.freed ? ', whose message has been freed' : ''}`, thrown);
}
async function soap_ctx_get_bytes(ctx, node, max_bytes = limits_1.MAX_BODY_BYTES) {
    const func = 'soap_ctx_get_bytes';
    if (!(ctx instanceof soap_ctx_1.SoapCtx))
        return (0, soap_ctx_1.not_a_ctx)(func, ctx);
    const given = (0, soap_xml_1.xml_as_node)(node);
    if (given === null)
        return (0, herror_1.invalid_param)(func, 'node', 'an element', node);
    if (!options_1.LIMIT_RULE.test(max_bytes))
        return (0, herror_1.invalid_param)(func, 'max_bytes', options_1.LIMIT_RULE.expected, max_bytes);
    const content = binary_content(func, ctx, (0, soap_env_find_1.soap_env_resolve)(ctx.env, given) ?? given);
    if (!content.ok)
        return content;
    const part = content.value;
    const size = part instanceof attachments_1.Part ? part.size : part.length;
    if (size > max_bytes)
        return (0, herror_1.h_error)(func, error_codes_1.GENERAL_LIMIT_EXCEEDED, `${(0, herror_1.quoted)(given.name)} holds ${size} bytes, more than ${max_bytes} (argument max_bytes)`);
    if (!(part instanceof attachments_1.Part))
        return (0, herror_1.h_ok)(part);
    if (part.filename !== '')
        return node_fs_1.default.promises.readFile(part.filename).then(herror_1.h_ok, (thrown) => unreadable_part(func, ctx, part, thrown));
    if (part.data !== null && !(0, output_stream_1.is_streamed)(part.data))
        return (0, herror_1.h_ok)(Buffer.from(part.data));
    return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_STATE, `${(0, attachments_1.part_name)(part)} is a stream that only sending reads, or its message has been freed`);
}
const PLAIN = (0, herror_1.h_ok)({ packaging: null, has_hrefs: false });
function ctx_departure(func, ctx) {
    if (ctx.own_attachments === null && ctx.packaging === null && !ctx.env.has_references)
        return PLAIN;
    const { attachments } = ctx;
    if (attachments.freed)
        return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_STATE, 'the message has been freed, and its attachments with it');
    const { includes, hrefs } = (0, soap_references_1.references_in)(ctx.env.node);
    const checked = (0, soap_references_1.references_check)(func, attachments, [...includes, ...hrefs]);
    if (!checked.ok)
        return checked;
    if (attachments.parts.length === 0 && ctx.packaging === null)
        return PLAIN;
    return (0, herror_1.h_ok)({ packaging: ctx.packaging ?? (includes.length > 0 ? 'mtom' : ctx.usual_packaging), has_hrefs: hrefs.length > 0 });
}
async function store_part(func, ctx, part, temp_dir) {
    const copy = new attachments_1.Part(part.header);
    const file = ctx.attachments.open(func, copy, temp_dir);
    if (!file.ok)
        return file;
    const pumped = await (0, compose_1.part_pump)(func, part, (_, bytes) => file.value.write(Buffer.from(bytes)));
    const closed = await file.value.close();
    if (!pumped.ok || !closed.ok) {
        await (0, temp_files_1.temp_remove)(copy.filename);
        return pumped.ok ? closed : pumped;
    }
    Object.assign(part, copy, { size: file.value.size });
    return herror_1.H_OK;
}
async function ctx_store_parts(func, ctx, temp_dir) {
    const departure = ctx_departure(func, ctx);
    if (!departure.ok)
        return departure;
    ctx.packaging = departure.value.packaging;
    for (const part of ctx.own_attachments?.parts.filter(({ temporary }) => !temporary) ?? []) {
        const stored = await store_part(func, ctx, part, temp_dir);
        if (!stored.ok)
            return stored;
    }
    return herror_1.H_OK;
}
