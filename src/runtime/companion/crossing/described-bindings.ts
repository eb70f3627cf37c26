// Reads the companion's descriptions of arguments and other bindings. R/promises.R writes them.
import {
  ActiveBinding,
  type Argument,
  argumentNames,
  Arguments,
  type Binding,
  MISSING,
  resolvedPromise,
  type RFunction,
  type RPromise,
} from '../../values';
import type { Received } from '../wire/steps';

/** Makes a promise that has not been forced. The program's is forced by the companion, and a debugger's is not. */
export type PromiseMaker = (serialized: Uint8Array, described: Received) => RPromise;

export function argumentFrom(described: Received, makePromise: PromiseMaker): Argument {
  const value = described.value('value');
  if (described.has('value'))
    return described.has('expr') ? resolvedPromise(described.value('expr'), value) : value;
  const bytes = described.value('promise');
  return bytes.type === 'raw' ? makePromise(bytes.data, described) : MISSING;
}

export function argumentsFrom(described: Received, makePromise: PromiseMaker): Arguments {
  const names = argumentNames(described.entries.map(([name]) => name));
  return new Arguments(
    described.parts.map((part) => argumentFrom(part, makePromise)),
    names,
  );
}

export function bindingFrom(described: Received, makePromise: PromiseMaker): Binding {
  if (described.has('active')) return new ActiveBinding(described.value('active') as RFunction);
  return described.has('dots')
    ? argumentsFrom(described.part('dots'), makePromise)
    : argumentFrom(described, makePromise);
}
