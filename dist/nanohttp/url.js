"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.url_parse = url_parse;
exports.hurl_parse = hurl_parse;
exports.url_authority = url_authority;
exports.url_display = url_display;
const error_codes_1 = require("./error-codes");
const herror_1 = require("./herror");
const DEFAULT_PORTS = new Map([['http', 80], ['https', 443], ['ftp', 21]]);
const SCHEME = /^ *([A-Za-z][A-Za-z0-9+.-]*):\/\//;
const UNSENDABLE = /[\p{Cc}\p{Cs}]/gu;
const MAX_DISPLAY_LENGTH = 300;
function parse(text) {
    try {
        return new URL(text);
    }
    catch {
        return null;
    }
}
function percent_decode(text) {
    try {
        return text === '' ? '' : decodeURIComponent(text.replace(/%(?![0-9A-Fa-f]{2})/g, '%25'));
    }
    catch {
        return null;
    }
}
function url_parse(func, url) {
    if (typeof url !== 'string')
        return (0, herror_1.invalid_param)(func, 'url', 'a string', url);
    const refuse = (code, why) => (0, herror_1.h_error)(func, code, `the URL "${url_display(url)}" ${why}`);
    if (url.search(UNSENDABLE) >= 0)
        return refuse(error_codes_1.URL_ERROR_INVALID, 'holds a line break, a control character or half of a surrogate pair');
    const scheme = SCHEME.exec(url);
    if (scheme === null)
        return refuse(error_codes_1.URL_ERROR_NO_PROTOCOL, 'does not start with a protocol such as http://');
    const protocol = scheme[1].toLowerCase();
    const default_port = DEFAULT_PORTS.get(protocol);
    if (default_port === undefined)
        return refuse(error_codes_1.URL_ERROR_UNKNOWN_PROTOCOL, 'has an unknown protocol');
    const authority = url.slice(scheme[0].length).split(/[/\\?#]/, 1)[0];
    if (/^(?::| *$)/.test(authority.slice(authority.lastIndexOf('@') + 1)))
        return refuse(error_codes_1.URL_ERROR_NO_HOST, 'has no host');
    const parsed = parse(url);
    if (parsed === null)
        return refuse(error_codes_1.URL_ERROR_INVALID, 'has an invalid host or port');
    const user = percent_decode(parsed.username);
    const password = percent_decode(parsed.password);
    if (user === null || password === null)
        return refuse(error_codes_1.URL_ERROR_INVALID, 'has a user name or password whose escapes are not UTF-8');
    const { href, hostname, port } = parsed;
    const host = hostname.startsWith('[') ? hostname.slice(1, -1) : hostname;
    const context = href.slice(href.indexOf('/', protocol.length + 3)).split('#', 1)[0];
    return (0, herror_1.h_ok)({ protocol, host, port: port === '' ? default_port : Number(port), context, user, password });
}
function hurl_parse(url) {
    return url_parse('hurl_parse', url);
}
function url_authority(url) {
    const host = url.host.includes(':') ? `[${url.host}]` : url.host;
    return url.port === DEFAULT_PORTS.get(url.protocol) ? host : `${host}:${url.port}`;
}
function url_display(url) {
    if (typeof url !== 'string')
        return '(not a URL)';
    const start = SCHEME.exec(url)?.[0].length ?? 0;
    const authority_length = start > 0 && parse(url)?.host ? url.slice(start).search(/[/?#]/) : -1;
    const at = url.lastIndexOf('@', authority_length > 0 ? start + authority_length : url.length);
    const text = at < 0 ? url : url.slice(0, start) + url.slice(at + 1);
    const cut = text.length > MAX_DISPLAY_LENGTH ? `${text.slice(0, MAX_DISPLAY_LENGTH)}…` : text;
    return cut.replace(UNSENDABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
