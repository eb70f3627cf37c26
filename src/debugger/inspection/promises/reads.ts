// What code would read if it ran now, as far as that can be told without running it.
import { matchNames } from '../../../runtime/eval/calls/match-arguments';
import {
  type Call,
  type Closure,
  DOTS,
  type Environment,
  isCode,
  isFunction,
  MISSING,
  namesOf,
  RError,
  type RValue,
  share,
} from '../../../runtime/values';
import { type Path, reach, valueBehind } from './paths';
import type { Selection } from './selections';

const QUOTING = new Set(['quote', 'expression', 'substitute', '~', '::', ':::']);
/** How far into the user's functions it looks: calls within calls, and expressions in all. */
const DEEPEST_CALL = 3;
const MOST_EXPRESSIONS = 300;
const MOST_VARIABLES_HANDED = 100;

export interface Read extends Path {
  /** Where the name is looked up from. */
  readonly start: Environment;
}

/** An argument of a function that the code calls. */
interface Passed {
  readonly expr: RValue;
  readonly scope: Scope;
  isUsed: boolean;
}

interface Scope {
  readonly env: Environment;
  /** The variables that the code itself makes. */
  readonly locals: Map<string, Passed | null>;
  readonly depth: number;
}

function valueAt(read: Read): RValue | undefined {
  const reached = reach(read, read.start);
  return reached?.rest.length === 0 ? valueBehind(reached.binding) : undefined;
}

function isUsersFunction(value: RValue | undefined): value is Closure {
  return value?.type === 'closure' && value.code.position?.source.isLibrary === false;
}

/** The code that a name stands for, if it is that of an argument. */
function resolve(expr: RValue, scope: Scope): [RValue, Scope] {
  const passed = expr.type === 'symbol' ? scope.locals.get(expr.name) : null;
  if (!passed) return [expr, scope];
  passed.isUsed = true;
  return resolve(passed.expr, passed.scope);
}

/** The formal that takes each argument, or null if that cannot be told. */
function matched({ code }: Closure, call: Call): number[] | null {
  try {
    return call.args.includes(DOTS) ? null : matchNames(code.formalNames, call.names, call.args.length);
  } catch (thrown) {
    if (thrown instanceof RError) return null;
    throw thrown;
  }
}

class Reader {
  readonly reads: Read[] = [];
  private expressionsLeft = MOST_EXPRESSIONS;

  /** What `isHanded` to a function of the library counts as used: a function is called, an environment is read. */
  visit(written: RValue, writtenIn: Scope, isHanded = false): void {
    if (writtenIn.depth > 0 && this.expressionsLeft-- <= 0) return;
    const [expr, scope] = resolve(written, writtenIn);
    const read = this.pathOf(expr, scope);
    if (read !== null) this.reads.push(read);
    if (read !== null && isHanded) this.use(read, scope);
    if (read === null && expr.type === 'language') this.visitCall(expr, scope, isHanded);
  }

  private visitCall(call: Call, scope: Scope, isHanded: boolean): void {
    const [first = MISSING, second = MISSING, third = MISSING] = call.args;
    if (QUOTING.has(call.name ?? '')) return;
    switch (call.name) {
      case 'function': {
        const formals = (namesOf(first) ?? []).map((name) => [name ?? '', null] as const);
        if (isHanded) this.visit(second, { ...scope, locals: new Map([...scope.locals, ...formals]) });
        return;
      }
      case '(':
      case '$':
      case '@':
        return this.visit(first, scope, isHanded && call.name === '(');
      case '<-':
      case '=':
      case '<<-':
      case 'for':
        this.visit(second, scope);
        if (first.type !== 'symbol') this.visit(first, scope);
        else if (call.name !== '<<-') scope.locals.set(first.name, null);
        return this.visit(third, scope);
      case 'if': {
        const test = this.valueOf(first, scope);
        const outcome = test?.type === 'logical' && test.length === 1 ? test.at(0) : null;
        const parts = outcome === 1 ? [second] : outcome === 0 ? [third] : call.args;
        return parts.forEach((part) => this.visit(part, scope));
      }
      default:
        return this.visitApplication(call, scope);
    }
  }

