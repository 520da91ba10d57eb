import type { KeyObject, X509Certificate } from 'node:crypto';
import { type HResult } from '../../nanohttp/herror';
import { type SoapCtx } from '../soap-ctx';
import type { XmlNode } from '../xml/node';
import type { XmlQName } from '../xsi';
import { type Budget } from './signature-crypto';
import { type KeyReference } from './signature-key-info';
import { type SignatureHash } from './signature-names';
export interface SignSettings {
    readonly key: KeyObject;
    readonly certificate: X509Certificate;
    readonly hash: SignatureHash;
    readonly digest: SignatureHash;
    readonly key_reference: KeyReference;
    readonly headers: readonly XmlQName[] | undefined;
    readonly allow_unsigned_attachments: boolean;
}
/** Adds a Signature to `security`, a header block of `ctx`. Nothing that it covers may change afterwards. */
export declare function message_sign(func: string, settings: SignSettings, ctx: SoapCtx, security: XmlNode, budget: Budget): Promise<HResult>;
