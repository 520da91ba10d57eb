// The same journey with no protocol. Usage: net.mjs BUFFER_BYTES server FOLDER | net.mjs BUFFER_BYTES client FOLDER PORT SOURCE TARGET

import { createReadStream, createWriteStream } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { report } from '../support/program.mjs';

const [buffer_bytes, side, folder, port, source, target] = process.argv.slice(2);
const options = { highWaterMark: Number(buffer_bytes) };

if (side === 'server') {
  const server = createServer({ allowHalfOpen: true }, async (socket) => {
    const stored = join(folder, 'stored');
    await pipeline(socket, createWriteStream(stored, options));
    await pipeline(createReadStream(stored, options), socket);
  });
  server.listen(0, '127.0.0.1', () => report({ port: server.address().port }));
} else {
  const start = process.hrtime.bigint();
  const socket = connect({ host: '127.0.0.1', port: Number(port), allowHalfOpen: true });
  await pipeline(createReadStream(source, options), socket);
  await pipeline(socket, createWriteStream(target, options));
  report({ seconds: Number(process.hrtime.bigint() - start) / 1e9 });
}
