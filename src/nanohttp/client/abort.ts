// However many calls share a signal, it gets one listener, and none once they are over. Node warns from the eleventh on.

export interface Abortable {
  abort(): void;
}

const watchers = new WeakMap<AbortSignal, Set<Abortable>>();

function on_abort(this: AbortSignal): void {
  for (const call of watchers.get(this) ?? []) call.abort();
}

export function abort_watch(signal: AbortSignal, call: Abortable): void {
  const calls = watchers.get(signal);
  if (calls !== undefined) calls.add(call);
  else {
    signal.addEventListener('abort', on_abort);
    watchers.set(signal, new Set([call]));
  }
}

export function abort_unwatch(signal: AbortSignal, call: Abortable): void {
  const calls = watchers.get(signal);
  if (calls?.delete(call) && calls.size === 0) {
    watchers.delete(signal);
    signal.removeEventListener('abort', on_abort);
  }
}
