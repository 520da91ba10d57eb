import { type HResult } from '../../nanohttp/herror';
import type { HttpdConn } from '../../nanohttp/server/reply';
import type { HttpRequest } from '../../nanohttp/server/request';
import type { SoapLimits } from '../limits';
import type { SoapRouter } from '../soap-router';
import { type Budget } from './budget';
import type { SerialQueue } from './serial';
/** A router with the settings of the server that it is on. */
export interface Endpoint {
    readonly router: SoapRouter;
    readonly limits: SoapLimits;
    readonly budget: Budget;
    /** Null unless services run one at a time. */
    readonly queue: SerialQueue | null;
    realm(): string;
}
type Served = HResult | void | Promise<HResult | void>;
/** Answers one HTTP request at a router's URL. */
export declare function http_serve(endpoint: Endpoint, conn: HttpdConn, request: HttpRequest): Served;
export {};
