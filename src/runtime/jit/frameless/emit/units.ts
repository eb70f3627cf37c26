// What is compiled as one function of frameless code: a routine, or the call by which code with frames enters one.
import { functionInfo } from '../../../eval/calls/function-info';
import { matchNames, UNUSED } from '../../../eval/calls/match-arguments';
import {
  Call,
  type Closure,
  type Environment,
  type Layout,
  type RFunction,
  type RValue,
} from '../../../values';
import type { Emitted } from '../../baseline/emit/emitter';
import { emitExpression } from '../../baseline/emit/expression';
import { ordinary } from '../../baseline/emit/numeric';
import { unsupported } from '../../writing/unsupported';
import type { RoutineCode, Shape } from '../running/routines';
import type { FramelessCode } from '../running/speculation';
import type { Strictness } from '../running/strictness';
import { emitCall, emitPureBuiltin } from './calls';
import { FramelessEmitter, type Setting } from './emitter';
import { emitLocal, isLocal } from './local';
import { isInert } from './locals';

/** Null if the call needs frames. */
export function compileCall(
  setting: Setting,
  call: Call,
  env: Environment,
  layout: Layout | null,
): FramelessCode | null {
  const out = new FramelessEmitter(setting, env, layout);
  const emit = (): Emitted =>
    isLocal(call) ? emitLocal(out, call) : isInert(call) ? emitCall(out, call, 'result') : unsupported();
  const isSupported = out.attempt(() => out.line(`return ${ordinary(out, emit(), 'result')};`));
  return isSupported ? (out.build('env, depth') as FramelessCode) : null;
}

/** For each argument, the index of its formal. Null unless each name is spelled out and each argument is taken. */
export function targetsOf(formals: readonly string[], { count, names }: Shape): number[] | null {
  try {
    const targets = matchNames(formals, names, count);
    const isExact = (target: number, i: number): boolean =>
      target !== UNUSED && (!names?.[i] || formals[target] === names[i] || formals[target] === '...');
    return targets.every(isExact) ? targets : null;
  } catch {
    return null;
  }
}

function hasLoop(expr: RValue): boolean {
  return (
    expr.type === 'language' &&
    (['for', 'while', 'repeat'].includes(expr.name ?? '') || expr.args.some(hasLoop))
  );
}

/** Null if `emit` meets what needs a frame. Else what compiles the routine. */
function writeRoutine(
  out: FramelessEmitter,
  { count }: Shape,
  emit: (parameters: string[]) => void,
): (() => RoutineCode) | null {
  const parameters = Array.from({ length: count }, () => out.freshName('argument'));
  if (!out.attempt(() => emit(parameters))) return null;
  return () => out.build(['env', 'caller', 'depth', ...parameters].join(', ')) as RoutineCode;
}

export function writeBuiltin(setting: Setting, fn: RFunction, shape: Shape): (() => RoutineCode) | null {
  const out = new FramelessEmitter(setting, setting.r.baseNamespace, null);
  return writeRoutine(out, shape, (parameters) => {
    const call = new Call(
      fn,
      parameters.map((parameter) => out.locals.standIn(parameter)),
      shape.names,
    );
    out.line('env = caller;');
    out.line(`return ${ordinary(out, emitPureBuiltin(out, call, fn, 'result'), 'result')};`);
  });
}

export function writeClosure(
  setting: Setting,
  { code, env }: Closure,
  shape: Shape,
  targets: readonly number[],
  { premises }: Strictness,
): (() => RoutineCode) | null {
  const out = new FramelessEmitter(setting, env, null);
  const { layout, readsDispatch } = functionInfo(code, setting.r.realm);
  return writeRoutine(out, shape, (parameters) => {
    const { locals, speculation } = out;
    if (readsDispatch) unsupported();
    out.premises = premises;
    out.given = {
      ...shape,
      parameters,
      object: code.dotsIndex === 0 ? undefined : parameters[targets.indexOf(0)],
    };
    out.line(`if (--depth < 0) ${out.giveUp}`);
    out.line(`${speculation}.calls++;`);
    out.checkClock();
    out.line('let home = null;');
    locals.areSpread = hasLoop(code.body);
    layout.names.forEach((name, i) => {
      if (i === code.dotsIndex) locals.dots = [];
      else if (i >= layout.formalCount) locals.declare(name);
      else if (targets.includes(i)) locals.declareSupplied(name, parameters[targets.indexOf(i)]);
      else locals.declareAbsent(name, code.defaults[i]);
    });
    targets.forEach((target, i) => {
      if (target !== code.dotsIndex) return;
      const standIn = locals.standIn(parameters[i], `..${(locals.dots?.length ?? 0) + 1}`);
      locals.dots?.push({ symbol: standIn, name: shape.names?.[i] ?? '' });
    });
    out.line(`return ${emitExpression(out, code.body, code.bodyPosition, 'result')};`);
  });
}
