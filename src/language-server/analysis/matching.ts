import type { CallSite } from './model';

/** The formal that an argument goes to, or -1 if none takes it. */
export interface Match {
  readonly formal: number;
  readonly isPartial: boolean;
}

/** Matches the written arguments of a call as R does: by exact name, by partial name, then by position. */
export function matchArguments(formals: readonly string[], { node, piped }: CallSite): Match[] {
  const names = node.args.map(({ name }) => name?.name ?? '');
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
  if (piped !== null) free.shift();
  return names.map((name, i) => {
    const formal = name === '' ? (free.shift() ?? -1) : Math.max(exact[i], partial[i]);
    return { formal: formal < 0 ? dots : formal, isPartial: partial[i] >= 0 };
  });
}
