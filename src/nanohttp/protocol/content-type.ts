// Media types, RFC 9110 section 8.3.1. Reading is lenient: real stacks leave URLs in parameters unquoted.

import { read_quoted, slice_trimmed } from './grammar';

/** A Content-Type header, taken apart. */
export interface ContentType {
  /** The media type in lower case, such as `text/xml`. */
  readonly type: string;
  /** The parameters by their names in lower case, unquoted. */
  readonly params: ReadonlyMap<string, string>;
}

/** Takes a Content-Type value apart. Of a repeated parameter the first counts. */
export function content_type_parse(header: string): ContentType {
  return (header.includes(',') ? parse_repeated(header) : null) ?? parse_one(header);
}

/** Some servers and proxies send Content-Type twice, which a look-up joins by a comma. Null unless the values agree. */
function parse_repeated(header: string): ContentType | null {
  const [first, ...others] = values_of(header).map(parse_one);
  const params = new Map(first.params);
  for (const other of others) {
    if (other.type !== first.type) return null;
    for (const [name, text] of other.params) {
      const known = params.get(name) ?? text;
      if (name === 'charset' ? known.toLowerCase() !== text.toLowerCase() : known !== text) return null;
      params.set(name, known);
    }
  }
  return { type: first.type, params };
}

/** Cuts at each comma outside quotes. */
function values_of(header: string): string[] {
  const values: string[] = [];
  let start = 0;
  for (let at = 0; at < header.length; at++) {
    if (header[at] === '"') at = read_quoted(header, at).end - 1;
    else if (header[at] === ',') {
      values.push(header.slice(start, at));
      start = at + 1;
    }
  }
  return [...values, header.slice(start)];
}

function parse_one(value: string): ContentType {
  const params = new Map<string, string>();
  const part_end = (from: number): number => {
    const semicolon = value.indexOf(';', from);
    return semicolon < 0 ? value.length : semicolon;
  };
  let end = part_end(0);
  const type = slice_trimmed(value, 0, end).toLowerCase();
  while (end < value.length) {
    const start = end + 1;
    end = part_end(start);
    const equals = value.slice(start, end).indexOf('=');
    if (equals < 0) continue;
    const name = slice_trimmed(value, start, start + equals).toLowerCase();
    let text = slice_trimmed(value, start + equals + 1, end);
    if (text.startsWith('"')) {
      const string = read_quoted(value, value.indexOf('"', start + equals));
      text = string.value;
      end = part_end(string.end);
    }
    if (!params.has(name)) params.set(name, text);
  }
  return { type, params };
}
