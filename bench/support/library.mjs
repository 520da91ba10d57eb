// The build under test, for the programs that a benchmark starts.

import { createRequire } from 'node:module';
import { join } from 'node:path';

/** An entry point of the harness's build, such as 'nanohttp'. */
export function load_library(entry = '.') {
  return createRequire(import.meta.url)(join(process.env.CSOAP_BUILD, entry, 'index.js'));
}

/** The value of a result that has to be a success. */
export function must(result) {
  if (!result.ok) throw new Error(`${result.func}: ${result.message}`);
  return result.value;
}
