import type { Interpreter } from '../../../eval/core/interpreter';
import type { Closure, Environment, Layout, Position } from '../../../values';
import { SCALAR_SUPPORT } from '../../scalar-operations/operations';
import { partsOf, type Scalar } from '../../scalar-operations/scalars';
import { CodeWriter } from '../../writing/code-writer';
import { isSupported } from '../../writing/unsupported';
import { type Callee, Input } from '../running/inputs';

/** A closure that becomes a JavaScript function. Its scope is its index plus one. */
export interface Routine {
  readonly fn: Closure;
  readonly layout: Layout;
  /** The formals that it looks into, which are passed as views. */
  readonly vectors: readonly string[];
  readonly name: string;
  source: readonly string[];
}

/**
 * Collects one unit of unboxed code. All its functions share these variables:
 * - `kind`: that of the number that a routine has just returned.
 * - `re` and `im`: its parts if it was complex. The caller sets `re` back to NaN.
 * - `ticks`: the statements run.
 * - `calls`: the routines called.
 */
export class Writer extends CodeWriter {
  readonly variables: Input[] = [];
  readonly callees: Callee[] = [];
  readonly routines: Routine[] = [];
  /** The statements, which must not be armed. */
  readonly points: Position[] = [];
  /** How many ticks and calls have been emitted, each of which leaves a trace in the interpreter. */
  traceCount = 0;
  readonly isObserved: boolean;
  /** Whether its variables have room for complex numbers. */
  hasComplex = false;

  constructor(
    readonly r: Interpreter,
    readonly env: Environment,
  ) {
    super();
    this.isObserved = r.now.observer !== null;
  }

  /** The environment that a scope stands for just now. */
  environmentOf(scope: number): Environment {
    return scope === 0 ? this.env : this.routines[scope - 1].fn.env;
  }

  input(scope: number, name: string, fields: readonly string[]): Input {
    const isSame = (other: Input): boolean =>
      other.scope === scope &&
      other.lookup.name === name &&
      other.fields.length === fields.length &&
      other.fields.every((field, i) => field === fields[i]);
    const { variables } = this;
    if (!variables.some(isSame)) variables.push(new Input(variables.length, scope, name, fields));
    return variables.find(isSame) as Input;
  }

  /** A scalar that is kept in JavaScript variables. */
  scalarNamed(suffix: string | number): Scalar {
    const scalar = { number: `number${suffix}`, kind: `kind${suffix}` };
    return this.hasComplex ? { ...scalar, parts: { re: `re${suffix}`, im: `im${suffix}` } } : scalar;
  }

  /** Where `Inputs` keeps the scalar of a variable. */
  scalarOf({ index }: Input): Scalar {
    const scalar = { number: `numbers[${index}]`, kind: `kinds[${index}]` };
    const parts = { re: `inputs.parts[${2 * index}]`, im: `inputs.parts[${2 * index + 1}]` };
    return this.hasComplex ? { ...scalar, parts } : scalar;
  }

  /** The JavaScript values that make up a scalar in this unit. */
  piecesOf(value: Scalar): (string | number)[] {
    const { re, im } = partsOf(value);
    return this.hasComplex ? [value.number, value.kind, re, im] : [value.number, value.kind];
  }

  /** The assignments that copy a scalar. */
  copying(from: Scalar, to: Scalar): string[] {
    const pieces = this.piecesOf(from);
    return this.piecesOf(to).map((piece, i) => `${piece} = ${pieces[i]}`);
  }

  /** New variables, which start as a copy. */
  hold(value: Scalar): Scalar {
    const held = this.scalarNamed(this.freshName('Held'));
    this.line(`let ${this.copying(value, held)};`);
    return held;
  }

  /** Runs `emit`, and tells whether it could. If not, what it wrote is taken back. */
  attempt(emit: () => void): boolean {
    return isSupported(emit, [this.lines, this.variables, this.callees, this.routines, this.points]);
  }

  /** Gives the lines that `emit` writes, in place of keeping them. */
  aside(emit: () => void): string[] {
    const start = this.lines.length;
    emit();
    return this.lines.splice(start);
  }

  /** Whether one of the code's own assignments could make stale what it took from an environment. */
  hasConflicts(): boolean {
    const spoils = (target: Input, other: Input): boolean => {
      if (target.assignedBy === null || target.lookup.name !== other.lookup.name) return false;
      return target.view === null ? other !== target : other.isReadAsNumber || other.fields.length > 0;
    };
    return this.variables.some((target) => this.variables.some((other) => spoils(target, other)));
  }

  /** `main` is the text of a function. */
  build(main: readonly string[], support: Readonly<Record<string, unknown>>): unknown {
    const shared = 'var kind = 0, re = NaN, im = 0, ticks = 0, calls = 0;';
    const routines = this.routines.flatMap(({ source }) => source);

    return this.run([shared, ...routines, 'return (', ...main, ');'], { ...SCALAR_SUPPORT, ...support });
  }
}
