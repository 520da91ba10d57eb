// C's printf, for the calls that cSOAP gives a format.

const DIRECTIVE = /%([-+ 0]*)(\d{0,4})(?:\.(\d{0,2}))?(?:hh?|ll?|[zjtL])?([^]?)/g;

/** What a format gave. */
export interface Formatted {
  /** The best rendering: an argument that does not fit is shown as it is. */
  readonly text: string;
  /** The first mismatch between format and arguments, if any. */
  readonly problem: string | null;
}

/** `String(value)`, also for values whose conversion throws. */
export function text_of(value: unknown): string {
  try {
    return String(value);
  } catch {
    return '[unprintable]';
  }
}

function exponential(value: number, precision: number): string {
  return value.toExponential(precision).replace(/e([+-])(\d)$/, 'e$10$2');
}

function fixed(value: number, precision: number): string {
  // toFixed switches to an exponent from 1e21 on, where every double is whole.
  if (Math.abs(value) < 1e21) return value.toFixed(precision);
  return `${BigInt(value)}${precision > 0 ? '.' : ''}${'0'.repeat(precision)}`;
}

function general(value: number, precision: number): string {
  const scientific = exponential(value, precision - 1);
  const exponent = Number(scientific.slice(scientific.indexOf('e') + 1));
  const text = exponent < -4 || exponent >= precision ? scientific : fixed(value, Math.min(100, precision - 1 - exponent));
  return text.includes('.') ? text.replace(/\.?0*(?=e|$)/, '') : text;
}

function convert_integer(kind: string, precision: number | undefined, value: unknown): string | null {
  if (typeof value !== 'bigint' && !Number.isSafeInteger(value)) return null;
  const whole = BigInt(value as number | bigint);
  if (whole < 0n && kind !== 'd' && kind !== 'i') return null;
  const radix = kind === 'o' ? 8 : kind === 'x' || kind === 'X' ? 16 : 10;
  const digits = (whole < 0n ? -whole : whole).toString(radix).padStart(precision ?? 0, '0');
  return (whole < 0n ? '-' : '') + (kind === 'X' ? digits.toUpperCase() : digits);
}

function convert_float(kind: string, precision: number, value: unknown): string | null {
  if (typeof value !== 'number' || !Number.isFinite(value)) return null;
  const lower = kind.toLowerCase();
  const text = lower === 'f' ? fixed(value, precision) : lower === 'e' ? exponential(value, precision) : general(value, precision || 1);
  return kind === lower ? text : text.toUpperCase();
}

/** Null where the value does not fit the directive. */
function convert(kind: string, precision: number | undefined, value: unknown): string | null {
  if (kind === 's') {
    if (!['string', 'number', 'bigint', 'boolean'].includes(typeof value)) return null;
    return precision === undefined ? String(value) : [...String(value)].slice(0, precision).join('');
  }
  if (kind === 'c') {
    if (typeof value === 'string') return [...value].length === 1 ? value : null;
    return typeof value === 'number' && value === value >>> 0 && value <= 0x10ffff ? String.fromCodePoint(value) : null;
  }
  return 'diuxXo'.includes(kind) ? convert_integer(kind, precision, value) : convert_float(kind, precision ?? 6, value);
}

function pad(text: string, flags: string, width: number, numeric: boolean): string {
  const plus = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const sign = !numeric ? '' : text.startsWith('-') ? '-' : plus;
  const rest = sign === '-' ? text.slice(1) : text;
  if (flags.includes('-')) return (sign + rest).padEnd(width);
  if (numeric && flags.includes('0')) return sign + rest.padStart(width - sign.length, '0');
  return (sign + rest).padStart(width);
}

/** Renders `%s %c %d %i %u %x %X %o %f %e %g %%`, with flags, width and precision. */
export function printf(format: unknown, args: readonly unknown[]): Formatted {
  let problem: string | null = typeof format === 'string' ? null : 'the format is not a string';
  let used = 0;
  const render = (whole: string, flags: string, width: string, precision: string | undefined, kind: string): string => {
    if (whole === '%%') return '%';
    if (kind === '' || !'scdiuxXofFeEgG'.includes(kind)) {
      problem ??= `'${whole}' is not a known directive; write %% for a percent sign`;
      return whole;
    }
    if (used >= args.length) {
      problem ??= `'${whole}' has no argument`;
      return whole;
    }
    const value = args[used++];
    const text = convert(kind, precision === undefined ? undefined : Number(precision), value);
    if (text !== null) return pad(text, flags, Number(width), kind !== 's' && kind !== 'c');
    problem ??= `argument ${used} (${text_of(value)}) does not fit '${whole}'`;
    return text_of(value);
  };
  const text = text_of(format).replace(DIRECTIVE, render);
  if (used === args.length) return { text, problem };
  return {
    text: [text, ...args.slice(used).map(text_of)].join(' '),
    problem: problem ?? `the format takes ${used} of the ${args.length} arguments`,
  };
}
