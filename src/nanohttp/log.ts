// Levelled logging. Nothing is written until the program sets a level, a file or a function.

import { closeSync, openSync, writeSync } from 'node:fs';
import { FILE_ERROR_OPEN } from './error-codes';
import { H_OK, h_error, invalid_param, is_thenable, message_of, type HResult } from './herror';
import { choice_rule, type OptionRule } from './options';
import { printf } from './printf';

const LEVELS = ['verbose', 'debug', 'info', 'warn', 'error', 'fatal', 'off'] as const;

/** From the most talkative to silence. */
export type LogLevel = (typeof LEVELS)[number];

/** Receives each entry at or above the level. The message is one line. */
export type LogHandler = (level: LogLevel, message: string) => void;

export const LOG_LEVEL_RULE: OptionRule = choice_rule(...LEVELS);

// A peer's text must not forge a line or steer a terminal.
// eslint-disable-next-line no-control-regex
const CONTROL = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029]/g;

let chosen_level: LogLevel | null = null;
let file: number | null = null;
let handler: LogHandler | null = null;

/** The level in force: the one set, else 'info' where a file or function is set, else 'off'. */
export function log_get_level(): LogLevel {
  return chosen_level ?? (file === null && handler === null ? 'off' : 'info');
}

/** Logs entries at `level` and above, to standard error unless a file or function is set. */
export function log_set_level(level: LogLevel): HResult {
  if (!LOG_LEVEL_RULE.test(level)) return invalid_param('log_set_level', 'level', LOG_LEVEL_RULE.expected, level);
  chosen_level = level;
  return H_OK;
}

/** Appends entries to a file. Null returns to standard error. */
export function log_set_file(path: string | null): HResult {
  if (path !== null && typeof path !== 'string') return invalid_param('log_set_file', 'path', 'a string or null', path);
  try {
    const previous = file;
    file = path === null ? null : openSync(path, 'a');
    if (previous !== null) closeSync(previous);
    return H_OK;
  } catch (thrown) {
    return h_error('log_set_file', FILE_ERROR_OPEN, `cannot open the log file: ${message_of(thrown)}`, thrown);
  }
}

/** Hands entries to the program's own function instead of a file or standard error. Null undoes it. */
export function log_set_handler(func: LogHandler | null): HResult {
  if (func !== null && typeof func !== 'function') return invalid_param('log_set_handler', 'func', 'a function or null', func);
  handler = func;
  return H_OK;
}

function escape_control(character: string): string {
  if (character === '\n') return '\\n';
  return character === '\r' ? '\\r' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

function log(level: LogLevel, format: string, args: unknown[]): void {
  if (LEVELS.indexOf(level) < LEVELS.indexOf(log_get_level())) return;
  const message = printf(format, args).text.replace(CONTROL, escape_control);
  try {
    if (handler === null) {
      const line = `${new Date().toISOString()} ${level.toUpperCase()} ${message}\n`;
      if (file === null) process.stderr.write(line);
      else writeSync(file, line);
    } else {
      const returned: unknown = handler(level, message);
      if (is_thenable(returned)) returned.then(undefined, () => {});
    }
  } catch {
    // A broken log must not break the call that logs, and there is nowhere left to report it.
  }
}

/** Logs a printf format at level 'verbose'. */
export function log_verbose(format: string, ...args: unknown[]): void {
  log('verbose', format, args);
}

/** Logs a printf format at level 'debug'. */
export function log_debug(format: string, ...args: unknown[]): void {
  log('debug', format, args);
}

/** Logs a printf format at level 'info'. */
export function log_info(format: string, ...args: unknown[]): void {
  log('info', format, args);
}

/** Logs a printf format at level 'warn'. */
export function log_warn(format: string, ...args: unknown[]): void {
  log('warn', format, args);
}

/** Logs a printf format at level 'error'. */
export function log_error(format: string, ...args: unknown[]): void {
  log('error', format, args);
}

/** Logs a printf format at level 'fatal'. The process goes on. */
export function log_fatal(format: string, ...args: unknown[]): void {
  log('fatal', format, args);
}
