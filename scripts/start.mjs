// `npm start`: starts the example server on loopback, calls it with the example client, and stops it.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

function run_example(name, args, stdout) {
  console.log(`$ npx tsx examples/${name}.ts ${args.join(' ')}`);
  const options = { cwd: root, stdio: ['ignore', stdout, 'inherit'], timeout: 120_000 };
  return spawn(process.execPath, ['--import', 'tsx', `examples/${name}.ts`, ...args], options);
}

async function port_of(server) {
  for await (const line of createInterface({ input: server.stdout })) {
    console.log(line);
    const match = /^Listening on port (\d+)/.exec(line);
    if (match) return match[1];
  }
  return null;
}

const server = run_example('simpleserver', ['-NHTTPhost', '127.0.0.1', '-NHTTPport', '0'], 'pipe');
process.on('exit', () => server.kill());
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

const port = await port_of(server);
if (port === null) {
  console.error('The example server stopped before it listened.');
  process.exit(1);
}
server.stdout.pipe(process.stdout);
console.log();
const [status] = await once(run_example('simpleclient', [`http://127.0.0.1:${port}/csoapserver`], 'inherit'), 'exit');
process.exitCode = status ?? 1;
server.kill();
