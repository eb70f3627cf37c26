import { ARGUMENT_COUNTS, needsOwnStopPoint } from '../../../eval/control/loops';
import { beginPasses } from '../../../eval/core/passes';
import { NA_INTEGER } from '../../../numeric';
import type { Call, RSymbol } from '../../../values';
import { isPlain } from '../../writing/plain-calls';
import { CallSite } from '../sites/call-site';
import { emitCondition, emitLeave } from './control';
import type { Emitter, Numeric, Use } from './emitter';
import { emitArgument, emitVisible } from './expression';
import { emitStore, emitStoreInCell } from './variables';

export function emitLoop(out: Emitter, call: Call, use: Use): string | null {
  if (!isPlain(call, ARGUMENT_COUNTS[call.name ?? ''])) return null;
  let sequence = 'null';
  if (call.name === 'for') {
    const variable = call.args[0];
    if (variable.type !== 'symbol') return null;
    sequence = out.temporary(
      `${out.constant(new CallSite(out.r, call))}.sequence(${emitArgument(out, call, 1)})`,
    );
    out.block(`if (${sequence}.length === 0)`, () => emitStore(out, variable, 'NULL'));
  }
  const emitCallOf = (runner: string): void => {
    const jump = out.temporary(runner);
    out.block(`if (${jump} !== null)`, () => emitLeave(out, `${jump}.value`));
  };

  const emitBoxed = (): void => {
    const optimised = out.tiers.optimisedLoop(call);
    if (optimised !== null) emitCallOf(`${out.constant(optimised)}(env, ${sequence}, 0)`);
    else emitPasses(out, call, sequence, '0');
  };
  const unboxed = out.tiers.unboxedLoop(call);
  out.block(`if (${out.constant(unboxed)}.isOff)`, emitBoxed);
  out.block('else', () => emitCallOf(`runLoop(r, ${out.constant(call)}, env, ${sequence}, 0)`));
  emitVisible(out, use, false);
  return 'NULL';
}

/** The passes of a loop. Those of a `for` go through `sequence`, starting at the index `from`. */
export function emitPasses(out: Emitter, call: Call, sequence: string, from: string): void {
  if (!out.isObserved || call.args.length !== ARGUMENT_COUNTS.for)
    return emitEachPass(out, call, sequence, from, null);
  const passes = out.temporary(`${out.constant(beginPasses)}(r, ${out.constant(call)}, ${sequence})`);
  out.block('try', () => emitEachPass(out, call, sequence, from, passes));
  out.block('finally', () => out.line(`now.passes = ${passes}.outer;`));
}

function emitEachPass(out: Emitter, call: Call, sequence: string, from: string, passes: string | null): void {
  const [loop, pass, index, length] = ['loop', 'pass', 'index', 'length'].map((name) => out.freshName(name));
  const isFor = call.args.length === ARGUMENT_COUNTS.for;
  const head = isFor
    ? `let ${index} = ${from}, ${length} = ${sequence}.length; ${index} < ${length}; ${index}++`
    : ';;';
  const frame = out.temporary('now.frame');
  const element = isFor ? emitElements(out, sequence) : null;
  out.loopDepth++;
  out.block(`${loop}: for (${head})`, () => {
    if (passes !== null) out.line(`${passes}.index = ${index};`);
    if (element !== null) emitStoreInCell(out, call.args[0] as RSymbol, element(index));
    if (isFor && out.r.now.observer?.tracer !== undefined)
      out.line(`now.observer?.tracer?.pass?.(${out.constant(call)}, env, ${sequence}, ${index});`);
    if (call.args.length === ARGUMENT_COUNTS.while) out.line(`if (!(${emitCondition(out, call)})) break;`);
    out.loops.push({ loop, pass });
    out.block(`${pass}: try`, () => emitArgument(out, call, call.args.length - 1, 'effect'));
    out.loops.pop();
    // A `break` or `next` in a promise, or in code that was not compiled, arrives as an exception.
    out.block('catch (jump)', () => {
      out.line('if (!(jump instanceof LoopJump) || jump.env !== env) throw jump;');
      out.line(`now.frame = ${frame};`);
      out.line(`if (jump.kind === 'break') break ${loop};`);
    });
    if (out.isObserved && needsOwnStopPoint(call)) out.line('reachLoopEnd(r, env);');
  });
  out.loopDepth--;
}

/** Emits what can be worked out before the first pass. Gives what emits the element at an index. */
export function emitElements(out: Emitter, sequence: string): (index: string) => Numeric {
  const isInteger = out.temporary(`${sequence}.type === 'integer'`);
  const isRange = out.temporary(
    `${isInteger} && ${sequence}.store === null && ${sequence}.start !== ${NA_INTEGER}`,
  );
  const first = out.temporary(`${isRange} ? ${sequence}.start | 0 : 0`);
  return (index) => {
    const number = out.temporary(`${isRange} ? ${first} + ${index} : +loopNumber(${sequence}, ${index})`);
    const object = out.temporary(`${number} === ${number} ? null : elementAt(${sequence}, ${index})`);
    return { number, isInteger, object };
  };
}

export function emitLoopJump(out: Emitter, call: Call): string | null {
  const labels = out.loops.at(-1);
  if (labels === undefined) return null;
  out.line(`break ${call.name === 'break' ? labels.loop : labels.pass};`);
  return 'NULL';
}
