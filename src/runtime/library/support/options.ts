import { numberOrNa } from '../../coercion';
import type { Interpreter } from '../../eval/native';

export function numericOption(r: Interpreter, name: string, fallback: number): number {
  const option = r.option(name);
  const value = option === undefined ? NaN : numberOrNa(option);
  return Number.isNaN(value) ? fallback : Math.trunc(value);
}
