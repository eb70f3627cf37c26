// Sorting out the arguments of the bracket operators, which match by position but for a few options.
import type { Invocation } from '../../../eval/native';
import { type Environment, NULL, type RValue } from '../../../values';

export interface Operands {
  readonly x: RValue;
  readonly subscripts: readonly RValue[];
  readonly drop?: RValue;
  readonly exact?: RValue;
}

export function extractionOperands({ dots, dotNames }: Invocation): Operands {
  const x = dots[0] ?? NULL;
  if (dotNames === null) return { x, subscripts: dots.slice(1) };
  const subscripts = dots.filter((_, i) => i > 0 && dotNames[i] !== 'drop' && dotNames[i] !== 'exact');
  return { x, subscripts, drop: dots[dotNames.indexOf('drop')], exact: dots[dotNames.indexOf('exact')] };
}

/** The environment that `x` is or, as an S4 object, extends. */
export function environmentOf(x: RValue): Environment | null {
  const env = x.type === 'S4' ? x.attr('.xData') : x;
  return env?.type === 'environment' ? env : null;
}
