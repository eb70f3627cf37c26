// One cell or row of a plain data frame, reached without calling base's method. That method shares the frame, so a loop
// that writes a cell on each pass would copy a column on each.
import type { Invocation } from '../../../eval/calls/invocation';
import { EagerPrimitive } from '../../../eval/calls/primitives';
import type { Interpreter } from '../../../eval/core/interpreter';
import { selectMethod } from '../../../eval/dispatch/method-lookup';
import { Lookup } from '../../../eval/variables/lookup';
import {
  box,
  type Call,
  type Closure,
  type Environment,
  double,
  encloses,
  isAtomic,
  isCallTo,
  isCode,
  isOwnedBy,
  type List,
  MISSING,
  NULL,
  type Operand,
  type Position,
  rowCount,
  type RValue,
  string,
} from '../../../values';
import { peek } from '../../unboxed/running/peeking';
import { isPlain } from '../../writing/plain-calls';
import { elementOffset } from './element-reads';
import { setSingleElement, setVectorElement } from './element-writes';

/** The value of a subscript, or undefined if it would take evaluation. */
type Subscript = (env: Environment) => Operand | undefined;

/** For each generic, how many statements its method runs for this. A test holds them against the library. */
const STATEMENT_COUNTS = { '[': 9, '[<-': 6, '$<-': 3 };

type Generic = keyof typeof STATEMENT_COUNTS;

const SYNTAX = ['[', '[<-', '$', '$<-', '+', '-'];

function numberIn(operand: Operand | undefined): number {
  if (typeof operand !== 'object') return operand ?? NaN;
  return operand.type === 'logical' ? NaN : operand.plainNumber;
}

/** For a constant, a variable, or a sum or difference of such. */
function subscriptOf(r: Interpreter, code: RValue): Subscript {
  if (!isCode(code) || code === MISSING) return () => code;
  if (code.type === 'symbol') {
    const lookup = new Lookup(code.name);
    return (env) => peek(r, lookup.binding(env));
  }
  if ((code.name !== '+' && code.name !== '-') || !isPlain(code, 2)) return () => undefined;
  const [left, right] = code.args.map((arg) => subscriptOf(r, arg));
  const sign = code.name === '+' ? 1 : -1;
  return (env) => numberIn(left(env)) + sign * numberIn(right(env));
}

function statementsOf({ code: { position } }: Closure): Position[] {
  return (
    position?.source.stopPoints.filter((point) => point.role === 'statement' && encloses(position, point)) ??
    []
  );
}

export function isBareFrame(x: RValue): x is List {
  const { classes } = x;
  return x.type === 'list' && classes?.length === 1 && classes[0] === 'data.frame' && !x.isS4;
}

export class FrameCell {
  private readonly methodName: string;
  private statements: readonly Position[] | null = null;

  private constructor(
    private readonly r: Interpreter,
    /** The generic whose method would do the work. */
    private readonly generic: Generic,
    private readonly row: Subscript,
    private readonly column: Subscript,
  ) {
    this.methodName = `${generic}.data.frame`;
  }

  /** For `x[i, j]` and `x[i, ]`. Null for other code. */
  static toRead(r: Interpreter, call: Call): FrameCell | null {
    return FrameCell.inBrackets(r, call, '[');
  }

  /** For an assignment to `x[i, j]` or `x$name[i]`. Null for other code. */
  static toWrite(r: Interpreter, target: Call): FrameCell | null {
    const [inner, row] = target.args;
    if (inner?.type === 'symbol') return FrameCell.inBrackets(r, target, '[<-');
    if (target.name !== '[' || !isPlain(target, 2) || !isCallTo(inner, '$') || !isPlain(inner, 2))
      return null;
    const [variable, field] = inner.args;
    if (variable.type !== 'symbol' || field.type !== 'symbol') return null;
    return new FrameCell(r, '$<-', subscriptOf(r, row), subscriptOf(r, string(field.name)));
  }

