import { type HError } from '../nanohttp/herror';
import { SoapCtx } from './soap-ctx';
import { type SoapRouter } from './soap-router';
import { type Dialect } from './versions';
/** The fault for a request that could not be read. `dialect` is the transport's best guess. */
export declare function unreadable_request(dialect: Dialect, error: HError): SoapCtx;
/** The response to a request whose envelope is whole. It neither throws nor rejects. */
export declare function dispatch(router: SoapRouter, req: SoapCtx): SoapCtx | Promise<SoapCtx>;
/** The text of a response to a request in `dialect`. One that cannot be written becomes a fault that says why. */
export declare function response_text(res: SoapCtx, dialect: Dialect): string;
