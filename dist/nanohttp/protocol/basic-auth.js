"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.basic_auth_encode = basic_auth_encode;
exports.basic_auth_decode = basic_auth_decode;
const node_buffer_1 = require("node:buffer");
const error_codes_1 = require("../error-codes");
const herror_1 = require("../herror");
function basic_auth_encode(func, user, password) {
    if (user.includes(':'))
        return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, 'Basic authentication cannot carry a user name with a colon');
    const pair = `${user}:${password}`;
    if (/\p{Surrogate}/u.test(pair)) {
        return (0, herror_1.h_error)(func, error_codes_1.GENERAL_INVALID_PARAM, 'the user name or password holds half a surrogate pair, which UTF-8 cannot carry');
    }
    return (0, herror_1.h_ok)(`Basic ${Buffer.from(pair).toString('base64')}`);
}
function basic_auth_decode(header) {
    const encoded = header === null ? null : /^Basic +([A-Za-z0-9+/]+={0,2})$/i.exec(header);
    if (encoded === null)
        return null;
    const bytes = Buffer.from(encoded[1], 'base64');
    const text = bytes.toString((0, node_buffer_1.isUtf8)(bytes) ? 'utf8' : 'latin1');
    const colon = text.indexOf(':');
    return colon < 0 ? null : { user: text.slice(0, colon), password: text.slice(colon + 1) };
}
