// The variables of a routine, which are JavaScript's own.
import { isCode, MISSING, type RSymbol, type RValue, symbol } from '../../../values';
import type { Emitted, Numeric, Use } from '../../baseline/emit/emitter';
import { emitExpression } from '../../baseline/emit/expression';
import { emitCopy, joined, numericOf, ordinary } from '../../baseline/emit/numeric';
import { emitShare } from '../../baseline/emit/ownership';
import { emitVariable } from '../../baseline/emit/variables';
import { unsupported } from '../../writing/unsupported';
import type { FramelessEmitter } from './emitter';

interface Local {
  /** Spread in a routine that has a loop, so that a number stays in a register. Its object is undefined while unset. */
  readonly place: Emitted;
  /** For a formal that was not supplied: its default or `MISSING`, and the flag that `missing()` reads. */
  readonly absence?: { readonly fallback: RValue; readonly isMissing: string };
}

/** An argument in `...`. Its symbol is `..1` or the like. */
export interface Dot {
  readonly symbol: RSymbol;
  readonly name: string;
}

export class Locals {
  /** Null for a function that has no `...`. */
  dots: Dot[] | null = null;
  areSpread = false;

  private readonly byName = new Map<string, Local>();
  private readonly formals = new Set<string>();
  /** Those that are sure to be set where code is now being emitted. */
  private settled = new Set<string>();
  private readonly defaultsUnderWay = new Set<string>();

  constructor(private readonly out: FramelessEmitter) {}

  has(name: string): boolean {
    return this.byName.has(name);
  }

  isFormal(name: string): boolean {
    return this.formals.has(name);
  }

  declare(name: string, absence?: Local['absence']): void {
    const { out } = this;
    const place = this.areSpread
      ? { number: out.temporary('NaN'), isInteger: out.temporary('false'), object: out.temporary() }
      : out.temporary();
    this.byName.set(name, { place, absence });
  }

  declareSupplied(name: string, parameter: string): void {
    this.formals.add(name);
    this.declare(name);
    this.store(name, parameter);
  }

  declareAbsent(name: string, fallback: RValue): void {
    this.formals.add(name);
    this.declare(name, { fallback, isMissing: this.out.temporary('true') });
    if (!isCode(fallback)) this.set(name, this.out.expression(fallback, null, this.storedUse));
  }

  /** A symbol that reads what a JavaScript variable holds, for a call that is made up. */
  standIn(value: string, name = `\0${value}`): RSymbol {
    this.byName.set(name, { place: value });
    this.settled.add(name);
    return symbol(name);
  }

  /** How to emit a value that is going to be stored. */
  get storedUse(): Use {
    return this.areSpread ? 'operand' : 'value';
  }

  store(name: string, value: Emitted): void {
    const { absence } = this.byName.get(name) ?? unsupported();
    if (absence !== undefined) this.out.line(`${absence.isMissing} = false;`);
    this.set(name, value);
  }

  read(variable: RSymbol, use: Use): Emitted {
    const { out } = this;
    const local = this.byName.get(variable.name);
    const value = local === undefined ? this.readOutside(variable) : this.copyOf(variable, local);
    if (use === 'peek' || use === 'peeked operand') return value;
    if (typeof value === 'string') emitShare(out, value);
    else out.block(`if (${value.object} !== null)`, () => emitShare(out, value.object as string));
    return value;
  }

  /** What a call of this name finds first: a value that may be no function, or undefined. */
  callee(name: string): string {
    if (this.isFormal(name)) return ordinary(this.out, this.read(symbol(name), 'peek'), 'peek');
    return objectIn((this.byName.get(name) as Local).place);
  }

  /** The JavaScript test for `missing(name)`. */
  isMissing(name: string): string {
    if (name === '...' && this.dots !== null) return `${this.dots.length === 0}`;
    return this.isFormal(name) ? (this.byName.get(name)?.absence?.isMissing ?? 'false') : unsupported();
  }

  /** For code that may not run, and so settles nothing. */
  sometimes<T>(emit: () => T): T {
    const { settled } = this;
    this.settled = new Set(settled);
    try {
      return emit();
    } finally {
      this.settled = settled;
    }
  }

  private set(name: string, value: Emitted): void {
    const { out } = this;
    const { place } = this.byName.get(name) as Local;
    if (typeof place === 'string')
      out.line(`${place} = ${typeof value === 'string' ? value : joined(value)};`);
    else emitCopy(out, numericOf(out, value), place);
    // Dispatch would not find a method here.
    if (name.includes('.')) out.line(`if (${objectIn(place)}?.code !== undefined) ${out.giveUp}`);
    this.settled.add(name);
  }

  private readOutside(variable: RSymbol): string {
    if (variable.dotsIndex > 0) unsupported();
    return this.out.invariant(() => emitVariable(this.out, variable, 'peek') as string);
  }

  /** A later operand may assign to the variable. */
  private copyOf(variable: RSymbol, local: Local): Emitted {
    const { out } = this;
    const { place, absence } = local;
    const isSettled = this.settled.has(variable.name);
    const ifUnset = `if (${objectIn(place)} === undefined)`;
    if (!isSettled && absence !== undefined) {
      out.branch(ifUnset, () => this.emitDefault(variable.name, absence.fallback));
      this.settled.add(variable.name);
    }
    const copy = typeof place === 'string' ? out.temporary(place) : this.copyOfSpread(place);
    if (isSettled || absence !== undefined) return copy;
    out.block(ifUnset, () => {
      const outer = emitVariable(out, variable, 'value') as string;
      if (typeof copy === 'string') out.line(`${copy} = ${outer};`);
      else emitCopy(out, numericOf(out, outer), copy);
    });
    return copy;
  }

  private copyOfSpread({ number, isInteger, object }: Numeric): Numeric {
    const { out } = this;
    return {
      number: out.temporary(number),
      isInteger: out.temporary(`${isInteger}`),
      object: out.temporary(`${object}`),
    };
  }

  private emitDefault(name: string, fallback: RValue): void {
    const { out, defaultsUnderWay } = this;
    if (fallback === MISSING || defaultsUnderWay.has(name) || !isInert(fallback)) unsupported();
    // When it is evaluated matters, since its value is kept.
    out.traceCount++;
    defaultsUnderWay.add(name);
    try {
      this.set(name, emitExpression(out, fallback, null, 'value'));
    } finally {
      defaultsUnderWay.delete(name);
    }
  }
}

function objectIn(place: Emitted): string {
  return typeof place === 'string' ? place : (place.object as string);
}

const UPHEAVALS = new Set('<- = for return break next UseMethod'.split(' '));

/** Whether code neither assigns nor jumps, so that it gives the same whenever it is evaluated in the course of a call. */
export function isInert(expr: RValue): boolean {
  return (
    expr.type !== 'language' ||
    (!UPHEAVALS.has(expr.name ?? '') && isInert(expr.fn) && expr.args.every(isInert))
  );
}
