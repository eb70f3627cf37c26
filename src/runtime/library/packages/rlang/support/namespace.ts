// How rlang's kernels reach the parts of it that are written in R.
import type { Interpreter } from '../../../../eval/native';
import { type Environment, type RValue, string } from '../../../../values';

export function rlangNamespace(r: Interpreter): Environment {
  return r.get(r.namespaces, 'rlang') as Environment;
}

export function callRlang(r: Interpreter, name: string, ...values: RValue[]): RValue {
  return r.call(name, values, null, rlangNamespace(r));
}

/** Signals an `rlang_error` that blames the nearest function that is not private. */
export function abort(r: Interpreter, message: string): never {
  let { frame } = r.now;
  while (frame?.previous && frame.call.name?.startsWith('.')) frame = frame.previous;
  callRlang(r, '.abortIn', string(message), frame?.call ?? string(''));
  return r.fail(message, null);
}
