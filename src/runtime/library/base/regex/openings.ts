// The characters that a match can begin with, as far as samples of them tell.
import { BoundedCache } from '../../support/bounded-cache';
import { atomSource } from './translate';
import { canMatchEmpty, childrenOf, ignoresCase, isAtom, type Node } from './tree';

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
/** One of each kind that a named set tells apart, and a letter of each common script. */
const COMMON_SAMPLES = [...ASCII, ...'éÉαяאبक中あア한٣²€—\u0301\u0085\u00a0\u2003\u2028😀'];

/** A set of samples, a bit for each. */
export type Samples = bigint;

/** The lowest bit is no sample's, and stands for the end of the pattern. */
export const END: Samples = 1n;

/** Patterns for the characters that a match of `node` can begin with. */
function openingSources(node: Node): string[] {
  if (isAtom(node)) return [atomSource(node)];
  if (node.kind === 'backreference') return ['[^]'];
  if (node.kind !== 'sequence') return childrenOf(node).flatMap(openingSources);
  const solid = node.items.findIndex((item) => !canMatchEmpty(item));
  return (solid < 0 ? node.items : node.items.slice(0, solid + 1)).flatMap(openingSources);
}

/** Two ranges that overlap share an end of one, so what a pattern spells out completes the samples. */
function charactersWritten(node: Node): string[] {
  if (node.kind === 'character') return [node.character];
  if (node.kind !== 'class') return [];
  const escapes = node.sets.flatMap(({ members }) => [...members.matchAll(/\\u\{(\w+)\}/g)]);
  return escapes.map(([, digits]) => String.fromCodePoint(parseInt(digits, 16)));
}

function samplesBySource(samples: readonly string[], flags: string): BoundedCache<Samples> {
  return new BoundedCache((source) => {
    const regExp = RegExp(source, flags);
    return BigInt(`0b${samples.map((sample) => Number(regExp.test(sample))).join('')}0`);
  });
}

const common = { u: samplesBySource(COMMON_SAMPLES, 'u'), iu: samplesBySource(COMMON_SAMPLES, 'iu') };

/** For the pattern made of `nodes`: the samples that a match of one of them can begin with. */
export function openingsIn(nodes: readonly Node[]): (node: Node) => Samples {
  const flags = nodes.some(ignoresCase) ? 'iu' : 'u';
  const rare = nodes.flatMap(charactersWritten).filter((character) => character > '\x7f');
  const samples =
    rare.length === 0 ? common[flags] : samplesBySource([...COMMON_SAMPLES, ...new Set(rare)], flags);
  return (node) => openingSources(node).reduce((union, source) => union | samples.get(source), 0n);
}
