import { matchNames } from '../../../runtime/eval/calls/match-arguments';
import type { Frame } from '../../../runtime/eval/core/frame';
import {
  type Argument,
  type Arguments,
  box,
  type Closure,
  DOTS,
  isCode,
  MISSING,
  type Position,
  RPromise,
  type RValue,
} from '../../../runtime/values';

/** An argument or default of one call. */
export interface Received {
  readonly name: string;
  /** Its place in `...`, from 0. */
  readonly dotsIndex: number | null;
  readonly expr: RValue;
  readonly position: Position | null;
  /** Null for a constant. */
  readonly promise: RPromise | null;
}

type Content = Pick<Received, 'expr' | 'position' | 'promise'>;

function contentOf(argument: Argument, position: Position | null): Content {
  if (!(argument instanceof RPromise)) return { expr: box(argument), position, promise: null };
  const { expr, code } = argument;
  return { expr, position: code.position, promise: isCode(expr) ? argument : null };
}

/** What the call of a closure received, in the order of its formals, even if it has assigned to them since. */
export function receivedBy({ fn, args, env, call }: Frame): Received[] {
  const { formalNames, defaults, dotsIndex } = (fn as Closure).code;
  const { values, names, length } = args as Arguments;
  const targets = matchNames(formalNames, names, length);
  const isAsWritten = call.args.length === length && !call.args.includes(DOTS);
  const supplied = (i: number): Content => contentOf(values[i], isAsWritten ? call.argPosition(i) : null);
  return formalNames.flatMap((name, formal): Received[] => {
    const places = [...targets.keys()].filter((i) => targets[i] === formal);
    if (formal === dotsIndex) {
      const dots = places.map((i, j) => ({ name: names?.[i] || `..${j + 1}`, dotsIndex: j, ...supplied(i) }));
      return dots.filter(({ expr }) => expr !== MISSING);
    }
    if (places.length > 0 && values[places[0]] !== MISSING)
      return [{ name, dotsIndex: null, ...supplied(places[0]) }];
    const bound = env.slots[formal];
    if (bound instanceof RPromise && bound.code.kind === 'default')
      return [{ name, dotsIndex: null, ...contentOf(bound, null) }];
    return isCode(defaults[formal]) ? [] : [{ name, dotsIndex: null, ...contentOf(defaults[formal], null) }];
  });
}
