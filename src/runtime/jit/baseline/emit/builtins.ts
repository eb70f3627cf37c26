// Calls of the library's TypeScript functions, with no promises and no matching at run time.
import { mayExpose } from '../../../eval/calls/define';
import { type Call, isCallTo, isCode, type RValue } from '../../../values';
import { operationOf, type ScalarOperation } from '../../scalar-operations/operations';
import type { BuiltinSite } from '../sites/builtin-site';
import { intrinsicFor, plainLength } from '../sites/intrinsics';
import type { Emitted, Emitter, Numeric, Use } from './emitter';
import { emitArgument, emitNumeric, emitVisible, isSimple } from './expression';
import { emitScalarResult, emitUnlessNumber, joined, newNumeric, numericOf } from './numeric';
import { emitEndLook } from './ownership';

const JUMPS = new Set(['return', 'break', 'next']);

function mayJump(expr: RValue): boolean {
  return expr.type === 'language' && (JUMPS.has(expr.name ?? '') || expr.args.some(mayJump));
}

/** A kernel forces its arguments in the order of its formals. */
export function canEvaluateEagerly({ args }: Call, site: BuiltinSite): boolean {
  if (args.some((arg, i) => arg.type === 'symbol' && arg.dotsIndex > 0 && site.isOptional(i))) return false;
  if (!site.hasFrame) return true;
  if (args.some(mayJump)) return false;
  const order = site.targets.filter((_, i) => isCode(args[i]));
  return args.every(isSimple) || order.every((target, i) => i === 0 || target >= order[i - 1]);
}

/** The tests that an optional argument passes on a missing one, and so must not be evaluated. */
export function emitLeftOutTests(out: Emitter, builtin: BuiltinSite): string[] {
  return builtin.call.args.flatMap((arg, i) => (builtin.isOptional(i) ? (out.isLeftOut(arg) ?? []) : []));
}

function emitFrame(out: Emitter, builtin: BuiltinSite): string | null {
  return builtin.hasFrame && out.hasFrames ? out.temporary(`${out.constant(builtin)}.enter(env)`) : null;
}

/** The test that an argument may select a method, or null if the builtin has none. */
function dispatchTest(site: string, { native }: BuiltinSite, values: readonly string[]): string | null {
  const { dispatch } = native.options;
  const deciding = values.slice(0, dispatch === 'Ops' || dispatch === 'matrixOps' ? 2 : 1);
  if (dispatch === undefined || deciding.length === 0) return null;
  const hasObject = deciding.map((value) => `${value}.attributes?.classes`).join(' || ');
  return `(${hasObject}) && ${site}.mayDispatch(${values[0]}, env)`;
}

/** Calls the body on `operands`. It is written out so that V8 learns the types of each call separately. */
function emitInvocation(
  out: Emitter,
  builtin: BuiltinSite,
  frame: string | null,
  operands: readonly string[],
): string {
  const { call, inputs, dotIndices, native } = builtin;
  const { visibility } = native.options;
  const site = out.constant(builtin);
  const values = call.args.map((arg, i) =>
    isCode(arg) ? out.temporary(`box(${operands[i]})`) : out.constant(arg),
  );
  const result = out.temporary();
  const test = dispatchTest(site, builtin, values);
  if (test !== null) out.line(`if (${test}) ${result} = ${site}.dispatch([${values}], env, ${frame});`);
  out.block(test === null ? '' : 'else', () => {
    const c = out.temporary(
      frame === null ? `${site}.invocation(env)` : `${site}.begin([${values}], ${frame})`,
    );
    if (mayExpose(native.options)) out.line('loans.noteExposure();');
    if (dotIndices.length > 0) out.line(`${c}.dots = [${dotIndices.map((i) => values[i])}];`);
    if (builtin.dotNames !== null) out.line(`${c}.dotNames = ${site}.dotNames;`);
    const parameters = inputs.map((input) =>
      typeof input === 'number' ? values[input] : out.constant(input),
    );
    const looked = values.filter((_, i) => isLookedAt(builtin, i));
    const run = `${result} = ${out.constant(native.body)}(${[c, ...parameters]});`;
    const recover = `${result} = ${site}.recover(thrown, ${c}, [${looked}]);`;
    out.line(out.hasFrames ? `try { ${run} } catch (thrown) { ${recover} }` : run);
    for (const value of looked) emitEndLook(out, value, result);
    if (frame !== null) out.line(`now.frame = ${frame}.previous;`);
    if (visibility !== 'as-left') out.line(`now.visible = ${visibility !== 'invisible'};`);
  });
  return result;
}

