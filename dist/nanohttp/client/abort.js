"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.abort_watch = abort_watch;
exports.abort_unwatch = abort_unwatch;
const watchers = new WeakMap();
function on_abort() {
    for (const call of watchers.get(this) ?? [])
        call.abort();
}
function abort_watch(signal, call) {
    const calls = watchers.get(signal);
    if (calls !== undefined)
        calls.add(call);
    else {
        signal.addEventListener('abort', on_abort);
        watchers.set(signal, new Set([call]));
    }
}
function abort_unwatch(signal, call) {
    const calls = watchers.get(signal);
    if (calls?.delete(call) && calls.size === 0) {
        watchers.delete(signal);
        signal.removeEventListener('abort', on_abort);
    }
}
