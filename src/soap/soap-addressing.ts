// What the layers below ws/ know of WS-Addressing 1.0: where its header blocks are.

import { env_part, type SoapEnv } from './soap-env';
import type { XmlNode } from './xml/node';
import { xml_get_attribute } from './xml/tree';

export const WSA = 'http://www.w3.org/2005/08/addressing';

/** The addressing blocks that are aimed at the final receiver. */
export function blocks_of(env: SoapEnv): XmlNode[] {
  const { actor_attribute, namespace, own_roles } = env.dialect;
  const is_ours = (block: XmlNode): boolean => own_roles.includes(xml_get_attribute(block, actor_attribute, namespace)?.trim() ?? '');
  return [...(env_part(env, 'Header') ?? [])].filter((block) => block.namespace === WSA && is_ours(block));
}

/** Whether a message has wsa:Action, the one block that no addressed message may lack. */
export function is_addressed(env: SoapEnv): boolean {
  return blocks_of(env).some(({ name }) => name === 'Action');
}
