// POSIX takes the longest match at a position, where JavaScript takes the first alternative that fits.
import { openingsIn, type Samples } from './openings';
import type { Variant } from './translate';
import { canMatchEmpty, isLazy, type Node, nodesOf } from './tree';

/** The text that `node` matches, if it can match only one. */
export function literalOf(node: Node): string | null {
  if (node.kind === 'character') return node.character;
  if (node.kind !== 'sequence') return null;
  const parts = node.items.map(literalOf);
  return parts.includes(null) ? null : parts.join('');
}

/** Puts longer words before shorter ones in each alternation of plain words, which settles those. */
export function longestWordsFirst(node: Node): Node {
  if (node.kind === 'sequence') return { ...node, items: node.items.map(longestWordsFirst) };
  if ('body' in node) return { ...node, body: longestWordsFirst(node.body) };
  if (node.kind !== 'alternation') return node;
  const words = node.branches.map((branch) => ({ branch, length: literalOf(branch)?.length ?? -1 }));
  if (words.some(({ length }) => length < 0))
    return { ...node, branches: node.branches.map(longestWordsFirst) };
  return { ...node, branches: words.sort((a, b) => b.length - a.length).map(({ branch }) => branch) };
}

/** The branches that might match where an earlier one does. */
function rivals(branches: readonly Node[], openingOf: (node: Node) => Samples): Node[] {
  let claimed = 0n;
  return branches.filter((branch) => {
    const own = canMatchEmpty(branch) ? ~0n : openingOf(branch);
    const overlaps = (claimed & own) !== 0n;
    claimed |= own;
    return overlaps;
  });
}

/** A restriction holds for every iteration, so none finds the longest match if a repeat has rival branches. */
export function repeatsRivals(root: Node): boolean {
  return nodesOf(root).some(
    (node) => node.kind === 'repeat' && node.max > 1 && longerVariants(node).length > 0,
  );
}

/** The restrictions of a pattern that could give a longer match than the pattern as it stands. */
export function longerVariants(root: Node): Variant[] {
  const nodes = nodesOf(root);
  if (nodes.some(isLazy) || !nodes.some((node) => node.kind === 'alternation')) return [];
  const openingOf = openingsIn(nodes);
  return nodes.flatMap((alternation) => {
    if (alternation.kind !== 'alternation') return [];
    if (alternation.branches.every((branch) => literalOf(branch) !== null)) return [];
    return rivals(alternation.branches, openingOf).map((branch) => ({ only: { alternation, branch } }));
  });
}
