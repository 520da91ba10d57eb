"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.content_type_parse = content_type_parse;
const grammar_1 = require("./grammar");
function undoubled(value) {
    const half = value.length / 2 - 1;
    return value[half] === ',' && value.endsWith(`, ${value.slice(0, half)}`) ? value.slice(0, half) : value;
}
function content_type_parse(header) {
    const value = undoubled(header);
    const params = new Map();
    const part_end = (from) => {
        const semicolon = value.indexOf(';', from);
        return semicolon < 0 ? value.length : semicolon;
    };
    let end = part_end(0);
    const type = (0, grammar_1.slice_trimmed)(value, 0, end).toLowerCase();
    while (end < value.length) {
        const start = end + 1;
        end = part_end(start);
        const equals = value.slice(start, end).indexOf('=');
        if (equals < 0)
            continue;
        const name = (0, grammar_1.slice_trimmed)(value, start, start + equals).toLowerCase();
        let text = (0, grammar_1.slice_trimmed)(value, start + equals + 1, end);
        if (text.startsWith('"')) {
            const string = (0, grammar_1.read_quoted)(value, value.indexOf('"', start + equals));
            text = string.value;
            end = part_end(string.end);
        }
        if (!params.has(name))
            params.set(name, text);
    }
    return { type, params };
}
