// Our client calls our server through a relay that cuts, resets or stalls the connection. CSOAP_EVERY_BYTE=1 does so at every byte.

import fs from 'node:fs';
import { Readable } from 'node:stream';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import * as soap from '../../src/index';
import * as nano from '../../src/nanohttp/index';
import { make_certificates, type Certificates } from '../support/certificates';
import { temp_folder } from '../support/process';
import { must, router_of, serve, text_at } from '../support/soap';
import { request, serve_tcp } from '../support/tcp';
import { BREAKS, DIRECTIONS, leak_watch, relay, type Fault } from './relay';

const { HSOCKET_ERROR_SEND: SEND, HSOCKET_ERROR_RECEIVE: RECEIVE, HSOCKET_ERROR_TIMEOUT: TIMEOUT, STREAM_ERROR_SOCKET_ERROR: CUT_BODY } = nano;
const EVERY_BYTE = process.env.CSOAP_EVERY_BYTE === '1';
const SILENCE_MS = 250;
const TEXT = 'thé '.repeat(300);
const PIECES = ['first piece, ', 'second piece'];

interface Kind {
  tcp?: boolean;
  compress?: boolean;
  text?: string;
  attach?: (ctx: soap.SoapCtx) => unknown;
}

const KINDS: Record<string, Kind> = {
  'plain': {},
  'compressed': { compress: true, text: TEXT },
  'multipart': { attach: (ctx) => must(soap.soap_ctx_add_data(ctx, PIECES.join(''), 'text/plain')) },
  'chunked multipart': { attach: (ctx) => must(soap.soap_ctx_add_data(ctx, Readable.from(PIECES), 'text/plain')) },
  'TCP': { tcp: true },
};

/** The first and last bytes, and the places in and around each line break that ends a head, a chunk's size or data, or a MIME boundary. */
function stages(bytes: Buffer) {
  if (EVERY_BYTE) return [...bytes.keys()];
  const text = bytes.toString('latin1');
  const places = [0, 1, 20, text.length >> 1, ...[9, 8, 5, 4, 3, 2, 1].map((back) => text.length - back)];
  for (const { index, 0: found } of text.matchAll(/\r\n\r\n|\r\n[0-9a-f]+\r\n|\r\n--MIME\S+/g)) places.push(index + 1, index + found.length);
  return [...new Set(places)].filter((at) => at < text.length);
}

function folder_for_test() {
  const folder = temp_folder();
  onTestFinished(() => folder.remove());
  return folder.path;
}

function client_of(options: soap.SoapClientOptions = {}) {
  const client = must(soap.soap_client_new(options));
  onTestFinished(() => soap.soap_client_destroy(client));
  return client;
}

const content_of = (ctx: soap.SoapCtx) => [text_at(ctx.env, 'text'), ...ctx.attachments.parts.map((part) => fs.readFileSync(part.filename, 'utf8'))];

/** An echo service and calls to it, of one kind. */
async function stand(kind: Kind, how: Fault['how'], server_options: soap.SoapServerOptions = {}) {
  const temp_dir = folder_for_test();
  const served: string[][] = [];
  const router = router_of({
    echo(req, res) {
      served.push(content_of(req));
      kind.attach?.(res);
      return soap.soap_env_add_item(res.env, null, 'text', text_at(req.env, 'text'));
    },
  });
  const limit = how === 'stall' ? SILENCE_MS : 20_000;
  const options = { temp_dir, compress: kind.compress, ...server_options };
  const patient = await (kind.tcp ? serve_tcp : serve)(router, options);
  const { port } = await (kind.tcp ? serve_tcp : serve)(router, { ...options, timeout_ms: limit, header_timeout_ms: limit });
  const text = kind.text ?? 'thé';
  const whole = kind.attach ? [text, PIECES.join('')] : [text];

  async function call(url: string, more: soap.SoapClientOptions = {}) {
    const client = client_of({ temp_dir, timeout_ms: limit, connect_timeout_ms: limit, ...(kind.compress && { compress: true, headers: { 'Accept-Encoding': 'gzip' } }), ...more });
    const req = request('echo', text);
    kind.attach?.(req);
    const res = await soap.soap_client_invoke(req, url, '', { client });
    const outcome = res.ok ? content_of(res.value) : res;
    if (res.ok) soap.soap_ctx_free(res.value);
    // A failed call must have let go of its connection by itself.
    if (res.ok) soap.soap_client_destroy(client);
    return outcome;
  }

  /** The traffic of a call that nothing disturbs. */
  async function rehearse(address: (port: number) => Parameters<typeof call>, tunnel = false) {
    const clean = await relay(patient.port, null, tunnel);
    const [url, more] = address(clean.port);
    let traffic = clean.traffic;
    expect(await call(url, { ...more, timeout_ms: 20_000, connect_timeout_ms: 20_000 }).finally(() => (traffic = { ...traffic }))).toEqual(whole);
    await clean.released();
    served.length = 0;
    return traffic;
  }
  return { port, served, whole, call, rehearse, temp_dir };
}

