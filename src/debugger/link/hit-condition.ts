export const HIT_CONDITION_HELP = 'A hit count looks like 3, >= 3 or % 3.';

const COMPARISONS: Readonly<Record<string, (hits: number, count: number) => boolean>> = {
  '': (hits, count) => hits === count,
  '=': (hits, count) => hits === count,
  '==': (hits, count) => hits === count,
  '>': (hits, count) => hits > count,
  '>=': (hits, count) => hits >= count,
  '<': (hits, count) => hits < count,
  '<=': (hits, count) => hits <= count,
  '%': (hits, count) => hits % count === 0,
  '%%': (hits, count) => hits % count === 0,
};

/** Gives a test of the number of hits so far, or null if the text is no hit condition. */
export function parseHitCondition(text = ''): ((hits: number) => boolean) | null {
  if (text.trim() === '') return () => true;
  const match = /^\s*([=<>%]*)\s*(\d+)\s*$/.exec(text);
  const compare = match === null ? undefined : COMPARISONS[match[1]];
  return match === null || compare === undefined ? null : (hits): boolean => compare(hits, Number(match[2]));
}
