import { functionInfo } from '../../../eval/calls/function-info';
import { EagerPrimitive, Special } from '../../../eval/calls/primitives';
import { type Call, DOTS, isCode, isFunction, MISSING, PromiseCode, type RFunction } from '../../../values';
import { BuiltinSite } from '../sites/builtin-site';
import { CallSite } from '../sites/call-site';
import { canEvaluateEagerly, emitBuiltin, emitLeftOutTests, givesNumeric } from './builtins';
import type { Emitted, Emitter, Use } from './emitter';
import { emitExpression, emitIfBase, literal } from './expression';
import { runCompiled } from './units';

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

function isNative({ r }: Emitter, fn: RFunction | null): boolean {
  return fn !== null && (fn.type !== 'closure' || functionInfo(fn.code, r.realm).kernel !== null);
}

export function emitCall(out: Emitter, call: Call, use: Use): Emitted {
  const base = likelyBase(out, call);
  const builtin = base === null ? null : BuiltinSite.plan(out.r, base, call);
  if (builtin !== null && canEvaluateEagerly(call, builtin)) {
    return emitIfBase(
      out,
      call,
      () => emitBuiltin(out, builtin, use),
      base,
      emitLeftOutTests(out, builtin),
      givesNumeric(out, builtin, use),
    );
  }
  if (isNative(out, base) || call.args.includes(DOTS)) return emitGeneralCall(out, call, base);
  const shortcut = out.constant(out.tiers.shortcutFor(call, out.layout));
  const result = out.temporary(`${shortcut}.isOff ? undefined : ${shortcut}.value(env)`);
  out.block(`if (${result} === undefined)`, () =>
    out.line(`${result} = ${emitGeneralCall(out, call, base)};`),
  );
  return result;
}

function emitGeneralCall(out: Emitter, call: Call, base: RFunction | null): string {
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
  const arg = call.args[index];
  const position = call.argPosition(index);
  if (arg === MISSING || arg === DOTS) return 'MISSING';
  if (!isCode(arg) && !(out.isObserved && position?.feeds)) return literal(out, arg);
  const code = new PromiseCode(arg, position, 'argument', call);
  runCompiled(out.tiers, code, out.layout);
  return `new RPromise(${out.constant(code)}, env)`;
}

export function emitFunctionLiteral(out: Emitter, call: Call): string | null {
  return call.args.length < 2
    ? null
    : out.temporary(`${out.constant(new CallSite(out.r, call))}.closure(env)`);
}
