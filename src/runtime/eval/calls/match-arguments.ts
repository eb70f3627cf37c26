// R's one argument matcher: exact names, then partial names, then positions.
import { deparseOneLine } from '../../syntax/deparse';
import { backtickIfNeeded } from '../../syntax/spelling/names';
import { type ArgumentNames, type Arguments, expressionOf, RError } from '../../values';

/** The target of an argument that no formal takes. */
export const UNUSED = -1;

/**
 * For each of `count` arguments, the index of the formal that takes it (that of `...` too) or `UNUSED`.
 * Throws if two arguments claim one formal, or one argument abbreviates two.
 */
export function matchNames(formals: readonly string[], names: ArgumentNames, count: number): number[] {
  const targets = new Array<number>(count).fill(UNUSED);
  const dots = formals.indexOf('...');
  const positionalEnd = dots < 0 ? formals.length : dots;
  const taken = new Array<boolean>(formals.length).fill(false);
  if (names !== null) {
    matchExactly(formals, names, targets, taken);
    matchPartially(formals.slice(0, positionalEnd), names, targets, taken);
  }
  let next = 0;
  for (let i = 0; i < count; i++) {
    if (targets[i] !== UNUSED) continue;
    while (next < positionalEnd && taken[next]) next++;
    const isPositional = (names === null || names[i] === '') && next < positionalEnd;
    targets[i] = isPositional ? next++ : dots;
  }
  return targets;
}

const matchedTwice = (formal: string): RError =>
  new RError(`formal argument "${formal}" matched by multiple actual arguments`);

function matchExactly(
  formals: readonly string[],
  names: readonly string[],
  targets: number[],
  taken: boolean[],
): void {
  names.forEach((name, i) => {
    const formal = name === '' || name === '...' ? -1 : formals.indexOf(name);
    if (formal < 0) return;
    if (taken[formal]) throw matchedTwice(name);
    taken[formal] = true;
    targets[i] = formal;
  });
}

function matchPartially(
  formals: readonly string[],
  names: readonly string[],
  targets: number[],
  taken: boolean[],
): void {
  const isOpen = names.map((name, i) => name !== '' && targets[i] === UNUSED);
  formals.forEach((formal, index) => {
    if (taken[index]) return;
    names.forEach((name, i) => {
      if (!isOpen[i] || !formal.startsWith(name)) return;
      if (targets[i] !== UNUSED) throw new RError(`argument ${i + 1} matches multiple formal arguments`);
      if (taken[index]) throw matchedTwice(formal);
      taken[index] = true;
      targets[i] = index;
    });
  });
}

/** Like `matchNames`, but an argument that no formal takes is an error. */
export function matchArguments(formals: readonly string[], args: Arguments): number[] {
  const targets = matchNames(formals, args.names, args.length);
  if (!targets.includes(UNUSED)) return targets;
  const unused = args.values.flatMap((value, i) => {
    const label = args.nameAt(i) === '' ? '' : `${backtickIfNeeded(args.nameAt(i))} = `;
    return targets[i] === UNUSED ? [label + deparseOneLine(expressionOf(value), { keepInteger: false })] : [];
  });
  throw new RError(`unused argument${unused.length > 1 ? 's' : ''} (${unused.join(', ')})`);
}

/** A message for each argument whose name abbreviates that of its formal. */
export function partialMatches(formals: readonly string[], args: Arguments): string[] {
  return matchNames(formals, args.names, args.length).flatMap((target, i) => {
    const [name, formal] = [args.nameAt(i), formals[target]];
    const isPartial = name !== '' && formal !== '...' && name !== formal;
    return isPartial ? [`partial argument match of '${name}' to '${formal}'`] : [];
  });
}
