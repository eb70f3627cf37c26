// POSIX takes the longest match at a position, where JavaScript takes the first alternative that fits.
import { escapeCharacter } from './character-sets';
import { classSource, type Variant } from './translate';
import { canMatchEmpty, childrenOf, type Node, nodesOf } from './tree';

const SAMPLES = [...Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)), 'é', 'É', '中'];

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

/** Patterns for the characters that a match of `node` can begin with. */
function openings(node: Node): string[] {
  if (node.kind === 'character') return [escapeCharacter(node.character)];
  if (node.kind === 'class') return [classSource(node, false)];
  if (node.kind === 'backreference') return ['[^]'];
  if (node.kind !== 'sequence') return childrenOf(node).flatMap(openings);
  const solid = node.items.findIndex((item) => !canMatchEmpty(item));
  return (solid < 0 ? node.items : node.items.slice(0, solid + 1)).flatMap(openings);
}

/** The branches that might match where an earlier one does. */
function rivals(branches: readonly Node[], samples: readonly string[], flags: string): Node[] {
  const claimed = new Set<string>();
  return branches.filter((branch, i) => {
    const opening = RegExp(canMatchEmpty(branch) ? '' : openings(branch).join('|'), flags);
    const own = samples.filter((sample) => opening.test(sample));
    const overlaps = i > 0 && own.some((sample) => claimed.has(sample));
    for (const sample of own) claimed.add(sample);
    return overlaps;
  });
}

/** The restrictions of a pattern that could give a longer match than the pattern as it stands. */
export function longerVariants(root: Node, flags: string): Variant[] {
  const nodes = nodesOf(root);
  if (nodes.some((node) => node.kind === 'repeat' && node.isLazy)) return [];
  const written = nodes.flatMap((node) => (node.kind === 'character' ? [node.character] : []));
  const samples = [...new Set([...SAMPLES, ...written])];
  return nodes.flatMap((alternation) => {
    if (alternation.kind !== 'alternation') return [];
    if (alternation.branches.every((branch) => literalOf(branch) !== null)) return [];
    return rivals(alternation.branches, samples, flags).map((branch) => ({ only: { alternation, branch } }));
  });
}
