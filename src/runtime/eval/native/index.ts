// All that the library may use of the evaluator. Most builtins need only the first group. See docs/library.md.

// Declaring a function, and what its body is given: the call being served, and the session.
export {
  type Body,
  builtin,
  type BuiltinDefinition,
  type BuiltinOptions,
  constant,
  type Definition,
  primitive,
  type PrimitiveOptions,
  special,
} from '../calls/define';
export type { Invocation } from '../calls/invocation';
export type { Interpreter } from '../core/interpreter';

// Making definitions into values, for whoever fills a namespace.
export { runKernelBody } from '../calls/builtins';
export { instantiate } from '../calls/instantiate';
export { unobserved } from '../core/stop-points';
export { CONSTRUCTS } from './constructs';

// Arguments and code, for functions that take them unevaluated.
export { promiseArguments } from '../calls/arguments';
export { argumentCodes } from '../calls/call-info';
export { matchArguments, matchNames } from '../calls/match-arguments';
export { readsItsCall } from '../calls/primitives';
export { evaluateInFrame } from '../control/handed-code';
export { dotsElement, replacementTarget } from '../variables/variables';

// The stack, and the ways to leave it.
export { Frame, frameOf, framesUpTo } from '../core/frame';
export { forEachElement } from '../core/passes';
export { Abort, Quit, Return, Unwind } from '../core/jumps';

// Conditions and restarts.
export { reportedCall, reportedFrames } from '../conditions/helper-frames';
export { shownCall, tracedCall } from '../conditions/call-references';
export { errorPrefix, flushWarnings, LastError, reportErrorText } from '../conditions/reports';
export {
  callOf,
  errorCondition,
  makeCondition,
  messageOf,
  raise,
  raiseThrown,
  signal,
  signalWarning,
  withRestart,
} from '../conditions/signalling';
export type { Handler, Restart, Route } from '../core/handlers';

// Dispatch.
export { dispatchClasses } from '../core/classes';
export { callFormalMethod } from '../dispatch/method-call';
export { selectMethod } from '../dispatch/method-lookup';
export { callWithAddedValues } from '../dispatch/next-method';

// Top level, and the end of the session.
export type { AnnouncesChanges } from '../core/snapshot';
export type { Sink } from '../core/execution-state';
export { ExitActions } from '../core/exit-actions';
export { revised } from '../top-level/prompt';
export { atTopLevel, runLast } from '../top-level/top-level';