/** Whether an argument may stay with its owner, since no later one could change it and the builtin keeps nothing. */
function isLookedAt({ call: { args }, native }: BuiltinSite, index: number): boolean {
  const arg = args[index];
  const isHeld = arg.type === 'symbol' || isCallTo(arg, '$') || isCallTo(arg, '[[');
  return isHeld && native.options.isPure === true && args.slice(index + 1).every(isSimple);
}

function emitOperands(out: Emitter, builtin: BuiltinSite): string[] {
  const { call } = builtin;
  return call.args.map((_, i) => emitArgument(out, call, i, isLookedAt(builtin, i) ? 'peek' : 'value'));
}

function emitNumericOperand(out: Emitter, builtin: BuiltinSite, index: number): Numeric {
  const { call } = builtin;
  if (!isLookedAt(builtin, index)) return emitNumeric(out, call, index);
  const use = call.args[index].type === 'symbol' ? 'peeked operand' : 'peek';
  return numericOf(out, out.expression(call.args[index], call.argPosition(index), use));
}

/** For a function in the table of scalar operations. */
function emitScalarFunction(out: Emitter, builtin: BuiltinSite, operation: ScalarOperation): Numeric {
  const operands = builtin.call.args.map((_, i) => emitNumericOperand(out, builtin, i));
  return emitScalarResult(out, operation, operands, () =>
    emitInvocation(out, builtin, emitFrame(out, builtin), operands.map(joined)),
  );
}

function emitLength(out: Emitter, builtin: BuiltinSite): Numeric {
  const operands = emitOperands(out, builtin);
  const result = { ...newNumeric(out), isInteger: out.temporary('true') };
  out.line(`${result.number} = +${out.constant(plainLength)}(${operands});`);
  emitUnlessNumber(out, result, () => emitInvocation(out, builtin, null, operands));
  return result;
}

/** Whether arguments can go without the kernel's frame, since they could hardly tell. */
function needsNoFrame(out: Emitter, { hasFrame, call }: BuiltinSite): boolean {
  return !hasFrame || !out.hasFrames || call.args.every(isSimple);
}

/** Whether `emitBuiltin` gives a `Numeric`. */
export function givesNumeric(out: Emitter, builtin: BuiltinSite, use: Use): boolean {
  const { call } = builtin;
  if (use !== 'operand' || call.names !== null || !needsNoFrame(out, builtin)) return false;
  return operationOf(call) !== undefined || (call.name === 'length' && call.args.length === 1);
}

export function emitBuiltin(out: Emitter, builtin: BuiltinSite, use: Use): Emitted {
  const { call } = builtin;
  if (givesNumeric(out, builtin, use)) {
    const operation = operationOf(call);
    return operation === undefined ? emitLength(out, builtin) : emitScalarFunction(out, builtin, operation);
  }
  const intrinsic = intrinsicFor(call);
  if (intrinsic === undefined || !needsNoFrame(out, builtin)) {
    const frame = emitFrame(out, builtin);
    return emitInvocation(out, builtin, frame, emitOperands(out, builtin));
  }
  const operands = emitOperands(out, builtin);
  emitVisible(out, use);
  const result = out.temporary(`${out.constant(intrinsic)}(${operands})`);
  out.block(`if (${result} === undefined)`, () => {
    out.line(`${result} = ${emitInvocation(out, builtin, emitFrame(out, builtin), operands)};`);
  });
  return result;
}
