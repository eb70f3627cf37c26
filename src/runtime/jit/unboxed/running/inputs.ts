// What unboxed code takes from environments when it starts, and gives back when it ends.
import type { Interpreter } from '../../../eval/core/interpreter';
import { Lookup } from '../../../eval/variables/lookup';
import {
  box,
  Closure,
  complex,
  entrust,
  type Environment,
  type FunctionCode,
  isOwnedBy,
  type NumericVector,
  type Operand,
  plainComplex,
  type RFunction,
} from '../../../values';
import { kindOf, NOTHING, operandOf } from '../../scalar-operations/kinds';
import { peek, peekFields, peekFunction } from './peeking';
import type { View } from './view';

/** A variable, or a field of one. Scope 0 is where the code runs, and the others enclose the closures that it calls. */
export class Input {
  readonly lookup: Lookup;
  isReadAsNumber = false;
  view: View | null = null;
  /** The operator that assigns it, as a whole or, if it has a view, by elements. */
  assignedBy: string | null = null;
  /** Where it was found. */
  home: Environment | null = null;

  constructor(
    readonly index: number,
    readonly scope: number,
    name: string,
    readonly fields: readonly string[],
  ) {
    this.lookup = new Lookup(name);
  }
}

/** What the name of a function must still mean: one of base, or the closure whose enclosure is `opens`. */
export interface Callee {
  readonly scope: number;
  readonly lookup: Lookup;
  readonly meaning: RFunction | FunctionCode;
  readonly opens: number | null;
}

export class Inputs {
  readonly numbers: Float64Array;
  readonly kinds: Uint8Array;
  /** For each variable, the two `Parts`. */
  readonly parts: Float64Array;
  /** The indices of the variables that were assigned, in the order of their first assignments. */
  readonly assigned: Uint32Array;
  private readonly scopes: (Environment | null)[] = [null];

  constructor(
    private readonly r: Interpreter,
    private readonly variables: readonly Input[],
    private readonly callees: readonly Callee[],
  ) {
    this.numbers = new Float64Array(variables.length);
    this.kinds = new Uint8Array(variables.length);
    this.parts = new Float64Array(2 * variables.length);
    this.assigned = new Uint32Array(variables.length);
    for (const { opens } of callees) if (opens !== null) this.scopes[opens] = null;
  }

  /** False if a function has changed, or if somebody would refuse or hear of an assignment. */
  load(env: Environment): boolean {
    this.scopes[0] = env;
    for (const callee of this.callees) if (!this.isUnchanged(callee)) return false;
    for (const input of this.variables) if (!this.loadVariable(input, env)) return false;
    return true;
  }

  /** Gives the variable of `view` a copy of its own to change. False if that takes the tree walker. */
  claim(view: View): boolean {
    const input = this.variables.find((other) => other.view === view) as Input;
    const { home, lookup } = input;
    if (home === null || (home !== this.scopes[0] && input.assignedBy !== '<<-')) return false;
    const copy = entrust((view.vector as NumericVector).copy(), home);
    home.slots[lookup.index] = copy;
    for (const other of this.variables)
      if (other.home === home && other.lookup.name === lookup.name) other.view?.show(copy);
    return (view.isOwned = true);
  }

  store(count: number): void {
    const env = this.scopes[0] as Environment;
    for (let i = 0; i < count; i++) {
      const { index, home, lookup, assignedBy } = this.variables[this.assigned[i]];
      const value = this.valueAt(index);
      if (home === env || assignedBy === '<<-') (home as Environment).slots[lookup.index] = value;
      else env.define(lookup.name, value);
    }
  }

  /** Lets go of the program's data. */
  release(): void {
    const { scopes } = this;
    for (let i = 0; i < scopes.length; i++) scopes[i] = null;
    for (const input of this.variables) {
      input.home = null;
      input.view?.clear();
    }
  }

  private isUnchanged({ scope, lookup, meaning, opens }: Callee): boolean {
    const env = this.scopes[scope] as Environment;
    const fn = lookup.remembered(env) ?? peekFunction(this.r, lookup, env);
    if (fn instanceof Closure && fn.debugMode !== 'off') return false;
    if (opens === null) return fn === meaning;
    return fn instanceof Closure && fn.code === meaning && (this.scopes[opens] ??= fn.env) === fn.env;
  }

  private loadNumber(index: number, value: Operand): void {
    this.numbers[index] = typeof value === 'number' ? value : value.plainNumber;
    this.kinds[index] = kindOf(value);
    const z = typeof value === 'object' && value.type === 'complex' ? plainComplex(value) : undefined;
    const isKnown = z !== undefined && !Number.isNaN(z.im);
    this.parts[2 * index] = isKnown ? z.re : NaN;
    this.parts[2 * index + 1] = isKnown ? z.im : 0;
  }

  private valueAt(index: number): Operand {
    const [number, kind] = [this.numbers[index], this.kinds[index]];
    const isComplex = Number.isNaN(number) && kind !== NOTHING;
    return isComplex ? complex(this.parts[2 * index], this.parts[2 * index + 1]) : operandOf(number, kind);
  }

  private loadVariable(input: Input, env: Environment): boolean {
    const { index, lookup, fields, view } = input;
    const home = (input.home = lookup.home(this.scopes[input.scope] as Environment));
    const binding = home?.slots[lookup.index];
    let value: Operand | undefined = peek(this.r, binding);
    if (fields.length > 0) value = peekFields(value, fields);
    if (input.isReadAsNumber) this.loadNumber(index, value ?? NaN);
    view?.show(value === undefined ? undefined : box(value));
    if (input.assignedBy === null) return true;
    const target = input.assignedBy === '<<-' ? home : env;
    if (view !== null)
      view.isOwned = target === home && view.vector === binding && isOwnedBy(binding, home as Environment);
    if (target === null || (input.assignedBy === '<<-' && home === env)) return false;
    if (!target.guarded) return true;
    const isActive = typeof binding === 'object' && binding.type === 'active';
    return target.isUnguarded(lookup.name) && !isActive && (home === target || !target.isLocked);
  }
}
