"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.double_text = double_text;
exports.decimal_text = decimal_text;
function double_text(value) {
    if (value === Infinity)
        return 'INF';
    if (value === -Infinity)
        return '-INF';
    return Object.is(value, -0) ? '-0' : String(value);
}
function decimal_text(value) {
    const text = double_text(value);
    const parts = text.includes('e') ? /^(-?)(\d)\.?(\d*)e([+-]\d+)$/.exec(text) : null;
    if (parts === null)
        return text;
    const [, sign, first, rest] = parts;
    const exponent = Number(parts[4]);
    return exponent > 0 ? sign + first + rest.padEnd(exponent, '0') : `${sign}0.${'0'.repeat(-exponent - 1)}${first}${rest}`;
}
