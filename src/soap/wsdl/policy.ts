// The one assertion of WS-Policy that is read: WS-MTOMPolicy's.

import { plain_walk, type XmlNode } from '../xml/node';
import { read_boolean } from '../xsi';
import { attribute } from './names';

/** Whatever its namespace, as WS-Policy has had several. */
function attribute_anywhere(node: XmlNode, name: RegExp): string | undefined {
  return node.attributes.find((each) => name.test(each.name))?.value;
}

/** Whether a policy within or attached to a binding or port demands MTOM. `definitions` hold the policies that they may refer to. */
export function demands_mtom(subjects: readonly XmlNode[], definitions: readonly XmlNode[]): boolean {
  const named = definitions.flatMap((root) => root.children.filter(({ name }) => name === 'Policy'));
  const policies = new Set(subjects.flatMap((subject) => subject.children.filter(({ name }) => name === 'Policy' || name === 'PolicyReference')));
  const refer = (uri: string): void => {
    for (const policy of named) if (uri === `#${attribute_anywhere(policy, /^id$/i)}` || uri === attribute(policy, 'Name')) policies.add(policy);
  };
  for (const subject of subjects) attribute_anywhere(subject, /^PolicyURIs$/)?.split(/\s+/).forEach(refer);
  let found = false;
  const look = (node: XmlNode): void => {
    if (node.name === 'PolicyReference') refer(attribute(node, 'URI') ?? '');
    found ||= node.name === 'OptimizedMimeSerialization' && read_boolean(attribute_anywhere(node, /^Optional$/) ?? '') !== true;
  };
  for (const policy of policies) plain_walk(policy, look, () => {});
  return found;
}
