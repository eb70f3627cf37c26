// A variable or a part of one, such as `settings$sizes[2]`, and what it holds now.
import { backtickIfNeeded } from '../../../runtime/syntax/spelling/names';
import { type Binding, type Environment, isFunction, type RValue } from '../../../runtime/values';
import { isUnforced, settledValue } from '../values/previews';
import { select, type Selection, selectionText } from './selections';

export interface Path {
  readonly name: string;
  /** R passes over a variable that is no function when it looks for one to call. */
  readonly isCalled: boolean;
  readonly selections: readonly Selection[];
}

/** How far a path could be followed without running R code. */
export interface Reached {
  readonly binding: Binding;
  readonly rest: readonly Selection[];
}

const MOST_PROMISES_IN_A_ROW = 20;

export function pathText({ name, selections }: Path, leftOut = 0): string {
  return (
    backtickIfNeeded(name) +
    selections
      .slice(0, selections.length - leftOut)
      .map(selectionText)
      .join('')
  );
}

export function homeOf({ name, isCalled }: Path, start: Environment): Environment | null {
  for (let home = start.where(name); home; home = home.parent?.where(name) ?? null) {
    const value = settledValue(home.binding(name));
    if (!isCalled || value === undefined || isFunction(value)) return home;
  }
  return null;
}

/** An environment may change before a promise of it is forced, so it is looked for behind a bare name. */
export function valueBehind(binding: Binding): RValue | undefined {
  let next: Binding | undefined = binding;
  for (
    let left = MOST_PROMISES_IN_A_ROW;
    left > 0 && isUnforced(next) && next.expr.type === 'symbol';
    left--
  ) {
    const name: string = next.expr.name;
    next = next.env?.where(name)?.binding(name);
  }
  const value = settledValue(next);
  return next === binding || value?.type === 'environment' ? value : undefined;
}

export function follow({ binding, rest }: Reached, seenFrom: Environment): Reached {
  const whole = rest.length === 0 ? undefined : valueBehind(binding);
  const part = whole && select(whole, rest[0], seenFrom);
  return part === undefined ? { binding, rest } : follow({ binding: part, rest: rest.slice(1) }, seenFrom);
}

/** Undefined if there is no such variable. */
export function reach(path: Path, start: Environment): Reached | undefined {
  const binding = homeOf(path, start)?.binding(path.name);
  return binding === undefined ? undefined : follow({ binding, rest: path.selections }, start);
}
