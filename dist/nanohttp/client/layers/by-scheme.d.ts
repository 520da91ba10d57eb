import type { HttpCallOptions } from '../options';
import type { Pool } from '../pool';
import { type ClientRequest } from '../request';
import type { Call, Sent } from './call';
/** Whether a request may go straight to `dispatch`. */
export declare function is_allowed_http(pool: Pool, request: ClientRequest, options: HttpCallOptions): boolean;
export declare function send_by_scheme({ pool, state, options }: Call, request: ClientRequest): Promise<Sent>;
