import { matchNames } from '../../../runtime/eval/calls/match-arguments';
import type { ArgumentNames, RValue } from '../../../runtime/values';
import type { Lineage, Traced } from '../lineage/lineage';
import type { Site } from '../lineage/site';

export interface KernelArguments {
  readonly name: string;
  readonly formals: readonly string[];
  /** As supplied. Null for an argument that is empty, or was never forced. */
  readonly inputs: readonly (Traced | null)[];
  readonly names: ArgumentNames;
  readonly site: Site | null;
}

/** A finished call of a builtin, whose work cannot be seen since it is not written in R. */
export interface KernelCall extends KernelArguments {
  /** What it had the evaluator compute or read for it. */
  readonly inner: readonly Traced[];
  /** The results of the function that it called again and again, if it did. */
  readonly callbacks: Callbacks | null;
  readonly result: RValue;
}

export interface Callbacks {
  readonly count: number;
  /** Undefined for one that was not traced. */
  valueAt(index: number): RValue | undefined;
  lineageAt(index: number): Lineage;
}

/** The name of the formal that takes each input. */
export function formalsTaking({ formals, names, inputs }: KernelArguments): string[] {
  if (names === null) return inputs.map((_, i) => (formals.slice(0, i).includes('...') ? '...' : formals[i]));
  return matchNames(formals, names, inputs.length).map((target) => formals[target]);
}

export function inputFor(call: KernelCall, formal: string): Traced | null {
  return call.inputs[formalsTaking(call).indexOf(formal)] ?? null;
}

/** The input for its first formal, which is what most functions work on. */
export function subjectOf(call: KernelCall): Traced | null {
  return call.names === null ? (call.inputs[0] ?? null) : inputFor(call, call.formals[0]);
}
