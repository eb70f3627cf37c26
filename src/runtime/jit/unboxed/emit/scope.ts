// The variables and functions that one JavaScript function of unboxed code can name.
import { Lookup } from '../../../eval/variables/lookup';
import { type Call, DOTS, isCallTo, type RFunction, type RValue } from '../../../values';
import type { Scalar } from '../../scalar-operations/scalars';
import { unsupported } from '../../writing/unsupported';
import type { Input } from '../running/inputs';
import { peek, peekFields, peekFunction } from '../running/peeking';
import type { Exit, Place } from '../running/resuming';
import { View } from '../running/view';
import { isValue } from './complex';
import type { Writer } from './writer';

/** `x` or `x$a$b`. */
export interface Path {
  readonly name: string;
  readonly fields: readonly string[];
}

export function pathOf(expr: RValue): Path | null {
  if (expr.type === 'symbol')
    return expr === DOTS || expr.dotsIndex > 0 || expr.name === '' ? null : { name: expr.name, fields: [] };
  if (!isCallTo(expr, '$') || expr.args.length !== 2 || expr.args[1].type !== 'symbol') return null;
  const outer = pathOf(expr.args[0]);
  return outer && { name: outer.name, fields: [...outer.fields, expr.args[1].name] };
}

export abstract class Scope {
  /** The labels of the enclosing loops' statements and bodies, innermost last. */
  readonly loops: { loop: string; pass: string }[] = [];
  /** The JavaScript that leaves the statement being emitted to the tree walker. */
  abstract giveUp: string;

  constructor(
    readonly out: Writer,
    readonly index: number,
  ) {}

  abstract number(path: Path): Scalar;
  abstract assign(name: string, operator: string, value: Scalar): void;
  /** The view of a variable whose elements are assigned. */
  abstract target(name: string, operator: string): string;
  /** `return(value)`. */
  abstract leave(value: Scalar): void;
  /** Says where the tree walker takes over if the code that follows gives up. */
  abstract beginAt(place: Place, moment?: Exit['moment']): void;
  /** Emits a `for`. `progress` is the JavaScript for how far it has come. */
  abstract aroundFor(progress: string, emit: () => void): void;

  view(path: Path): string {
    const input = this.input(path);
    if (input.view === null && input.assignedBy !== null) unsupported();
    return this.out.constant((input.view ??= new View()));
  }

  /** A guess, from what the variable holds now. */
  holdsText({ name, fields }: Path): boolean {
    const binding = this.out.environmentOf(this.index).where(name)?.binding(name);
    const value = peekFields(peek(this.out.r, binding), fields);
    return typeof value === 'object' && value.type === 'character';
  }

  /** What a call's name means now. */
  functionOf({ name }: Call): RFunction {
    const { r } = this.out;
    const fn =
      name === null ? undefined : peekFunction(r, new Lookup(name), this.out.environmentOf(this.index));
    return fn ?? unsupported();
  }

  /** Has the code run only while the call's name means what it does in base. */
  requireBase(call: Call): void {
    const { r, callees } = this.out;
    const name = call.name ?? '';
    if (r.realm.syntaxNames.has(name) && !r.realm.reboundSyntax.has(name)) return;
    const meaning = this.functionOf(call);
    if (meaning !== r.get(r.baseNamespace, name)) unsupported();
    if (!this.hasCallee(call))
      callees.push({ scope: this.index, lookup: new Lookup(name), meaning, opens: null });
  }

  hasCallee({ name }: Call): boolean {
    return this.out.callees.some(({ scope, lookup }) => scope === this.index && lookup.name === name);
  }

  giveUpIf(test: string): void {
    this.out.line(`if (${test}) ${this.giveUp}`);
  }

  /** Gives up unless each of these is a number. */
  requireKnown(...values: readonly Scalar[]): void {
    const unsure = values.filter(({ isKnown }) => !isKnown);
    if (unsure.length > 0) this.giveUpIf(unsure.map(({ number }) => `${number} !== ${number}`).join(' || '));
  }

  /** Gives up unless it is a number, which may be complex. */
  requireValue(value: Scalar): void {
    if (value.parts === undefined) this.requireKnown(value);
    else this.giveUpIf(`!${isValue(value)}`);
  }

  protected input({ name, fields }: Path): Input {
    if (fields.length > 0 && this.out.r.realm.reboundSyntax.has('$')) unsupported();
    return this.out.input(this.index, name, fields);
  }
}
