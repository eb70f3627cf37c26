import { ARGUMENT_COUNTS, needsOwnStopPoint } from '../../../eval/control/loops';
import { MAX_INTEGER } from '../../../numeric';
import { type Call, isCallTo } from '../../../values';
import { INTEGER, NOTHING } from '../../scalar-operations/kinds';
import type { Scalar } from '../../scalar-operations/scalars';
import { unsupported } from '../../writing/unsupported';
import type { Place } from '../running/resuming';
import { emitExtent, emitStoredNumber, viewOf } from './elements';
import type { Scope } from './scope';
import { emitStatement } from './statements';
import { emitClockCheck, emitOperand, emitTest, emitTick, isBaseCall } from './values';

/** What a `for` goes through. */
export interface Sequence {
  readonly index: string;
  readonly count: string;
  /** What the tree walker needs to go on with it. */
  readonly source: string;
  /** Emits the element at `index`. */
  readonly element: () => Scalar;
}

function range({ out }: Scope, from: string, step: string, count: string): Sequence {
  const index = out.temporary('0');
  const element = (): Scalar => ({ number: `(${from} + ${step} * ${index})`, kind: INTEGER, isKnown: true });
  return { index, count, source: `{ from: ${from}, step: ${step}, count: ${count} }`, element };
}

function emitColon(scope: Scope, call: Call): Sequence {
  const { out } = scope;
  const [first, last] = [0, 1].map((i) => emitOperand(scope, call, i).number);
  const isWhole = (x: string): string => `(${x} | 0) === ${x} && Math.abs(${x}) < ${MAX_INTEGER / 2}`;
  scope.giveUpIf(`!(${isWhole(first)} && ${isWhole(last)})`);
  const [from, to] = [first, last].map((x) => out.temporary(`${x} | 0`));
  const step = out.temporary(`${from} <= ${to} ? 1 : -1`);
  return range(scope, from, step, out.temporary(`Math.abs(${to} - ${from}) + 1`));
}

function emitSequence(scope: Scope, loop: Call): Sequence {
  const { out } = scope;
  const expr = loop.args[1];
  if (expr.type === 'language' && isBaseCall(scope, expr, ':', 2)) return emitColon(scope, expr);
  if (isCallTo(expr, 'seq_along')) return range(scope, '1', '1', emitExtent(scope, expr).number);
  if (expr.type === 'language' && isBaseCall(scope, expr, 'seq_len', 1)) {
    const { number } = emitOperand(scope, expr, 0);
    scope.giveUpIf(`!(${number} >= 0 && (${number} | 0) === ${number})`);
    return range(scope, '1', '1', out.temporary(`${number} | 0`));
  }
  const view = viewOf(scope, expr);
  scope.giveUpIf(`${view}.length !== ${view}.size`);
  // The loop goes on with the vector as it was, whatever is assigned to its variable meanwhile.
  const vector = out.temporary(`${view}.lend()`);
  const index = out.temporary('0');
  const held = out.temporary(`{ store: ${view}.store, kind: ${view}.kind }`);
  const element = (): Scalar => emitStoredNumber(scope, held, index);
  return { index, count: out.temporary(`${view}.length`), source: vector, element };
}

export function emitLoop(scope: Scope, loop: Call, place: Place): void {
  const sequence = loop.name === 'for' && loop.args.length === 3 ? emitSequence(scope, loop) : null;
  if (sequence !== null) {
    const nothing = { number: 'NaN', kind: NOTHING };
    scope.out.block(`if (${sequence.count} === 0)`, () => scope.assign(variableOf(loop), '<-', nothing));
  }
  emitPasses(scope, loop, sequence, place);
}

function variableOf({ args }: Call): string {
  return args[0].type === 'symbol' ? args[0].name : unsupported();
}

export function emitPasses(scope: Scope, call: Call, sequence: Sequence | null, outer: Place | null): void {
  const { out } = scope;
  if (call.args.length !== ARGUMENT_COUNTS[call.name ?? '']) unsupported();
  const [loop, pass] = [out.freshName('loop'), out.freshName('pass')];
  const body: Place = { call, index: call.args.length - 1, outer };
  const head = sequence === null ? ';;' : `; ${sequence.index} < ${sequence.count}; ${sequence.index}++`;
  const emitPass = (): void => {
    scope.beginAt(body, 'head');
    emitClockCheck(scope);
    if (sequence !== null) {
      const element = sequence.element();
      scope.requireKnown(element);
      scope.assign(variableOf(call), '<-', element);
    }
    if (call.name === 'while') out.line(`if (!${emitTest(scope, call, 0)}) break;`);
    out.line('passes++;');
    scope.loops.push({ loop, pass });
    out.block(`${pass}:`, () => emitStatement(scope, body));
    scope.loops.pop();
    if (out.isObserved && needsOwnStopPoint(call)) emitTick(scope);
  };
  const emitAll = (): void => out.block(`${loop}: for (${head})`, emitPass);
  if (sequence === null) emitAll();
  else scope.aroundFor(`{ sequence: ${sequence.source}, index: ${sequence.index} }`, emitAll);
}
