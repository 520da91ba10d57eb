// A busy server writes the small replies of one turn of the event loop together, at its end. Each write wakes the peer and takes
// the kernel through the processor's caches, which costs far less in a row than between requests. The first reply of a turn never waits.

import type { Writable } from 'node:stream';

const held: Writable[] = [];
let turn_begun = false;
let watches_exit = false;

function release(): void {
  turn_begun = false;
  for (let at = 0; at < held.length; at++) held[at].uncork();
  held.length = 0;
}

/** Call it before writing a reply. Ending the socket sends what is held. */
export function reply_batch(socket: Writable): void {
  if (!turn_begun) {
    turn_begun = true;
    setImmediate(release);
  } else if (socket.writableCorked === 0) {
    if (!watches_exit) process.on('exit', release);
    watches_exit = true;
    socket.cork();
    held.push(socket);
  }
}

/** Sends what is held for a socket that is about to be destroyed. */
export function reply_batch_flush(socket: Writable): void {
  const at = socket.writableCorked === 0 ? -1 : held.indexOf(socket);
  if (at >= 0) held.splice(at, 1)[0].uncork();
}
