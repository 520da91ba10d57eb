// How the examples end: a failure is printed, and becomes the exit status.

import type { HResult } from 'csoap-ts';

export function finish(result: HResult<unknown>): void {
  if (result.ok) return;
  console.error(`${result.func}: ${result.message} [${result.code}]`);
  process.exitCode = 1;
}
