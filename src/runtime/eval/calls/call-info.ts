import { type Call, DOTS, type FunctionCode, PromiseCode } from '../../values';
import type { Plan } from './replacement-plan';

/** What is worked out once for a call, and kept in its `cache`. */
class CallInfo {
  readonly codes: readonly PromiseCode[];
  readonly hasDots: boolean;

  /** For a `function` expression: the code that all its closures share. */
  functionCode: FunctionCode | null = null;

  /** For an assignment to a call. */
  plan: Plan | string | null = null;

  /** For the call of a generic: as its last method saw it. */
  methodCall: Call | null = null;

  /** What the tiers have learnt about it. It belongs to them alone. */
  tiered: object | null = null;

  constructor(call: Call) {
    this.codes = call.args.map((arg, i) => new PromiseCode(arg, call.argPosition(i), 'argument', call));
    this.hasDots = call.args.includes(DOTS);
  }
}

export function callInfo(call: Call): CallInfo {
  return (call.cache ??= new CallInfo(call)) as CallInfo;
}

/** The code that every promise of each argument has. */
export function argumentCodes(call: Call): readonly PromiseCode[] {
  return callInfo(call).codes;
}
