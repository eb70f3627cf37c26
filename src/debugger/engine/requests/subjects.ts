// What a question is about: from code or a row of the Variables view to a variable and a part of it.
import { deparseOneLine } from '../../../runtime/syntax/deparse';
import {
  type Call,
  type Environment,
  environmentWithin,
  expandRowNames,
  findDots,
  integerSequence,
  isAtomic,
  isCode,
  isDataFrame,
  isVector,
  MISSING,
  namesOf,
  NULL,
  plainString,
  type PromiseCode,
  rowCount,
  type RPromise,
  type RValue,
  symbol,
  type Vector,
} from '../../../runtime/values';
import { type Level, PIPE_INPUT } from '../../inspection/stack/level';
import { isUnforced, settledValue } from '../../inspection/values/previews';
import type { Row } from '../../inspection/views/rows';
import { Refusal } from '../../link/refusal';
import { flawAt } from '../../origins/parts/flaws';
import { childAt, type Key, type Path } from '../../origins/parts/paths';
import type { Root } from '../../origins/question';
import { parseCode } from '../evaluation/attempt';
import type { Watches } from '../evaluation/guard';
import { succeeded } from './handlers';

export interface Subject {
  readonly root: Root;
  readonly path: Path;
  /** The part that the path leads to. */
  readonly value: RValue;
  /** The code of a part that was asked about and is not there. The path then leads to what lacks it. */
  readonly absentPart?: string;
  /** The promises, yet to be forced, by which the value will come to where it was asked about. The latest is first. */
  readonly pending: readonly Pending[];
}

export interface Pending {
  readonly name: string;
  readonly code: PromiseCode;
}

/** The value is that of a promise whose code has yet to compute it. */
export class Unevaluated extends Refusal {
  constructor(readonly pending: readonly Pending[]) {
    super(`'${pending[0].name}' has no value yet.`);
  }
}

const ATTRIBUTE_GETTERS = new Set<unknown>(['names', 'levels', 'dim', 'dimnames']);

function notAPart(code: string): Refusal {
  return new Refusal(
    `${code} is not a variable or a part of one. Ask about something like rate, d$price or d$price[3].`,
  );
}

function within(holder: Subject, key: Key, code: string): Subject {
  const { path, value, absentPart } = holder;
  const part = key === -1 || absentPart !== undefined ? undefined : childAt(value, key);
  if (part === undefined) return { ...holder, absentPart: absentPart ?? code };
  const isElement = isAtomic(value) && value.length === 1 && key === 0;
  return { ...holder, path: isElement ? path : [...path, key], value: part };
}

const onShow = (value: RValue): Subject => ({ root: { kind: 'on-show' }, path: [], value, pending: [] });

export class Subjects {
  constructor(
    private readonly level: Level,
    private readonly watches: Watches,
    /** Where the code is written. */
    private readonly env = level.env,
    /** Those whose code it is in, since defaults may refer to each other. */
    private readonly promises: readonly RPromise[] = [],
  ) {}

  ofRow(row: Row): Subject {
    if (row.holder !== undefined) return within(this.ofRow(row.holder.row), row.holder.key, row.name);
    if (row.home !== undefined)
      return this.variable(row.home, /^\.\.\d+$/.exec(row.target?.text ?? '')?.[0] ?? row.name);
    if (row.expression !== undefined) return this.ofCode(row.expression);
    const value = settledValue(row.read());
    if (value === undefined || !/^\((pipe|return) value\)$/.test(row.name)) throw notAPart(row.name);
    return onShow(value);
  }

  /** Null for a row that shows what was computed, as that of a watch may. */
  ifAny(row: Row): Subject | null {
    try {
      return this.ofRow(row);
    } catch (thrown) {
      if (thrown instanceof Refusal) return null;
      throw thrown;
    }
  }

  ofCode(code: string): Subject {
    const { exprs } = succeeded(parseCode(code));
    if (exprs.length !== 1) throw notAPart(`'${code}'`);
    return this.of(exprs[0]);
  }

