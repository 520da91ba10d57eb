import { type HError } from '../nanohttp/herror';
import { SoapCtx } from './soap-ctx';
import { type SoapRouter } from './soap-router';
import { type Dialect } from './versions';
/** The fault for a request that could not be read. `dialect` is the transport's best guess. */
export declare function unreadable_request(dialect: Dialect, error: HError): SoapCtx;
/** The response to a request whose envelope is whole. It neither throws nor rejects. */
export declare function dispatch(router: SoapRouter, req: SoapCtx): SoapCtx | Promise<SoapCtx>;
/** Puts a Receiver fault in place of a response that cannot be sent, or of one to a request that we failed to take in. */
export declare function receiver_fault(res: SoapCtx | null, dialect: Dialect, error: HError): SoapCtx;
