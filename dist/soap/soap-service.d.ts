import type { HResult } from '../nanohttp/herror';
import { type OptionRules } from '../nanohttp/options';
import type { SoapCtx } from './soap-ctx';
import { type SoapStyle } from './soap-env';
import type { XmlQName } from './xsi';
/**
 * Answers `req` by filling or replacing `res.env`, and returns a success such as H_OK.
 * `soap_fault_error` sends that fault, and any other HError a Receiver fault with its message.
 */
export type SoapServiceFunc = (req: SoapCtx, res: SoapCtx) => HResult<unknown> | Promise<HResult<unknown>>;
/** Options of a service. `use` and `qualified` set the response's style, which otherwise follows the request's. */
export interface SoapServiceOptions extends SoapStyle {
    /** The header blocks that the service understands, beside those that its router does. */
    understands?: readonly XmlQName[];
    /** The caller gets a 202 without an envelope once the service has succeeded. */
    one_way?: boolean;
}
/** A registered service. The default service has '' as its `urn` and `method`. */
export interface SoapService {
    readonly urn: string;
    readonly method: string;
    readonly func: SoapServiceFunc;
}
export declare const SERVICE_RULES: OptionRules<SoapServiceOptions>;