describe.each(Object.entries(KINDS))('a %s message', (_name, kind) => {
  test.each(BREAKS)('that meets a %s at any stage fails with the right code, is never taken for whole, and leaves nothing', async (how) => {
    const { port, served, whole, call, rehearse, temp_dir } = await stand(kind, how);
    const nothing_left = leak_watch(temp_dir);
    const url = (at: number) => (kind.tcp ? `tcp://127.0.0.1:${at}` : `http://127.0.0.1:${at}/s`);
    const traffic = await rehearse((at) => [url(at)]);
    expect(traffic.request.includes('Content-Encoding: gzip') && traffic.response.includes('Content-Encoding: gzip')).toBe(kind.compress === true);
    const body_start = kind.tcp ? Infinity : traffic.response.indexOf('\r\n\r\n') + 4;

    for (const direction of DIRECTIONS) {
      const places = stages(traffic[direction]);
      await Promise.all(places.map(async (at) => {
        const faulty = await relay(port, { how, direction, at });
        const outcome = await call(url(faulty.port));
        // A reset may wipe out a head that the client has not read yet.
        const in_body = how === 'cut' ? [CUT_BODY] : [CUT_BODY, RECEIVE];
        const codes = how === 'stall' ? [TIMEOUT] : direction === 'request' ? [SEND, RECEIVE] : at < body_start ? [RECEIVE] : in_body;
        // On a busy machine the server's own limit may run out before the stall is reached.
        const early = how === 'stall' && 'code' in outcome && (outcome.status === 408 || [SEND, RECEIVE].includes(outcome.code));
        if (!early) expect(outcome, `${direction} byte ${at}`).toMatchObject({ code: expect.toBeOneOf(codes), message: expect.stringContaining(`:${faulty.port}`) });
        await faulty.released();
      }));
      if (direction === 'request') expect(served).toEqual([]);
      else expect(served).toEqual((how === 'stall' ? places.slice(0, served.length) : places).map(() => whole));
    }
    await nothing_left();
  }, EVERY_BYTE ? 600_000 : undefined);
});

describe('TLS', () => {
  let certificates: Certificates;
  beforeAll(async () => void (certificates = await make_certificates()));
  afterAll(() => certificates.remove());

  /** Where the TLS records start, after a CONNECT or its answer. Signatures vary in length, so a fault's place is counted in records. */
  function records(bytes: Buffer, tunnel: boolean) {
    const starts: number[] = [];
    for (let at = tunnel ? bytes.indexOf('\r\n\r\n') + 4 : 0; at + 5 <= bytes.length; at += 5 + bytes.readUInt16BE(at + 3)) starts.push(at);
    return starts;
  }

  describe.each([['directly', false], ['through a CONNECT tunnel', true]])('%s', (_name, tunnel) => {
    test.each(BREAKS)('a %s before or within any record fails the call with the code of its stage, and leaves nothing', async (how) => {
      const { port, served, whole, call, rehearse } = await stand({}, how, { tls: certificates.server });
      const nothing_left = leak_watch();
      const tls = { ca: certificates.ca };
      const address = (at: number): Parameters<typeof call> => (
        tunnel ? [`https://127.0.0.1:${port}/s`, { tls, proxy: `http://127.0.0.1:${at}` }] : [`https://127.0.0.1:${at}/s`, { tls }]
      );
      const traffic = await rehearse(address, tunnel);
      for (const direction of DIRECTIONS) {
        const count = records(traffic[direction], tunnel).length;
        const places: [Fault['at'], number[]][] = tunnel ? [0, 10, 18].map((at) => [at, [nano.HSOCKET_ERROR_PROXY]]) : [];
        for (let record = 0; record < count; record++) {
          const later = direction === 'response' && record === count - 1 ? [RECEIVE] : [nano.HSSL_ERROR_CONNECT, SEND, RECEIVE];
          const codes = record === 0 ? [nano.HSSL_ERROR_CONNECT] : later;
          for (const offset of [0, 5]) places.push([(seen) => (records(seen, tunnel)[record] ?? Infinity) + offset, codes]);
        }
        await Promise.all(places.map(async ([at, codes], index) => {
          const faulty = await relay(port, { how, direction, at }, tunnel);
          const outcome = await call(...address(faulty.port));
          const expected = how === 'stall' ? [TIMEOUT, ...codes] : codes;
          expect(outcome, `${direction}, place ${index}`).toMatchObject({ code: expect.toBeOneOf(expected) });
          await faulty.released();
        }));
        expect(served).toEqual(direction === 'request' ? [] : served.map(() => whole));
      }
      await nothing_left();
    });
  });
});

