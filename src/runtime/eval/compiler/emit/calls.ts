import { type Call, DOTS, isCode, MISSING, PromiseCode, type RFunction } from '../../../values';
import { EagerPrimitive, Special } from '../../primitives';
import type { Emitter, Use } from '../emitter';
import { CallSite } from '../sites/call-site';
import { INTRINSICS, PEEKING_INTRINSICS } from '../sites/intrinsics';
import { PrimitiveSite } from '../sites/primitive-site';
import { VariableSite } from '../sites/variable-site';
import { compilePromise } from '../units';
import { emitArgument, emitExpression, emitIfBase, emitVisible, isSimple, literal } from './expression';

/** The base function of the call's name, unless the user has a function of that name. */
function likelyBase({ r, layout }: Emitter, call: Call): RFunction | null {
  const { name } = call;
  if (name === null || r.globalEnv.has(name) || !r.baseNamespace.has(name)) return null;
  if ((layout?.indices.get(name) ?? Infinity) < (layout?.formalCount ?? 0)) return null;
  return r.findFunction(name, r.baseNamespace) ?? null;
}

export function emitCall(out: Emitter, call: Call, use: Use): string {
  const base = likelyBase(out, call);
  const isWrittenOut = !call.args.includes(DOTS) && !call.args.includes(MISSING);
  const intrinsic = isWrittenOut && call.names === null ? INTRINSICS.get(call.name ?? '') : undefined;
  const isEager = base instanceof EagerPrimitive && base.type === 'builtin' && !base.options.emptyDots;
  // The arguments of a closure are evaluated without its frame only if they could hardly tell.
  const fits = intrinsic?.length === call.args.length && (isEager || call.args.every(isSimple));
  if (base !== null && fits) return emitIfBase(out, call, () => emitIntrinsic(out, call, intrinsic, use));
  if (isEager && isWrittenOut) return emitIfBase(out, call, () => emitPrimitive(out, call));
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

function emitPrimitive(out: Emitter, call: Call): string {
  const values = call.args.map((_, i) => emitArgument(out, call, i));
  return `${out.constant(new PrimitiveSite(out.r, call))}.invoke([${values.join(', ')}], env)`;
}

function emitIntrinsic(out: Emitter, call: Call, intrinsic: unknown, use: Use): string {
  const argumentUse = PEEKING_INTRINSICS.has(call.name ?? '') ? 'peek' : 'value';
  const values = call.args.map((_, i) => emitArgument(out, call, i, argumentUse)).join(', ');
  emitVisible(out, use);
  return `${out.constant(intrinsic)}(${values}) ?? ${out.constant(new PrimitiveSite(out.r, call))}.invoke([${values}], env)`;
}

export function emitFunctionLiteral(out: Emitter, call: Call): string | null {
  return call.args.length < 2
    ? null
    : out.temporary(`${out.constant(new CallSite(out.r, call))}.closure(env)`);
}
