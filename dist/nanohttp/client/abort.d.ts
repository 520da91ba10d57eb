export interface Abortable {
    abort(): void;
}
export declare function abort_watch(signal: AbortSignal, call: Abortable): void;
export declare function abort_unwatch(signal: AbortSignal, call: Abortable): void;
