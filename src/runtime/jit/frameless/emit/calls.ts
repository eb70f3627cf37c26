// Calls in frameless code: of syntax, of pure builtins, and of closures that are routines.
import { Lookup } from '../../../eval/variables/lookup';
import {
  argumentNames,
  Call,
  DOTS,
  isFunction,
  MISSING,
  type Operand,
  type RFunction,
} from '../../../values';
import { emitBuiltin } from '../../baseline/emit/builtins';
import type { Emitted, Use } from '../../baseline/emit/emitter';
import { emitArgument, emitExpression, emitVisible } from '../../baseline/emit/expression';
import { FORMS } from '../../baseline/emit/forms';
import { BuiltinSite } from '../../baseline/sites/builtin-site';
import { CallSite } from '../../baseline/sites/call-site';
import { peekFunction } from '../../unboxed/running/peeking';
import { isPlain } from '../../writing/plain-calls';
import { unsupported } from '../../writing/unsupported';
import { MethodSite, RoutineSite } from '../running/routines';
import { isPureBuiltin } from '../running/strictness';
import { emitAssignment } from './assignment';
import type { FramelessEmitter } from './emitter';
import { isInert } from './locals';
import { emitLoop } from './loops';

type Form = (out: FramelessEmitter, call: Call, use: Use) => Emitted | null;

function emitMissing(out: FramelessEmitter, call: Call, use: Use): string | null {
  if (!isPlain(call, 1) || call.args[0].type !== 'symbol') return null;
  emitVisible(out, use);
  return out.temporary(`${out.locals.isMissing(call.args[0].name)} ? TRUE : FALSE`);
}

function emitQuote(out: FramelessEmitter, call: Call, use: Use): string | null {
  if (!isPlain(call, 1)) return null;
  emitVisible(out, use);
  return out.constant(call.args[0]);
}

function emitUseMethod(out: FramelessEmitter, call: Call): string | null {
  const { given } = out;
  const generic =
    isPlain(call, 1) && call.args[0].type === 'character' && call.args[0].length === 1
      ? call.args[0].at(0)
      : null;
  if (generic === null || given?.object === undefined) return null;
  const site = out.constant(new MethodSite(out.setting, given, generic));
  const method = out.temporary(`${site}.methodFor(${given.object}, caller)`);
  out.line(
    `return ${site}.codeOf(${method})(${[`${method}.env ?? caller`, 'caller', 'depth', ...given.parameters]});`,
  );
  return 'NULL';
}

/** In place of the baseline tier's, or beside them. */
const OWN_FORMS: ReadonlyMap<string, Form> = new Map(
  Object.entries({
    '<-': emitAssignment,
    '=': emitAssignment,
    for: emitLoop,
    while: emitLoop,
    repeat: emitLoop,
    missing: emitMissing,
    quote: emitQuote,
    UseMethod: emitUseMethod,
    '<<-': unsupported,
    function: unsupported,
  }),
);

function asFunction(value: Operand | null | undefined): RFunction | undefined {
  return typeof value === 'object' && value !== null && isFunction(value) ? value : undefined;
}

function emitFunction(out: FramelessEmitter, call: Call): string {
  const { name, fn } = call;
  const site = out.constant(new CallSite(out.r, call));
  if (name === null) return out.temporary(`${site}.asFunction(${emitExpression(out, fn, null, 'value')})`);
  if (!out.locals.has(name)) return out.invariant(() => out.temporary(`${site}.function(env)`));
  return out.temporary(`${out.constant(asFunction)}(${out.locals.callee(name)}) ?? ${site}.function(env)`);
}

export function requireMeaning(out: FramelessEmitter, call: Call, meaning: unknown): void {
  out.line(`if (${emitFunction(out, call)} !== ${out.constant(meaning)}) ${out.giveUp}`);
}

/** The call with each argument in `...` written out. */
function withoutDots({ locals }: FramelessEmitter, call: Call): Call {
  if (!call.args.includes(DOTS)) return call;
  const dots = locals.dots ?? unsupported();
  const parts = call.args.flatMap((arg, i) =>
    arg === DOTS
      ? dots.map(({ symbol, name }) => ({ arg: symbol, name, position: null }))
      : { arg, name: call.argName(i), position: call.argPosition(i) },
  );
  const names = argumentNames(parts.map(({ name }) => name));
  return new Call(
    call.fn,
    parts.map(({ arg }) => arg),
    names,
    null,
    parts.map(({ position }) => position),
  );
}

export function emitCall(out: FramelessEmitter, written: Call, use: Use): Emitted {
  const { r, locals } = out;
  const name = written.name ?? '';
  const form = OWN_FORMS.get(name) ?? FORMS.get(name);
  if (form !== undefined) {
    const { syntaxNames, reboundSyntax } = r.realm;
    if (!syntaxNames.has(name) || reboundSyntax.has(name))
      requireMeaning(out, written, r.get(r.baseNamespace, name));
    const isLiteral = name === 'missing' || name === 'quote' || name === '$';
    return form(out, isLiteral ? written : withoutDots(out, written), use) ?? unsupported();
  }
  const call = withoutDots(out, written);
  const likely =
    name === '' || locals.isFormal(name) ? undefined : peekFunction(r, new Lookup(name), out.sample);
  if (likely === undefined || !isPureBuiltin(r, likely)) return emitRoutineCall(out, written, call, likely);
  requireMeaning(out, call, likely);
  return emitPureBuiltin(out, call, likely, use);
}

export function emitPureBuiltin(out: FramelessEmitter, call: Call, fn: RFunction, use: Use): Emitted {
  const builtin = BuiltinSite.plan(out.r, fn, call) ?? unsupported();
  if (builtin.hasFrame && !call.args.every(isInert)) unsupported();
  return nested(out, builtin.hasFrame, () => emitBuiltin(out, builtin, use));
}

function nested<T>(out: FramelessEmitter, hasFrame: boolean, emit: () => T): T {
  out.nesting += Number(hasFrame);
  const result = emit();
  out.nesting -= Number(hasFrame);
  return result;
}

/** Arguments are evaluated before the call. That cannot be told unless one makes calls or ticks the clock. */
function emitRoutineCall(
  out: FramelessEmitter,
  written: Call,
  call: Call,
  likely: RFunction | undefined,
): string {
  const { args, names } = call;
  if (args.includes(MISSING) || !args.every(isInert)) unsupported();
  const fn = emitFunction(out, call);
  const premises = out.premises.get(written) ?? [];
  const needed = args.map((_, i) => (call === written ? premises[i] === true : premises.includes(true)));
  const operands = args.map((_, i) => {
    const before = out.traceCount;
    const operand = nested(out, true, () => out.locals.sometimes(() => emitArgument(out, call, i, 'peek')));
    needed[i] ||= out.traceCount > before;
    return operand;
  });
  const site = new RoutineSite(out.setting, { count: args.length, names }, needed);
  if (likely !== undefined && !site.accepts(likely)) unsupported();
  out.traceCount++;
  const leading = [`${fn}.env ?? env`, 'env', `depth - ${out.nesting}`];
  return out.temporary(`${out.constant(site)}.codeOf(${fn})(${[...leading, ...operands]})`);
}
