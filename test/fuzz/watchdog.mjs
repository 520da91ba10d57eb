// Saves an input that the fuzzer's main thread is stuck on, and ends the process.

import { writeFileSync, writeSync } from 'node:fs';
import { setInterval } from 'node:timers';
import { workerData } from 'node:worker_threads';

const STUCK_SECONDS = 30;
const { state, current, file, advice } = workerData;
let [seen, seconds] = [0, 0];

setInterval(() => {
  const inputs = Atomics.load(state, 0);
  seconds = inputs === seen && inputs > 0 ? seconds + 1 : 0;
  seen = inputs;
  if (seconds < STUCK_SECONDS) return;
  writeFileSync(file, current.subarray(0, Atomics.load(state, 1)));
  writeSync(2, `Input ${inputs} has not returned in ${STUCK_SECONDS} s.\n${advice}\n`);
  process.kill(process.pid, 'SIGKILL');
}, 1000);
