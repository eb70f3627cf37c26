// What the tiers remember of each function and call. Compiled code is good until more syntax names are rebound.
import { callInfo } from '../../eval/calls/call-info';
import type { FunctionInfo } from '../../eval/calls/function-info';
import type { Compiled } from '../../eval/core/tiers';
import type { Call } from '../../values';
import type { CompiledLoop } from '../baseline/emit/emitter';
import type { FramelessCallback } from '../frameless/attempts';
import type { OperatorSite } from '../fusion/operator-site';
import type { UnboxedLoop } from '../unboxed/attempts';

class FunctionRecord {
  calls = 0;
  compiled: Compiled | null = null;
  /** For calls by the library: how many there have been, and the way to make them with no frame. */
  callsBack = 0;
  callback: FramelessCallback | null = null;
  reboundCount = 0;
}

class CallRecord {
  /** For an operator that the tree walker evaluates. */
  operator: OperatorSite | null = null;
  /** For code that is handed to `eval()`: how often it has been, and its compiled form. */
  evaluations = 0;
  compiledCode: { readonly run: Compiled; readonly reboundCount: number } | null = null;
  /** For a loop: how many passes the tree walker has made, and its compiled forms. */
  passes = 0;
  compiledLoop: CompiledLoop | null = null;
  unboxedLoop: UnboxedLoop | null = null;
  /** Whether it was compiled in the course of one long run, and not for being run often. */
  isLong = false;
  reboundCount = 0;
}

export function functionRecord(info: FunctionInfo): FunctionRecord {
  return (info.tiered ??= new FunctionRecord()) as FunctionRecord;
}

export function callRecord(call: Call): CallRecord {
  return (callInfo(call).tiered ??= new CallRecord()) as CallRecord;
}
