import { type SoapEnv } from '../soap-env';
import { XmlNode } from '../xml/node';
import { type XmlQName } from '../xsi';
import type { MessageModel } from './contract';
import { type ElementDecl } from './model';
/** A stand-in for `node` that has the declared name. It is only for reading, and the tree stays as it is. */
export declare function seen_as(node: XmlNode, { name, namespace }: ElementDecl): XmlNode;
/** The names under which a message's declared blocks may come. */
export declare function header_names(model: MessageModel, urn: string): XmlQName[];
/** With a router's `roles`, the blocks for others are left out. */
export declare function header_blocks(env: SoapEnv, model: MessageModel, urn: string, roles: readonly string[] | undefined): XmlNode[];
