// Shows a call on standard error, without what looks like a credential.

import type { HttpFilter } from '../nanohttp/client/layers/options';
import { headers_redacted, markup_redacted, text_redacted } from '../nanohttp/redact';
import type { SoapEnv } from '../soap/soap-env';
import { xml_write } from '../soap/xml/writer';
import { printable, value_of } from './command';

function show(mark: string, lines: readonly string[]): void {
  process.stderr.write(printable(lines.map((line) => `${mark} ${line}\n`).join('')));
}

/** Shows an envelope, with all text hidden that lies within an element of a telling name. */
export function envelope_show(mark: '>' | '<', env: SoapEnv): void {
  show(mark, markup_redacted(value_of(xml_write('csoap', env.node))).split(/\r?\n/));
}

/** Filters that show each request with `env` as its body, and the head of each response. Without HTTP, `env` is shown at once. */
export function exchange_start(endpoint: string, env: SoapEnv): HttpFilter[] | undefined {
  if (!/^https?:/i.test(endpoint)) return void envelope_show('>', env);
  return [
    {
      before({ method, url, headers }) {
        show('>', [`${method} ${text_redacted(url)}`, ...headers_redacted(headers), '']);
        if (method === 'POST') envelope_show('>', env);
      },
    },
    {
      after(_req, result) {
        if (result.ok) show('<', [`${result.value.status} ${result.value.reason}`, ...headers_redacted(result.value.headers), '']);
      },
    },
  ];
}
