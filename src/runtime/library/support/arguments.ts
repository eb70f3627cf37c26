// Reading the arguments of builtins, with R's usual complaints.
import { flagOrNa, numberOrNa, stringOrNa } from '../../coercion';
import { type Environment, environmentWithin, MISSING, RError, type RValue, unsupported } from '../../values';

export function invalidArgument(name: string): RError {
  return new RError(`invalid '${name}' argument`);
}

export function flagArgument(value: RValue, name: string): boolean {
  const flag = flagOrNa(value);
  if (flag === null) throw invalidArgument(name);
  return flag;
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
  const text = stringOrNa(value);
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
