// V8 takes a field to be constant, or never a number, until it sees otherwise. It then discards all the
// optimised code that has read the field, which for a field of vectors or frames is most of the evaluator.
// `node --no-sparkplug --trace-generalization` shows such changes.
import {
  Closure,
  DoubleVector,
  Environment,
  FunctionCode,
  IntegerVector,
  List,
  LogicalVector,
  makeCall,
  NULL,
  PromiseCode,
  Realm,
  RPromise,
  StringVector,
} from '../values';
import { Frame } from './core/frame';
import type { Interpreter } from './core/interpreter';
import { Invocation } from './calls/invocation';

const AN_OBJECT = {};
const A_NUMBER = 2;

function overwrite<T extends object>(sample: T, content: unknown, fields: readonly (keyof T)[]): void {
  for (const field of fields) Reflect.set(sample, field, content);
}

function loosenVectors(): void {
  for (const vector of [new LogicalVector(null), new IntegerVector(null), new DoubleVector(null)]) {
    overwrite(vector, AN_OBJECT, ['store', 'attributes']);
    overwrite(vector, A_NUMBER, ['owner', 'start', 'length']);
  }
  for (const vector of [new StringVector([]), new List([])]) {
    overwrite(vector, AN_OBJECT, ['attributes', 'owner']);
    overwrite(vector, A_NUMBER, ['length']);
  }
}

function loosenCalls(r: Interpreter): void {
  const call = makeCall('f');
  const env = new Environment(new Realm(), null);
  const fn = new Closure(new FunctionCode([], [], NULL), env);
  const frame = new Frame(call, fn, null, env, env, null);
  const promise = new RPromise(new PromiseCode(NULL, null, 'argument'), null);
  overwrite(frame, AN_OBJECT, ['onExit', 'dispatch', 'args', 'origin', 'forcing', 'mark']);
  overwrite(new Invocation(r, call, env, null), AN_OBJECT, ['dots', 'dotNames', 'exclusive', 'direct']);
  overwrite(env, AN_OBJECT, ['attributes', 'owner', 'extras', 'parent', 'call', 'filled']);
  overwrite(promise, AN_OBJECT, ['history', 'env']);
  overwrite(promise, A_NUMBER, ['value']);
}

/** Changes those fields in samples that are then dropped, before there is any optimised code to lose. */
export function loosenFields(r: Interpreter): void {
  loosenVectors();
  loosenCalls(r);
}