  private of(expr: RValue): Subject {
    const { env, level } = this;
    if (expr.type === 'symbol') {
      if (expr.name === PIPE_INPUT && level.pipeValue !== undefined && env === level.env)
        return onShow(level.pipeValue);
      // A variable of the library's has no value until it is first used.
      const home = env.where(expr.dotsIndex > 0 ? '...' : expr.name);
      if (home?.role === 'package') this.run(expr);
      return this.variable(home, expr.name);
    }
    const code = deparseOneLine(expr);
    if (expr.type !== 'language' || expr.args.length === 0) throw notAPart(code);
    const [whole, second = NULL] = expr.args;
    if (expr.name === '(') return this.of(whole);
    if (ATTRIBUTE_GETTERS.has(expr.name)) return within(this.of(whole), expr.name as string, code);
    if (expr.name === '@' || expr.name === 'attr')
      return within(this.of(whole), this.nameIn(expr, second) ?? -1, code);
    if (expr.name !== '$' && expr.name !== '[[' && expr.name !== '[') throw notAPart(code);
    const fields = environmentWithin(this.evaluate(whole));
    if (fields !== undefined) return this.variable(fields, this.nameIn(expr, second) ?? '');
    const holder = this.of(whole);
    if (holder.value === NULL) return within(holder, -1, code);
    if (!isVector(holder.value)) throw notAPart(code);
    return this.keysOf(expr, holder.value).reduce((part: Subject, key) => within(part, key, code), holder);
  }

  private variable(home: Environment | null, name: string): Subject {
    const { dotsIndex } = symbol(name);
    const binding =
      dotsIndex > 0 && home !== null ? findDots(home)?.values[dotsIndex - 1] : home?.binding(name);
    if (home === null || binding === undefined) throw new Refusal(`There is no variable '${name}' here.`);
    if (isUnforced(binding)) return this.promised(binding, name);
    const value = settledValue(binding);
    if (value === undefined) throw new Refusal(`'${name}' has no value, so it has not come from anywhere.`);
    const isMasked = home.isForeign && !home.isTopLevel;
    const root: Root = isMasked
      ? { kind: 'masked', name, value }
      : { kind: 'variable', serial: home.serial, name };
    return { root, path: [], value, pending: [] };
  }

  /** A promise that only names a part of a variable will have what that holds. */
  private promised(promise: RPromise, name: string): Subject {
    const own = { name, code: promise.code };
    if (this.promises.includes(promise) || promise.env === null) throw new Unevaluated([own]);
    try {
      const subject = new Subjects(this.level, this.watches, promise.env, [...this.promises, promise]).of(
        promise.expr,
      );
      return { ...subject, pending: [own, ...subject.pending] };
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      throw new Unevaluated([own, ...(thrown instanceof Unevaluated ? thrown.pending : [])]);
    }
  }

  private run(expr: RValue): RValue {
    const { watches, level, env } = this;
    return succeeded(
      env === level.env ? watches.evaluate(level, [expr]) : watches.run(level, (r) => r.evaluate(expr, env)),
    );
  }

  private evaluate(expr: RValue): RValue {
    // A package's method for `$` or `[[` need not be asked.
    if (expr.type === 'language' && expr.name !== '$' && expr.name !== '[[' && expr.name !== '[')
      return this.run(expr);
    if (!isCode(expr)) return expr;
    const { value, absentPart } = this.of(expr);
    return absentPart === undefined ? value : NULL;
  }

  private nameIn({ name }: Call, given: RValue): string | null {
    return given.type === 'symbol' && (name === '$' || name === '@')
      ? given.name
      : plainString(this.evaluate(given));
  }

  private keysOf(expr: Call, x: Vector): number[] {
    const subscripts = expr.args.filter((_, i) => i > 0 && !['drop', 'exact'].includes(expr.argName(i)));
    if (expr.name === '$') {
      const [names, name] = [namesOf(x) ?? [], this.nameIn(expr, subscripts[0]) ?? ''];
      const partial = names.filter((each) => each?.startsWith(name));
      return [names.indexOf(names.includes(name) || partial.length !== 1 ? name : partial[0])];
    }
    const indices = integerSequence(0, x.length).withAttrs({
      names: x.attr('names'),
      dim: x.attr('dim'),
      dimnames: x.attr('dimnames'),
    });
    if (!isDataFrame(x) || subscripts.length !== 2) return [this.pick(indices, subscripts, expr)];
    const [row, column] = subscripts;
    const rowNames = expandRowNames(x.attr('row.names') ?? NULL);
    const rows = integerSequence(0, rowCount(x)).withAttr(
      'names',
      rowNames.type === 'character' ? rowNames : NULL,
    );
    return [this.pick(indices, [column], expr), ...(row === MISSING ? [] : [this.pick(rows, [row], expr)])];
  }

  /** The one of `indices` that the subscripts pick, or -1. */
  private pick(indices: Vector, subscripts: readonly RValue[], expr: Call): number {
    const values = subscripts.map((each) => (each === MISSING ? each : this.run(each)));
    const picked = succeeded(this.watches.run(this.level, (r) => r.call('[', [indices, ...values])));
    if (picked.type !== 'integer' || picked.length !== 1)
      throw new Refusal(
        `${deparseOneLine(expr)} is not one element. Ask about one, or about a whole vector or column.`,
      );
    return flawAt(picked, 0) === null ? picked.at(0) : -1;
  }
}
