"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.MULTIPART_TYPE = void 0;
exports.message_pack = message_pack;
exports.inner_type = inner_type;
exports.multipart_receive = multipart_receive;
exports.multipart_read = multipart_read;
const error_codes_1 = require("../../nanohttp/error-codes");
const files_1 = require("../../nanohttp/files");
const herror_1 = require("../../nanohttp/herror");
const attachments_1 = require("../../nanohttp/mime/attachments");
const compose_1 = require("../../nanohttp/mime/compose");
const receive_1 = require("../../nanohttp/mime/receive");
const content_type_1 = require("../../nanohttp/protocol/content-type");
const headers_1 = require("../../nanohttp/protocol/headers");
const soap_attachments_1 = require("../soap-attachments");
const soap_ctx_1 = require("../soap-ctx");
const soap_env_1 = require("../soap-env");
const soap_references_1 = require("../soap-references");
const tree_1 = require("../xml/tree");
const writer_1 = require("../xml/writer");
const http_binding_1 = require("./http-binding");
exports.MULTIPART_TYPE = 'multipart/related';
const XOP_TYPE = 'application/xop+xml';
function message_pack(func, ctx, action) {
    let text = (0, soap_ctx_1.ctx_write)(func, ctx);
    if (!text.ok)
        return text;
    const { env } = ctx;
    const plain = (0, herror_1.h_ok)({ content_type: (0, http_binding_1.envelope_type)(env.dialect, action), body: text.value });
    const departure = (0, soap_attachments_1.ctx_departure)(func, ctx);
    if (!departure.ok)
        return departure;
    if (departure.value.packaging === null)
        return plain;
    if (ctx.http_headers?.find('content-type'))
        return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, 'the library sets the Content-Type of a multipart message itself');
    const { attachments } = ctx;
    const mtom = departure.value.packaging === 'mtom';
    if (mtom && departure.value.has_hrefs) {
        const copy = (0, tree_1.xml_clone)(env.node);
        (0, soap_references_1.references_include)(attachments, copy);
        text = (0, writer_1.xml_write)(func, copy);
        if (!text.ok)
            return text;
        text = (0, herror_1.h_ok)(soap_env_1.XML_DECLARATION + text.value);
    }
    const { media_type, action_in } = env.dialect;
    const start = `<${(0, files_1.unique_name)()}@csoap>`;
    const headers = new headers_1.HttpHeaders();
    headers.add('Content-Type', mtom ? `${XOP_TYPE}; charset=utf-8; type="${media_type}"` : plain.value.content_type);
    headers.add('Content-Transfer-Encoding', 'binary');
    headers.add('Content-ID', start);
    if (attachments.base !== '')
        headers.add('Content-Location', attachments.base);
    const root = new attachments_1.Part(headers);
    root.size = (root.data = Buffer.from(text.value)).length;
    const framing = new compose_1.MimeFraming();
    const body = compose_1.MultipartBody.of(func, framing, [root, ...attachments.parts]);
    const params = { type: mtom ? XOP_TYPE : media_type, start, 'start-info': mtom ? media_type : '', action: action_in === 'media-type' ? action : '' };
    return body.ok ? (0, herror_1.h_ok)({ content_type: framing.content_type(params), body: body.value }) : body;
}
function inner_type(type) {
    return (0, content_type_1.content_type_parse)(type.params.get('start-info') ?? type.params.get('type') ?? '');
}
function multipart_receive(func, message, limits) {
    return (0, receive_1.mime_receive)(func, message, limits, { max_bytes: limits.max_envelope_bytes, option: 'option max_envelope_bytes' });
}
async function multipart_read(func, received, type, limits) {
    const { attachments, root, root_bytes } = received;
    const root_type = (0, content_type_1.content_type_parse)(root.content_type);
    let env = (0, soap_env_1.env_read)(func, root_bytes, root_type.params.get('charset') ?? null, limits);
    const whole = env.ok ? (0, soap_references_1.references_check)(func, attachments, (0, soap_references_1.references_in)(env.value.node).includes) : env;
    if (!whole.ok)
        env = whole;
    if (!env.ok) {
        await attachments.free_later();
        return env;
    }
    const ctx = new soap_ctx_1.SoapCtx(env.value);
    ctx.own_attachments = attachments;
    ctx.env.has_references = true;
    ctx.packaging = root_type.type === XOP_TYPE || type.params.get('type')?.toLowerCase() === XOP_TYPE ? 'mtom' : 'swa';
    const types = [type, inner_type(type), root_type, (0, content_type_1.content_type_parse)(root_type.params.get('type') ?? '')];
    ctx.action = types.find(({ params }) => params.has('action'))?.params.get('action') ?? null;
    return (0, herror_1.h_ok)(ctx);
}
