// What R's memory manager knows, worked out on request by walking from some roots.
import type { Binding } from './bindings';
import type { Environment } from './environment';
import { isListLike } from './types';

/** Anything that can be referred to. */
export type Referent = Exclude<Binding, number>;
type Link = Binding | null | undefined;

function* linksOf(node: Referent, looksInside: (env: Environment) => boolean): Generator<Link> {
  switch (node.type) {
    case 'promise':
      return yield* [node.value, node.env];
    case '...':
      return yield* node.values;
    case 'active':
      return yield node.fn;
    case 'deferred':
      return yield node.loaded;
    case 'closure':
      yield* [node.env, node.code.body];
      break;
    case 'language':
      yield* [node.fn, ...node.args];
      break;
    case 'environment':
      yield node.parent;
      if (looksInside(node)) yield* node.slots;
      break;
    default:
      if (isListLike(node)) yield* node.data;
  }
  yield* node.attributes?.values ?? [];
}

export interface WalkLimits {
  /** Whether to go on to the variables of an environment. */
  readonly looksInside?: (env: Environment) => boolean;
  /** Whether to take any notice of a thing. */
  readonly isWanted?: (referent: Referent) => boolean;
  /** The most references to follow. */
  readonly budget?: number;
}

/** All that `roots` lead to, nearest first, and once for each reference to it. */
export function* walkReferences(roots: readonly Referent[], limits: WalkLimits = {}): Generator<Referent> {
  const { looksInside = (): boolean => true, isWanted = (): boolean => true } = limits;
  let { budget = Infinity } = limits;
  yield* roots;
  // Iteration takes in the entries that it adds.
  const queue = new Set(roots);
  for (const node of queue) {
    for (const link of linksOf(node, looksInside)) {
      if (budget-- <= 0) return;
      if (typeof link !== 'object' || link === null || !isWanted(link)) continue;
      queue.add(link);
      yield link;
    }
  }
}
