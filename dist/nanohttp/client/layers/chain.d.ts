import type { HttpCallOptions } from '../options';
import type { Pool } from '../pool';
import { type ClientRequest } from '../request';
import { type Call, type LayerState, type Sent } from './call';
import type { CallExtras } from './options';
/** Whether a layer may have to act before the request leaves. */
export declare function acts_before(pool: Pool, state: LayerState, request: ClientRequest, options: HttpCallOptions, extras: CallExtras): boolean;
/** Whether a layer may have to act on this result. */
export declare function acts_after(sent: Sent): boolean;
/** Runs a call through the layers. `answered` is the result of its first request, where that has been sent. Never rejects. */
export declare function layers_run(call: Call, answered: Sent | null): Promise<Sent>;
