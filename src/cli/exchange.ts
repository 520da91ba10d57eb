// Shows a call on standard error, without what looks like a credential.

import type { HttpFilter } from '../nanohttp/client/layers/options';
import type { HttpHeaders } from '../nanohttp/protocol/headers';
import type { SoapEnv } from '../soap/soap-env';
import { plain_walk } from '../soap/xml/node';
import { xml_clone } from '../soap/xml/tree';
import { xml_write } from '../soap/xml/writer';
import { printable, value_of } from './command';

const SECRET_NAME = /authoriz|auth$|^auth(?!or)|cookie|pass(?:w|phrase|code|$)|pwd|secret|token|credential|session|signature|key$/i;
const HIDDEN = '***';

function show(mark: string, lines: readonly string[]): void {
  process.stderr.write(printable(lines.map((line) => `${mark} ${line}\n`).join('')));
}

function header_lines(headers: HttpHeaders): string[] {
  return [...headers].map(([name, value]) => `${name}: ${SECRET_NAME.test(name) ? HIDDEN : url_shown(value)}`);
}

function url_shown(url: string): string {
  const without_user = url.replace(/^([a-z]+:\/\/)[^/?#]*@/i, `$1${HIDDEN}@`);
  return without_user.replace(/([?&][^=&?]+)=[^&]*/g, (whole, name: string) => (SECRET_NAME.test(name.slice(1)) ? `${name}=${HIDDEN}` : whole));
}

/** Shows an envelope, with all text hidden that lies within an element of a telling name. */
export function envelope_show(mark: '>' | '<', env: SoapEnv): void {
  const copy = xml_clone(env.node);
  let secret_depth = 0;
  plain_walk(
    copy,
    (node) => {
      if (secret_depth > 0 || SECRET_NAME.test(node.name)) secret_depth++;
      if (secret_depth > 0 && node.first === null && node.lead !== '') node.lead = HIDDEN;
      node.own_attributes = node.own_attributes.map((each) => (SECRET_NAME.test(each.name) ? { ...each, value: HIDDEN } : each));
    },
    () => void (secret_depth > 0 && secret_depth--),
  );
  show(mark, value_of(xml_write('csoap', copy)).split(/\r?\n/));
}

/** Filters that show each request with `env` as its body, and the head of each response. Without HTTP, `env` is shown at once. */
export function exchange_start(endpoint: string, env: SoapEnv): HttpFilter[] | undefined {
  if (!/^https?:/i.test(endpoint)) return void envelope_show('>', env);
  return [
    {
      before({ method, url, headers }) {
        show('>', [`${method} ${url_shown(url)}`, ...header_lines(headers), '']);
        if (method === 'POST') envelope_show('>', env);
      },
    },
    {
      after(_req, result) {
        if (result.ok) show('<', [`${result.value.status} ${result.value.reason}`, ...header_lines(result.value.headers), '']);
      },
    },
  ];
}
