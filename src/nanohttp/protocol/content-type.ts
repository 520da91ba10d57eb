// Media types, RFC 9110 section 8.3.1. Reading is lenient: real stacks leave URLs in parameters unquoted.

import { read_quoted, slice_trimmed } from './grammar';

/** A Content-Type header, taken apart. */
export interface ContentType {
  /** The media type in lower case, such as `text/xml`. */
  readonly type: string;
  /** The parameters by their names in lower case, unquoted. */
  readonly params: ReadonlyMap<string, string>;
}

/** Some servers and proxies send the same Content-Type twice, which a look-up joins by a comma. */
function undoubled(value: string): string {
  const half = (value.length >> 1) - 1;
  return value.length % 2 === 0 && value[half] === ',' && value.endsWith(`, ${value.slice(0, half)}`) ? value.slice(0, half) : value;
}

/** Takes a Content-Type value apart. Of a repeated parameter the first counts. */
export function content_type_parse(header: string): ContentType {
  const value = undoubled(header);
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
