import type { Invocation } from '../../../eval/native';
import { Arguments, Call, type RFunction, type RValue } from '../../../values';

/** An R function of one argument, for a numerical method to call many times. */
export function callback({ r, env }: Invocation, fn: RValue): (x: RValue) => RValue {
  return (x) => r.apply(fn as RFunction, new Arguments([x]), new Call(fn, [x]), env);
}