  private static inBrackets(r: Interpreter, call: Call, generic: Generic): FrameCell | null {
    if (call.name !== '[' || call.args.length !== 3 || call.names !== null) return null;
    return new FrameCell(r, generic, subscriptOf(r, call.args[1]), subscriptOf(r, call.args[2]));
  }

  /** Undefined if the method has to be called after all. */
  read(frame: List, c: Invocation): RValue | undefined {
    const row = this.rowIn(frame, c.env);
    const column = this.column(c.env);
    if (row < 1 || column === undefined || !this.mayDoWithoutMethod(frame, c.env)) return undefined;
    // These are what the method tries first. They keep nothing of the columns.
    const shortcut = this.r.get(this.r.baseNamespace, column === MISSING ? '.quickWholeRows' : '.quickCells');
    const part =
      shortcut instanceof EagerPrimitive ? shortcut.body(c, frame, double(row), box(column)) : NULL;
    if (part === NULL) return undefined;
    this.countCall();
    return part;
  }

  /** Gives the frame with an owner, which is a copy unless it was exclusive. Or undefined, having changed nothing. */
  write(isExclusive: boolean, value: Operand, frame: List, env: Environment): RValue | undefined {
    const row = this.rowIn(frame, env);
    const offset = this.columnIn(frame, env);
    // The method would move the class to the end.
    if (row < 1 || offset < 0 || frame.attributes?.names.at(-1) !== 'class') return undefined;
    if (!this.mayDoWithoutMethod(frame, env)) return undefined;
    const old = frame.store[offset];
    const column = setVectorElement(isExclusive && isOwnedBy(old, frame), value, old, row);
    if (column === undefined) return undefined;
    this.countCall();
    return setSingleElement(isExclusive, column, frame, offset + 1);
  }

  /** The number of an existing row, or 0. */
  private rowIn(frame: List, env: Environment): number {
    const row = numberIn(this.row(env));
    return Number.isInteger(row) && row >= 1 && row <= rowCount(frame) ? row : 0;
  }

  /** The offset of a column that has no attributes, or -1. */
  private columnIn(frame: List, env: Environment): number {
    const offset = elementOffset(frame, this.column(env) ?? NaN);
    if (!(offset >= 0 && offset < frame.length)) return -1;
    const column = frame.store[offset];
    return column.attributes === null && isAtomic(column) && column.length === rowCount(frame) ? offset : -1;
  }

  /** Whether the method is base's own, and nobody is waiting for it to be called. */
  private mayDoWithoutMethod(frame: List, env: Environment): boolean {
    const { r } = this;
    const { reboundSyntax, subscriptMethods } = r.realm;
    if (reboundSyntax.size > 0 && SYNTAX.some((name) => reboundSyntax.has(name))) return false;
    if (this.generic === '$<-' && subscriptMethods.has('$.data.frame')) return false;
    const fn = selectMethod(r, this.generic, null, frame.classes as readonly string[], env)?.fn;
    if (fn?.type !== 'closure' || fn !== r.get(r.baseNamespace, this.methodName)) return false;
    const isUntouched = fn.env === r.baseNamespace && !fn.isObject && fn.debugMode === 'off';
    return isUntouched && !this.isAwaited(fn);
  }

  private isAwaited(method: Closure): boolean {
    const { observer, clock } = this.r.now;
    if (observer === null) return false;
    if (clock + STATEMENT_COUNTS[this.generic] >= (observer.quietUntil?.(true) ?? 0)) return true;
    return (this.statements ??= statementsOf(method)).some(({ armed }) => armed);
  }

  /** Leaves the clock and the serial numbers as the method would have, since a replay may use any tier. */
  private countCall(): void {
    const { now, realm } = this.r;
    realm.serials.countUnmade(1);
    if (now.observer !== null) now.clock += STATEMENT_COUNTS[this.generic];
  }
}
