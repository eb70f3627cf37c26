import { type Call, MISSING } from '../../../values';
import { isPlain } from '../../writing/plain-calls';
import { CallSite } from '../sites/call-site';
import type { Emitted, Emitter, Numeric, Use } from './emitter';
import { emitArgument, emitNumeric, emitVisible } from './expression';
import { emitCopy, newNumeric } from './numeric';

/** A value that passes through syntax may end up anywhere. */
const passedOn = (use: Use): Use => (use === 'peek' || use === 'operand' ? 'value' : use);

export function emitBraces(out: Emitter, call: Call, use: Use): string {
  const last = call.args.length - 1;
  for (let i = 0; i < last; i++) out.block('', () => emitArgument(out, call, i, 'effect'));
  if (last >= 0) return emitArgument(out, call, last, passedOn(use));
  emitVisible(out, use);
  return 'NULL';
}

export function emitParentheses(out: Emitter, call: Call, use: Use): Emitted | null {
  if (!isPlain(call, 1)) return null;
  const value = use === 'operand' ? emitNumeric(out, call, 0) : emitArgument(out, call, 0);
  emitVisible(out, use);
  return value;
}

/** The JavaScript test for the first argument of `if` or `while`. */
export function emitCondition(out: Emitter, call: Call): string {
  const value = emitArgument(out, call, 0);
  const site = out.constant(new CallSite(out.r, call));
  return `${value} === TRUE || (${value} !== FALSE && ${site}.isTrue(${value}))`;
}

/** As in `x <- if (test) a else b`, where a number need not be boxed on its way out of a branch. */
function emitNumericIf(out: Emitter, call: Call): Numeric {
  const result = newNumeric(out);
  const branch = (index: number) => (): void => emitCopy(out, emitNumeric(out, call, index), result);
  out.branch(`if (${emitCondition(out, call)})`, branch(1));
  out.branch('else', branch(2));
  return result;
}

export function emitIf(out: Emitter, call: Call, use: Use): Emitted | null {
  if (!isPlain(call, 2, 3)) return null;
  if (use === 'operand' && call.args.length === 3) return emitNumericIf(out, call);
  const result = out.temporary('NULL');
  const branch = (index: number) => (): void => {
    if (index < call.args.length) out.line(`${result} = ${emitArgument(out, call, index, passedOn(use))};`);
    else emitVisible(out, use, false);
  };
  out.branch(`if (${emitCondition(out, call)})`, branch(1));
  out.branch('else', branch(2));
  return result;
}

export function emitSwitch(out: Emitter, call: Call, use: Use): string | null {
  if (call.args.length < 2 || call.args[0] === MISSING) return null;
  const result = out.temporary('NULL');
  const selector = emitArgument(out, call, 0);
  out.block(`switch (${out.constant(new CallSite(out.r, call))}.alternative(${selector}))`, () => {
    for (let i = 1; i < call.args.length; i++) {
      if (call.args[i] === MISSING) continue;
      out.branch(`case ${i}:`, () =>
        out.line(`${result} = ${emitArgument(out, call, i, passedOn(use))}; break;`),
      );
    }
    out.block('default:', () => emitVisible(out, use, false));
  });
  return result;
}

export function emitShortCircuit(out: Emitter, call: Call, use: Use): string | null {
  if (!isPlain(call, 2)) return null;
  const site = out.constant(new CallSite(out.r, call));
  const side = (index: number): string => {
    const value = emitArgument(out, call, index);
    return out.temporary(
      `${value} === TRUE || ${value} === FALSE ? ${value} : ${site}.logical(${value}, ${index})`,
    );
  };
  const decisive = call.name === '&&' ? 'FALSE' : 'TRUE';
  const result = side(0);
  out.branch(`if (${result} !== ${decisive})`, () => {
    const right = side(1);
    out.line(`if (${result} !== NA || ${right} === ${decisive}) ${result} = ${right};`);
  });
  emitVisible(out, use);
  return result;
}

export function emitReturn(out: Emitter, call: Call): string | null {
  if (!isPlain(call, 0, 1)) return null;
  if (call.args.length === 0) emitVisible(out, 'result');
  emitLeave(out, call.args.length === 0 ? 'NULL' : emitArgument(out, call, 0, 'result'));
  return 'NULL';
}

/** Returns `value` from the function that the unit belongs to. */
export function emitLeave(out: Emitter, value: string): void {
  const jump = `new Return(env, ${value})`;
  const ways = { function: `return ${value};`, loop: `return ${jump};`, promise: `throwJump(r, ${jump});` };
  out.line(ways[out.unit]);
}
