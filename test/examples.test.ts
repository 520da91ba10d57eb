import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { output_of, run, start_server, type Command } from './support/process';

const covered = new Set(['finish']);

/** Marks an example as tested, and gives the command that runs it. */
function example(name: string) {
  covered.add(name);
  return (...args: string[]): Command => [process.execPath, '--import', 'tsx', `examples/${name}.ts`, ...args];
}

async function origin_of(server: ReturnType<typeof example>) {
  const running = await start_server(server('-NHTTPhost', '127.0.0.1', '-NHTTPport', '0'));
  onTestFinished(async () => expect(await running.stop()).toMatchObject({ status: 0 }));
  return `http://127.0.0.1:${running.port}`;
}

const [simpleserver, simpleclient] = [example('simpleserver'), example('simpleclient')];
test('simpleclient greets through simpleserver, and reports a wrong URL', async () => {
  const origin = await origin_of(simpleserver);
  expect(await output_of(simpleclient(`${origin}/csoapserver`))).toMatch(/<echo .*\nHello 'Jonny B. Good'\n$/s);
  expect(await run(simpleclient(`${origin}/other`))).toMatchObject({ status: 1, stderr: expect.stringContaining('HTTP 404') });
}, 30_000);

const [httpserver, httpclient] = [example('httpserver'), example('httpclient')];
test('httpclient talks to httpserver', async () => {
  expect(await output_of(httpclient(await origin_of(httpserver)))).toBe('200 Hello, Jonny\n200 one, two, three\n');
}, 30_000);

test.for<[string, RegExp]>([
  ['create-user', /<Address [^>]*>\s*<City [^>]*>Zürich<\/City>.*<\/Address>\s*<name /s],
  ['libxml-tree', /^Pieces: 8\n.*Tea.*Leave at the door.*Scones/s],
].map(([name, output]: [string, RegExp]) => (example(name), [name, output])))('%s prints what it built', { timeout: 30_000 }, async ([name, output]) => {
  expect(await output_of(example(name)())).toMatch(output);
});

test('every example has a test', () => {
  const names = readdirSync('examples').filter((file) => file.endsWith('.ts')).map((file) => file.slice(0, -3));
  expect(names.filter((name) => !covered.has(name))).toEqual([]);
});
