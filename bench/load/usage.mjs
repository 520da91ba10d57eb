import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
export const collect = runInNewContext('gc');

/** In MB: the resident set, and what the heap and the buffers hold after a full collection. */
export function memory() {
  const rss = process.memoryUsage.rss();
  collect();
  const { heapUsed, external } = process.memoryUsage();
  return { rss: rss / 1e6, held: (heapUsed + external) / 1e6 };
}

/** The processor time of all threads so far. */
export function cpu_ms() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
