// Collecting `...` with `!!!` spliced and `:=` read as a name.
import type { Interpreter } from '../../../../eval/native';
import {
  type Argument,
  type Arguments,
  type Environment,
  isCallTo,
  MISSING,
  RPromise,
  type RValue,
} from '../../../../values';
import { abort, callRlang } from '../support/namespace';
import { defuseArgument, defuseBinding } from './arguments';
import { bangOperand } from './bang-precedence';
import { embraced, inject, injected, splicedParts } from './injection';
import { type Defused, toQuosure } from './quosure';

export interface DotsOptions {
  readonly as: 'values' | 'expressions' | 'quosures';
  readonly ignoreEmpty: 'trailing' | 'none' | 'all';
  readonly preserveEmpty: boolean;
  readonly unquoteNames: boolean;
  /** For `enquos()` and its kin, which take the names of this function's arguments beside its dots. */
  readonly caller: Environment | null;
}

export interface Dot {
  readonly name: string;
  readonly value: RValue;
}

function injectedName(r: Interpreter, lhs: RValue, env: Environment): string {
  const isInjected = bangOperand(lhs, 2) !== null || embraced(lhs) !== null;
  const written = lhs.type === 'character' ? callRlang(r, '.interpolateName', lhs, env) : lhs;
  let name = isInjected ? inject(r, lhs, env) : written;
  while (name.type === 'language' && name.inherits('quosure')) name = name.args[0];
  if (name.type === 'symbol') return name.name;
  if (name.type === 'character' && name.length === 1) return name.at(0) ?? 'NA';
  return abort(r, 'The LHS of `:=` must be a string or a symbol');
}

class Collector {
  readonly dots: Dot[] = [];

  constructor(
    private readonly r: Interpreter,
    private readonly options: DotsOptions,
  ) {}

  add(argument: Argument, name: string, index: number, isLast: boolean): void {
    const { r, options } = this;
    const code = this.defuse(argument);
    const { expr, env } = code;
    const isWritten = env !== r.emptyEnv;
    const spliced = isWritten ? bangOperand(expr, 3) : null;
    if (spliced !== null) return this.splice(r.evaluate(spliced, env), env);
    if (expr === MISSING && argument instanceof RPromise && options.as === 'values')
      return void this.dots.push({ name, value: expr });
    if (expr === MISSING) return this.addEmpty(code, name, index, isLast);
    if (!isWritten || !options.unquoteNames || !isCallTo(expr, ':=') || expr.args.length !== 2)
      return this.addCode(code, name, argument);
    if (name !== '') abort(r, "Can't supply both `=` and `:=`");
    const rhs = { expr: expr.args[1], env, position: expr.argPosition(1) };
    this.addCode(rhs, injectedName(r, expr.args[0], env), null);
  }

  private defuse(argument: Argument): Defused {
    const { r, options } = this;
    if (!(argument instanceof RPromise) || options.caller === null || argument.env !== options.caller)
      return defuseBinding(r, argument);
    if (argument.expr.type !== 'symbol') abort(r, 'Inputs to defuse must be argument names.');
    return defuseArgument(r, argument.expr, options.caller);
  }

  private addEmpty(code: Defused, name: string, index: number, isLast: boolean): void {
    const { ignoreEmpty, preserveEmpty } = this.options;
    if (name === '' && (ignoreEmpty === 'all' || (ignoreEmpty === 'trailing' && isLast))) return;
    if (!preserveEmpty) abort(this.r, `Argument ${index + 1} is empty`);
    this.push(name, code);
  }

  /** `argument` is the promise to force, if `code` is the whole of it. */
  private addCode(code: Defused, name: string, argument: Argument | null): void {
    const { r } = this;
    if (this.options.as !== 'values') return this.addDefused(injected(r, code), name);
    if (code.env !== r.emptyEnv && bangOperand(code.expr, 2) !== null)
      abort(r, "Can't use `!!` in a non-quoting function");
    const value = argument === null ? r.evaluate(code.expr, code.env, code.position) : r.force(argument);
    this.addDefused({ ...code, expr: value }, name);
  }

  private addDefused(code: Defused, name: string): void {
    const { expr } = code;
    if (expr.type === 'list' && expr.inherits('rlang_box_splice')) this.splice(expr.at(0), code.env);
    else this.push(name, code);
  }

  private splice(values: RValue, env: Environment): void {
    for (const { name, expr } of splicedParts(this.r, values)) this.push(name, { expr, env, position: null });
  }

  private push(name: string, code: Defused): void {
    this.dots.push({ name, value: this.options.as === 'quosures' ? toQuosure(this.r, code) : code.expr });
  }
}

export function collectDots(r: Interpreter, dots: Arguments, options: DotsOptions): Dot[] {
  const collector = new Collector(r, options);
  dots.values.forEach((argument, i) => collector.add(argument, dots.nameAt(i), i, i === dots.length - 1));
  return collector.dots;
}
