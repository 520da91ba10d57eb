// Other programs, run from tests. Nothing here blocks the event loop, so a program may call a server that lives in the test.

import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';

/** A program and its arguments. No shell reads them. */
export type Command = readonly [string, ...string[]];

export interface ProcessOptions {
  cwd?: string;
  /** Laid over this process's environment; `undefined` removes a variable. */
  env?: NodeJS.ProcessEnv;
  /** Standard input, which is otherwise empty. */
  input?: string | Uint8Array;
  /** The program is killed after this long, so that none outlives a test that failed. */
  timeout_ms?: number;
}

export interface Finished {
  /** `null` if a signal ended the program or it could not start. */
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface ServerProcess {
  port: number;
  /** Standard output and standard error so far. */
  output(): string;
  stop(): Promise<unknown>;
}

// Tests talk to loopback directly, whatever proxy the machine has.
const LOOPBACK = { no_proxy: '127.0.0.1,localhost', NO_PROXY: '127.0.0.1,localhost' };

function launch([program, ...args]: Command, options: ProcessOptions) {
  const env = { ...process.env, ...LOOPBACK, ...options.env };
  const child = spawn(program, args, { cwd: options.cwd, env });
  const timer = setTimeout(() => child.kill('SIGKILL'), options.timeout_ms ?? 280_000);
  const seen = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (seen.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (seen.stderr += text));
  child.on('error', (error) => (seen.stderr += error.message));
  // A program may exit without reading its input; its status tells whether that was wrong.
  child.stdin.on('error', () => {}).end(options.input);
  const finished = new Promise<Finished>((resolve) => {
    child.on('close', (status) => {
      clearTimeout(timer);
      resolve({ status: child.pid === undefined ? null : status, ...seen });
    });
  });
  return { child, seen, finished };
}

/** Runs a program to its end, whatever its status. */
export function run(command: Command, options: ProcessOptions = {}): Promise<Finished> {
  return launch(command, options).finished;
}

/** The standard output of a program that has to succeed. */
export async function output_of(command: Command, options: ProcessOptions = {}): Promise<string> {
  const { status, stdout, stderr } = await run(command, options);
  if (status !== 0) throw new Error(`${command.join(' ')} ended with status ${status}\n${stdout}\n${stderr}`);
  return stdout;
}

/** Starts a server that picks its own port and prints it. The first group of `announcement` is the port. */
export async function start_server(
  command: Command,
  { announcement = /Listening on port (\d+)\n/, ...options }: ProcessOptions & { announcement?: RegExp } = {},
): Promise<ServerProcess> {
  const { child, seen, finished } = launch(command, options);
  const output = () => seen.stdout + seen.stderr;
  const stop = () => (child.kill(), finished);
  let ended = false;
  void finished.then(() => (ended = true));

  await vi.waitUntil(() => ended || announcement.test(output()), { timeout: 25_000, interval: 10 }).catch(stop);
  const match = announcement.exec(output());
  if (!match || ended) throw new Error(`${command.join(' ')} did not start to listen\n${output()}`);
  return { port: Number(match[1]), output, stop };
}

/** A new folder outside the checkout. */
export function temp_folder(): { path: string; remove(): void } {
  const path = mkdtempSync(join(tmpdir(), 'csoap-test-'));
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}