describe.each(['http', 'tcp'])('kept-alive %s connections', (scheme) => {
  const url = (port: number) => `${scheme}://127.0.0.1:${port}${scheme === 'http' ? '/s' : ''}`;
  const start = (services: Record<string, soap.SoapServiceFunc>, options = {}) => (scheme === 'tcp' ? serve_tcp : serve)(router_of(services), options);

  test.each(BREAKS.flatMap((how) => DIRECTIONS.map((direction) => [how, direction] as const)))(
    'a %s before the second %s fails that call alone, and it is not sent again',
    async (how, direction) => {
      const served: string[] = [];
      const { port } = await start({ echo: (req) => (served.push(text_at(req.env, 'text')), soap.H_OK) });
      const fault = { how, direction, at: Infinity };
      const plans = [fault];
      const faulty = await relay(port, () => plans.pop() ?? null);
      const client = client_of({ idle_timeout_ms: 0 });
      const call = (id: string, timeout_ms = 20_000) => soap.soap_client_invoke(request('echo', id), url(faulty.port), '', { client, timeout_ms });
      must(await call('1'));
      fault.at = faulty.traffic[direction].length;
      expect(await call('2', how === 'stall' ? SILENCE_MS : undefined)).toMatchObject({ code: how === 'stall' ? TIMEOUT : RECEIVE });
      must(await call('3'));
      expect(served.sort()).toEqual(direction === 'request' ? ['1', '3'] : ['1', '2', '3']);
    },
  );

  test('among calls that are broken, aborted and timed out, no answer goes to another caller and none runs twice', async () => {
    let seed = 7;
    const random = (below: number) => (seed = (seed * 48271) % 0x7fffffff) % below;
    const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
    const served: string[] = [];
    const aborts = new Map<string, AbortController>();
    const { port } = await start({
      async echo(req, res) {
        const id = text_at(req.env, 'text');
        served.push(id);
        // The caller gives up just as its answer leaves.
        if (id.endsWith('1')) setImmediate(() => aborts.get(id).abort());
        // The others of a turn are answered together.
        if (/[23]$/.test(id)) await pause(random(8));
        return soap.soap_env_add_item(res.env, null, 'text', id);
      },
    }, { timeout_ms: 2 * SILENCE_MS });
    const nothing_left = leak_watch();
    const faulty = await relay(port, () => ({ how: BREAKS[random(7) % 5 % 3], direction: DIRECTIONS[random(2)], at: random(4000) }));
    const client = client_of({ max_connections: 24, timeout_ms: SILENCE_MS });
    const outcomes: number[] = [];
    await Promise.all(Array.from({ length: 32 }, async (_, caller) => {
      for (let turn = 0; turn < 15; turn++) {
        const id = `${caller}-${turn}`;
        const abort = new AbortController();
        aborts.set(id, abort);
        if (id.endsWith('4')) setImmediate(() => abort.abort());
        const res = await soap.soap_client_invoke(request('echo', id), url(faulty.port), '', { client, signal: abort.signal, ...(id.endsWith('2') && { timeout_ms: 3 }) });
        if (res.ok && soap.soap_fault_read(res.value.env) === null) expect(text_at(res.value.env, 'text')).toBe(id);
        if (res.ok || res.status !== 408) outcomes.push(soap.herror_code(res));
      }
    }));
    expect(served.length).toBe(new Set(served).size);
    expect(outcomes).toEqual(expect.arrayContaining([0, RECEIVE, TIMEOUT, nano.HSOCKET_ERROR_ABORTED]));
    expect(outcomes.filter((code) => ![0, SEND, RECEIVE, TIMEOUT, CUT_BODY, nano.HSOCKET_ERROR_ABORTED].includes(code))).toEqual([]);
    soap.soap_client_destroy(client);
    await faulty.released();
    await nothing_left();
  });
});
