import { type Call, DOTS, type FunctionCode, PromiseCode } from '../values';
import type { OperatorSite } from './compiler/sites/operator-site';
import type { Compiled, CompiledLoop } from './compiler/units';
import type { Plan } from './replacement';
import type { UnboxedLoop } from './unboxed/attempts';

/** What is worked out once for a call, and kept in its `cache`. */
class CallInfo {
  readonly codes: readonly PromiseCode[];
  readonly hasDots: boolean;

  /** For a `function` expression: the code that all its closures share. */
  functionCode: FunctionCode | null = null;

  /** For an assignment to a call. */
  plan: Plan | string | null = null;

  /** For an operator that the tree walker evaluates. */
  operator: OperatorSite | null = null;

  /** For the call of a generic: as its last method saw it. */
  methodCall: Call | null = null;

  /** For code that is handed to `eval()`: how often it has been, and its compiled form. */
  evaluations = 0;
  compiledCode: { readonly run: Compiled; readonly reboundCount: number } | null = null;

  /** For a loop: how many passes the tree walker has made, and its compiled form. */
  passes = 0;
  compiledLoop: CompiledLoop | null = null;
  unboxedLoop: UnboxedLoop | null = null;
  /** Whether it was compiled in the course of one long run, and not for being run often. */
  isLong = false;
  reboundCount = 0;

  constructor(call: Call) {
    this.codes = call.args.map((arg, i) => new PromiseCode(arg, call.argPosition(i), 'argument', call));
    this.hasDots = call.args.includes(DOTS);
  }
}

export function callInfo(call: Call): CallInfo {
  return (call.cache ??= new CallInfo(call)) as CallInfo;
}
