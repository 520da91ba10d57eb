// JavaScript numbers in XML Schema's spelling.

/** As xsd:double: the shortest text that reads back as the same number. */
export function double_text(value: number): string {
  if (value === Infinity) return 'INF';
  if (value === -Infinity) return '-INF';
  return Object.is(value, -0) ? '-0' : String(value);
}

/** Like `double_text` but without an exponent, which xsd:decimal and the integers do not allow. */
export function decimal_text(value: number): string {
  const text = double_text(value);
  const parts = text.includes('e') ? /^(-?)(\d)\.?(\d*)e([+-]\d+)$/.exec(text) : null;
  if (parts === null) return text;
  const [, sign, first, rest] = parts;
  const exponent = Number(parts[4]);
  return exponent > 0 ? sign + first + rest.padEnd(exponent, '0') : `${sign}0.${'0'.repeat(-exponent - 1)}${first}${rest}`;
}
