// The value of `params`.
import { double, integer, logical, NULL, RError, type RValue, string } from '../runtime/values';
import type { Header } from './header';
import { listOf, sequence } from './yaml';

/** As JSON has them. */
export type GivenParameters = Readonly<Record<string, unknown>>;

/** A value has the type that it would have in the header. */
function codeFor(given: unknown): RValue {
  if (typeof given === 'string') return string(given);
  if (typeof given === 'boolean') return logical(given);
  if (typeof given === 'number')
    return Number.isInteger(given) && Math.abs(given) < 2 ** 31 ? integer(given) : double(given);
  if (Array.isArray(given)) return sequence(given.map(codeFor));
  if (given === null || typeof given !== 'object') return NULL;
  return listOf(Object.entries(given).map(([name, value]) => ({ name, value: codeFor(value) })));
}

/** The header's parameters with the given values in place of their own. Throws an `RError`. */
export function parametersOf({ params }: Header, given: GivenParameters): Header['params'] {
  const undeclared = Object.keys(given).filter((name) => !params?.some((param) => param.name === name));
  if (undeclared.length > 0) throw new RError(`params not declared in the header: ${undeclared.join(', ')}`);
  const overridden = params?.map((param) =>
    Object.hasOwn(given, param.name) ? { ...param, value: codeFor(given[param.name]) } : param,
  );
  return overridden ?? null;
}
