import {
  type Call,
  DOTS,
  isCode,
  isFunction,
  MISSING,
  PromiseCode,
  type RFunction,
  type RValue,
} from '../../../values';
import { EagerPrimitive, Special } from '../../primitives';
import type { Emitter, Use } from '../emitter';
import { BuiltinSite } from '../sites/builtin-site';
import { CallSite } from '../sites/call-site';
import { intrinsicFor, PEEKING_INTRINSICS } from '../sites/intrinsics';
import { VariableSite } from '../sites/variable-site';
import { compilePromise } from '../units';
import { emitArgument, emitExpression, emitIfBase, emitVisible, isSimple, literal } from './expression';
import { emitEscape } from './subscripts';

/** The library function that a call's name probably means. Compiled code checks that it does. */
function likelyBase({ r, layout }: Emitter, { name }: Call): RFunction | null {
  if (name === null || (layout?.indices.get(name) ?? Infinity) < (layout?.formalCount ?? 0)) return null;
  const attached = r.globalEnv.parent?.where(name) ?? r.baseNamespace;
  const binding = attached.binding(name);
  // Anything else might be a promise, which it is too early to force.
  if (typeof binding !== 'object' || binding.type !== 'deferred') return null;
  const value = attached === r.baseEnv ? r.get(attached, name) : binding.loaded;
  return value !== undefined && isFunction(value) ? value : null;
}

export function emitCall(out: Emitter, call: Call, use: Use): string {
  const base = likelyBase(out, call);
  const builtin = base === null ? null : BuiltinSite.plan(out.r, base, call);
  if (builtin !== null && canEvaluateEagerly(out, call, builtin)) {
    return emitIfBase(out, call, () => emitBuiltin(out, call, builtin, use), base);
  }
  const site = out.constant(new CallSite(out.r, call));
  const fn = out.temporary(
    call.name === null
      ? `${site}.asFunction(${emitExpression(out, call.fn, null, 'value')})`
      : `${site}.function(env)`,
  );
  if (base instanceof Special || base instanceof EagerPrimitive) {
    // `UseMethod()` ends with a return, which need not be thrown.
    if (out.unit !== 'function' || call.name !== 'UseMethod')
      return out.temporary(`${site}.walk(${fn}, env)`);
    const flow = out.temporary(`${site}.flow(${fn}, env)`);
    out.line(`if (${flow}.type === 'jump') return resultOf(${flow}, env);`);
    return flow;
  }
  const args = call.args.map((_, i) => closureArgument(out, call, i)).join(', ');
  return out.temporary(
    `${fn}.type === 'closure' ? ${site}.apply(${fn}, [${args}], env) : ${site}.walk(${fn}, env)`,
  );
}

function closureArgument(out: Emitter, call: Call, index: number): string {
  const { r, layout } = out;
  const arg = call.args[index];
  const position = call.argPosition(index);
  if (arg === MISSING || arg === DOTS) return 'MISSING';
  if (!isCode(arg) && !(out.isObserved && position?.feeds)) return literal(out, arg);
  const code = new PromiseCode(arg, position, 'argument', call);
  if (arg.type === 'symbol' && position?.role !== 'statement') {
    const site = new VariableSite(r, arg);
    code.run = (env) => site.evaluate(env);
  } else {
    code.run = (env) => (code.run = compilePromise(r, code, layout))(env);
  }
  return `new RPromise(${out.constant(code)}, env)`;
}

const JUMPS = new Set(['return', 'break', 'next']);

function mayJump(expr: RValue): boolean {
  return expr.type === 'language' && (JUMPS.has(expr.name ?? '') || expr.args.some(mayJump));
}

/** A kernel forces its arguments in the order of its formals, and some of them only if they are not missing. */
function canEvaluateEagerly({ layout }: Emitter, { args }: Call, site: BuiltinSite): boolean {
  if (!site.hasFrame) return true;
  const isFormal = (name: string): boolean =>
    layout === null || (layout.indices.get(name) ?? Infinity) < layout.formalCount;
  if (
    args.some((arg, i) => mayJump(arg) || (arg.type === 'symbol' && site.isOptional(i) && isFormal(arg.name)))
  )
    return false;
  const order = site.targets.filter((_, i) => isCode(args[i]));
  return args.every(isSimple) || order.every((target, i) => i === 0 || target >= order[i - 1]);
}

function emitBuiltin(out: Emitter, call: Call, builtin: BuiltinSite, use: Use): string {
  const site = out.constant(builtin);
  const enter = builtin.hasFrame ? `${site}.enter(env)` : 'null';
  const intrinsic = call.names === null ? intrinsicFor(call.name ?? '', call.args.length) : undefined;
  // Arguments go without the kernel's frame only if they could hardly tell.
  if (intrinsic === undefined || (builtin.hasFrame && !call.args.every(isSimple))) {
    const frame = out.temporary(enter);
    return `${site}.invoke([${call.args.map((_, i) => emitArgument(out, call, i)).join(', ')}], env, ${frame})`;
  }
  const peeks = PEEKING_INTRINSICS.has(call.name ?? '');
  const values = call.args.map((_, i) => emitArgument(out, call, i, peeks ? 'peek' : 'value'));
  emitVisible(out, use);
  const result = out.temporary(`${out.constant(intrinsic)}(${values.join(', ')})`);
  out.block(`if (${result} === undefined)`, () => {
    if (peeks) emitEscape(out, values[0]);
    out.line(`${result} = ${site}.invoke([${values.join(', ')}], env, ${enter});`);
  });
  return result;
}

export function emitFunctionLiteral(out: Emitter, call: Call): string | null {
  return call.args.length < 2
    ? null
    : out.temporary(`${out.constant(new CallSite(out.r, call))}.closure(env)`);
}
