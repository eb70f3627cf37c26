// The way from top level down to where the program is, as the tree walker would come along it.
import { EagerPrimitive } from '../../../runtime/eval/calls/primitives';
import type { Forcing, Frame, Passes } from '../../../runtime/eval/core/frame';
import {
  type Binding,
  type Call,
  DOTS,
  type Environment,
  FALSE,
  integer,
  isCode,
  isFunction,
  NULL,
  type RFunction,
  RObject,
  type RValue,
  TRUE,
} from '../../../runtime/values';
import type { Way } from './syntax-ways';

export type FrameState = Pick<Frame, 'fn' | 'args' | 'env' | 'dispatch' | 'onExit' | 'mark' | 'clock'>;

/**
 * - `enter`: this expression is evaluated.
 * - `skip`: the next one is not, since that has been done. It is taken to have this value.
 * - `pass`: a loop begins, at this pass.
 * - `call`, `force`: the frame or the promise that is next on the stack.
 * - `subject`: the promise that `$` makes of its object. Compiled code makes none, and any will do.
 */
export type Leg =
  | { readonly kind: 'enter'; readonly expr: RValue }
  | { readonly kind: 'skip'; readonly value: RValue }
  | ({ readonly kind: 'pass' } & Pick<Passes, 'index' | 'results'>)
  | { readonly kind: 'call'; readonly frame: FrameState }
  | { readonly kind: 'subject' }
  | ({ readonly kind: 'force' } & Pick<Forcing, 'promise' | 'clock'>);

export const skip = (value: RValue): Leg => ({ kind: 'skip', value });
export const passOf = ({ index, results }: Passes): Leg => ({ kind: 'pass', index, results });
export const skipStatements = (count: number): Leg[] => new Array<Leg>(count).fill(skip(NULL));

/** Undefined where it would take evaluation. */
export function settled(binding: Binding | undefined): Binding | undefined {
  if (typeof binding !== 'object') return binding;
  if (binding.type === 'promise') return binding.value;
  if (binding.type === 'deferred') return binding.loaded;
  return binding.type === 'active' ? undefined : binding;
}

/** What a call of this name would call, if that can be told without running anything. */
export function functionNamed(name: string | null, env: Environment): RFunction | undefined {
  if (name === null) return undefined;
  for (let home = env.where(name); home !== null; home = home.parent?.where(name) ?? null) {
    const value = settled(home.binding(name));
    if (value === undefined) return undefined;
    if (value instanceof RObject && isFunction(value as RValue)) return value as RFunction;
  }
  return undefined;
}

/** Compiled code runs base R's syntax without loading its definitions. */
function unloadedName({ name }: Call, env: Environment): string | null {
  const home = name === null ? null : env.where(name);
  return home?.name === 'base' || home?.name === 'namespace:base' ? name : null;
}

/**
 * What comes between entering a call of a primitive and entering one of its arguments. Null if that is not known, as
 * when the value of an earlier argument is only on the JavaScript stack. `loops` gives up its first for a `for`.
 */
export function legsToArgument(
  { call, index }: Way,
  env: Environment,
  loops: Passes[],
  valueOf: (earlier: RValue) => RValue | undefined,
): Leg[] | null {
  const fn = functionNamed(call.name, env);
  if (fn?.type === 'closure' || index < 0 || call.args.includes(DOTS)) return null;
  switch (fn?.name ?? unloadedName(call, env)) {
    case '{':
      return skipStatements(index);
    case 'if':
    case 'while':
      return index === 0 ? [] : [skip(index === 1 ? TRUE : FALSE)];
    case 'switch':
      return index === 0 ? [] : [skip(integer(index))];
    case 'for': {
      if (index < 2) return [];
      const passes = loops.shift();
      return passes?.loop === call && passes.sequence !== null
        ? [skip(passes.sequence), passOf(passes)]
        : null;
    }
    case '<-':
    case '=':
    case '<<-':
      return index === 1 ? [] : null;
    case 'repeat':
    case 'return':
    case '&&':
    case '||':
      return index === 0 ? [] : null;
  }
  if (!(fn instanceof EagerPrimitive)) return null;
  if (fn.options.takesName) return index === 0 ? [{ kind: 'subject' }] : null;
  const earlier = call.args.slice(0, index).map((arg) => (isCode(arg) ? valueOf(arg) : arg));
  return earlier.every((value) => value !== undefined) ? earlier.map(skip) : null;
}
