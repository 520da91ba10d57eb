// For a program that the harness starts. It ends when the harness says so, or has gone.

import { createRequire } from 'node:module';
import { join } from 'node:path';

// maxRSS is in KiB.
process.on('message', () => process.send({ peak_mb: (process.resourceUsage().maxRSS * 1024) / 1e6 }, () => process.exit(0)));
process.on('disconnect', () => process.exit(1));

/** An entry point of the harness's build, such as 'nanohttp'. */
export function load_library(entry = '.') {
  return createRequire(import.meta.url)(join(process.env.CSOAP_BUILD, entry, 'index.js'));
}

/** Tells the harness a port or a result. */
export function report(message) {
  process.send(message);
}

/** The value of a result that has to be a success. */
export function must(result) {
  if (!result.ok) throw new Error(`${result.func}: ${result.message}`);
  return result.value;
}