  private visitApplication(call: Call, scope: Scope): void {
    const path = this.pathOf(call.fn, scope);
    const callee = path && { ...path, isCalled: path.selections.length === 0 };
    if (callee === null) this.visit(call.fn, scope, true);
    else this.reads.push(callee);
    const fn = callee === null ? undefined : valueAt(callee);
    const passed = call.args.map((expr) => ({ expr, scope, isUsed: false }));
    if (isUsersFunction(fn)) this.enter(fn, scope, passed, matched(fn, call) ?? []);
    // A function may get at an argument without naming it, as a generic does.
    const unseen = passed.filter(({ isUsed }) => !isUsed || this.expressionsLeft < 0);
    const isPrimitive = fn !== undefined && isFunction(fn) && fn.type !== 'closure';
    for (const { expr } of unseen) this.visit(expr, scope, !isPrimitive);
  }

  private enter({ code, env }: Closure, caller: Scope, passed: Passed[] = [], targets: number[] = []): void {
    if (caller.depth >= DEEPEST_CALL) return;
    const argumentFor = (i: number): Passed | null =>
      (i !== code.dotsIndex && passed[targets.indexOf(i)]) || null;
    const locals = new Map(code.formalNames.map((name, i) => [name, argumentFor(i)]));
    const scope = { env, locals, depth: caller.depth + 1 };
    for (const [i, fallback] of code.defaults.entries()) if (!argumentFor(i)) this.visit(fallback, scope);
    this.visit(code.body, scope);
  }

  private use(read: Read, scope: Scope): void {
    const value = valueAt(read);
    if (isUsersFunction(value)) return this.enter(value, scope);
    if (value?.type !== 'environment' || value.isTopLevel || value.size > MOST_VARIABLES_HANDED) return;
    for (const name of value.names())
      this.reads.push({ ...read, selections: [...read.selections, { operator: '$', name }] });
  }

  private pathOf(written: RValue, writtenIn: Scope): Read | null {
    const [expr, scope] = resolve(written, writtenIn);
    if (expr.type === 'symbol' && expr !== MISSING && !scope.locals.has(expr.name))
      return { start: scope.env, name: expr.name, isCalled: false, selections: [] };
    const selection = expr.type === 'language' ? this.selectionOf(expr, scope) : null;
    const whole = selection && this.pathOf((expr as Call).args[0], scope);
    return whole && { ...whole, selections: [...whole.selections, selection] };
  }

  private selectionOf({ name: operator, args, names }: Call, scope: Scope): Selection | null {
    if (args.length < 2 || names !== null) return null;
    if (operator === '$' || operator === '@') {
      const [, key] = args;
      const name = key.type === 'symbol' ? key.name : key.type === 'character' ? key.at(0) : null;
      return name === null ? null : { operator, name };
    }
    if (operator !== '[' && operator !== '[[') return null;
    const subscripts = args.slice(1).map((subscript) => this.valueOf(subscript, scope));
    return subscripts.every((value) => value !== undefined) ? { operator, subscripts } : null;
  }

  /** The value of a constant or a path, which counts as read. */
  private valueOf(written: RValue, writtenIn: Scope): RValue | undefined {
    const [expr, scope] = resolve(written, writtenIn);
    if (expr === MISSING || !isCode(expr)) return expr;
    const read = this.pathOf(expr, scope);
    if (read === null) return undefined;
    this.reads.push(read);
    const value = valueAt(read);
    // It is kept as a subscript, and a loop would overwrite it.
    return value && share(value);
  }
}

/** A path may come more than once. */
export function readsOf(expr: RValue, env: Environment): Read[] {
  const reader = new Reader();
  reader.visit(expr, { env, locals: new Map(), depth: 0 });
  return reader.reads;
}
