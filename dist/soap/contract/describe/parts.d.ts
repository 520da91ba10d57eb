import type { MessageModel, SoapContract, SoapOperation } from '../contract';
import { type ElementDecl } from '../model';
/** The element around an rpc message's parts. Null in the document style. */
export declare function rpc_wrapper({ style }: SoapOperation, { body }: MessageModel): ElementDecl | null;
/** What stands in the Body or, for rpc, in the wrapper. */
export declare function body_parts(operation: SoapOperation, message: MessageModel): ElementDecl[];
export declare function header_parts({ headers }: MessageModel): ElementDecl[];
export declare function messages_of({ input, output }: SoapOperation): MessageModel[];
/** Whether a part is described by its type alone, not by a global element. Some WSDLs do that in the document style too. */
export declare function is_typed_part(contract: SoapContract, part: ElementDecl, rpc: boolean): boolean;
