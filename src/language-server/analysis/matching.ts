import type { Node } from '../../runtime/syntax/surface/tree';
import { type CallSite, PIPED } from './model';

/** The formal that an argument goes to, or -1 if none takes it. */
export interface Match {
  readonly formal: number;
  readonly isPartial: boolean;
}

/** Matches arguments as R does: by exact name, by partial name, then by position. '' is no name. */
export function matchNames(formals: readonly string[], names: readonly string[]): Match[] {
  const dots = formals.indexOf('...');
  const beforeDots = formals.slice(0, dots < 0 ? undefined : dots).map((_, index) => index);
  const exact = names.map((name) => formals.indexOf(name));
  const partial = names.map((name, i) => {
    if (name === '' || exact[i] >= 0) return -1;
    const candidates = beforeDots.filter(
      (index) => formals[index].startsWith(name) && !exact.includes(index),
    );
    return candidates.length === 1 ? candidates[0] : -1;
  });
  const free = beforeDots.filter((index) => !exact.includes(index) && !partial.includes(index));
  return names.map((name, i) => {
    const formal = name === '' ? (free.shift() ?? -1) : Math.max(exact[i], partial[i]);
    return { formal: formal < 0 ? dots : formal, isPartial: partial[i] >= 0 };
  });
}

function matchWithPiped(formals: readonly string[], { node, piped }: CallSite): Match[] {
  const names = node.args.map(({ name }) => name?.name ?? '');
  if (piped !== null) return matchNames(formals, ['', ...names]);
  return [{ formal: -1, isPartial: false }, ...matchNames(formals, names)];
}

/** A match for each argument that is written between the parentheses. */
export function matchArguments(formals: readonly string[], site: CallSite): Match[] {
  return matchWithPiped(formals, site).slice(1);
}

/** The formal that takes the argument at `index`, which may be the piped one. */
export function formalAt(formals: readonly string[], site: CallSite, index: number): string | undefined {
  return formals[matchWithPiped(formals, site)[index - PIPED].formal];
}

/** What the call passes for one of `formals`: by default, the last. */
export function argumentFor(
  formals: readonly string[],
  site: CallSite,
  wanted = formals.at(-1),
): Node | null {
  const index = matchWithPiped(formals, site).findIndex(({ formal }) => formals[formal] === wanted);
  return [site.piped, ...site.node.args.map(({ value }) => value)][index] ?? null;
}
