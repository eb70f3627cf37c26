// What R's memory manager knows, worked out on request by walking from the roots of the session.
import type { Interpreter } from '../../../eval';
import { framesUpTo } from '../../../eval/frame';
import { type Binding, isListLike } from '../../../values';

type Node = Exclude<Binding, number>;
type Link = Binding | null | undefined;

function linksOf(node: Node): readonly Link[] {
  switch (node.type) {
    case 'promise':
      return [node.value, node.env];
    case '...':
      return node.values;
    case 'active':
      return [node.fn];
    case 'deferred':
      return [node.loaded];
  }
  const attributes = node.attributes?.values ?? [];
  if (node.type === 'environment') return [node.parent, ...node.slots, ...attributes];
  if (node.type === 'closure') return [node.env, node.code.body, ...attributes];
  if (node.type === 'language') return [node.fn, ...node.args, ...attributes];
  return isListLike(node) ? [...node.data, ...attributes] : attributes;
}

/** How many references lead to each thing that the program can still reach. */
export function countReferences(r: Interpreter): Map<Node, number> {
  const counts = new Map<Node, number>();
  const reach = (link: Link): void => {
    if (typeof link === 'object' && link !== null) counts.set(link, (counts.get(link) ?? 0) + 1);
  };
  [r.globalEnv, r.namespaces, r.s3Methods, r.options].forEach(reach);
  for (const frame of framesUpTo(r.frame)) [frame.env, frame.caller, frame.fn].forEach(reach);
  // Iteration takes in the entries that it adds.
  for (const node of counts.keys()) linksOf(node).forEach(reach);
  return counts;
}
