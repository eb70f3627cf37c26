// Reading the arguments of builtins, with R's usual complaints.
import { asDoubles, asLogicals } from '../../coercion';
import { NA_INTEGER } from '../../numeric';
import {
  type Environment,
  environmentWithin,
  isAtomic,
  MISSING,
  RError,
  type RValue,
  unsupported,
} from '../../values';

export function invalidArgument(name: string): RError {
  return new RError(`invalid '${name}' argument`);
}

/** The first element as a boolean, or null for NA and for anything that has none. */
export function flagOrNa(value: RValue): boolean | null {
  if (!isAtomic(value) || value.length === 0) return null;
  const flag = asLogicals(value).at(0);
  return flag === NA_INTEGER ? null : flag !== 0;
}

export function flagArgument(value: RValue, name: string): boolean {
  const flag = flagOrNa(value);
  if (flag === null) throw invalidArgument(name);
  return flag;
}

/** The first element as a number, or NaN for NA and for anything that has none. */
export function numberOrNa(value: RValue): number {
  return isAtomic(value) && value.length > 0 ? asDoubles(value).at(0) : NaN;
}

export function numberArgument(value: RValue, name: string): number {
  const number = numberOrNa(value);
  if (Number.isNaN(number)) throw invalidArgument(name);
  return number;
}

export function integerArgument(value: RValue, name: string): number {
  return Math.trunc(numberArgument(value, name));
}

/** The first string of a character vector. NA is refused. */
export function stringArgument(value: RValue, name: string): string {
  const text = value.type === 'character' && value.length > 0 ? value.at(0) : null;
  if (text === null) throw invalidArgument(name);
  return text;
}

export function environmentArgument(value: RValue, name: string): Environment {
  const env = environmentWithin(value);
  if (env !== undefined) return env;
  throw value.type === 'NULL' ? new RError('use of NULL environment is defunct') : invalidArgument(name);
}

/** One of `choices`, which may be abbreviated. All of them, the usual default, means the first. */
export function choiceArgument<T extends string>(value: RValue, choices: readonly T[]): T {
  if (value === MISSING || value.type === 'NULL') return choices[0];
  if (value.type !== 'character') throw new RError("'arg' must be NULL or a character vector");
  if (value.length === choices.length && choices.length > 1) return value.at(0) as T;
  if (value.length !== 1) throw new RError("'arg' must be of length 1");
  const text = value.at(0) ?? 'NA';
  const matches = choices.includes(text as T)
    ? [text as T]
    : choices.filter((choice) => choice.startsWith(text));
  if (matches.length === 1) return matches[0];
  throw new RError(`'arg' should be one of ${choices.map((choice) => `“${choice}”`).join(', ')}`);
}

/** Refuses an argument that rscope lacks, if `isUsed`. */
export function refuseArgument(isUsed: boolean, name: string, functionName: string): void {
  if (isUsed) throw unsupported(`argument '${name}' of '${functionName}'`);
}
