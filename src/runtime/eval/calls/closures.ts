// Calling a closure, and the life of a frame.
import {
  type Arguments,
  type Binding,
  type Call,
  type Closure,
  Environment,
  type FunctionCode,
  MISSING,
  NULL,
  type Operand,
  PromiseCode,
  RError,
  RPromise,
} from '../../values';
import { tooDeep } from '../conditions/overruns';
import { raiseThrown } from '../conditions/signalling';
import { Frame } from '../core/frame';
import type { Interpreter } from '../core/interpreter';
import { type Flow, Halt, Jump, LoopJump, NO_LOOP, prevailing, Return, Termination } from '../core/jumps';
import { runKernel } from './builtins';
import { functionInfo } from './function-info';
import { partialMatches } from './match-arguments';
import type { Placement } from './placement';

export function applyClosure(
  r: Interpreter,
  fn: Closure,
  args: Arguments,
  call: Call,
  caller: Environment,
): Operand {
  return runClosure(r, prepareFrame(r, fn, args, call, caller));
}

/** Matches the arguments and makes the frame, which the caller may add variables to before `runClosure`. */
export function prepareFrame(
  r: Interpreter,
  fn: Closure,
  args: Arguments,
  call: Call,
  caller: Environment,
): Frame {
  const { code } = fn;
  const info = functionInfo(code, r.realm);
  const known = r.state.warnsOfPartialArguments ? undefined : info.placements.known(args);
  const placement = known ?? matchAnew(r, code, args, call);
  const { layout, defaults } = info;
  const slots = new Array<Binding | undefined>(layout.names.length);
  const env = new Environment(r.realm, fn.env, layout, slots, call);
  for (let i = 0; i < defaults.length; i++) {
    const argument = placement.argumentFor(i, args);
    slots[i] = argument === MISSING ? defaultBinding(defaults[i], env) : argument;
  }
  for (let i = defaults.length; i < slots.length; i++) slots[i] = undefined;
  if (code.dotsIndex >= 0) slots[code.dotsIndex] = placement.dotsOf(args);
  // Compiled code calls kernels without an environment, and serial numbers must not depend on that.
  if (info.kernel !== null) r.realm.serials.leaveUncounted();
  return new Frame(call, fn, args, env, caller, r.now.frame);
}

function matchAnew(r: Interpreter, code: FunctionCode, args: Arguments, call: Call): Placement {
  let placement: Placement;
  try {
    placement = functionInfo(code, r.realm).placements.match(args);
  } catch (thrown) {
    return raiseThrown(r, thrown, call, { kind: 'mismatch', code, args });
  }
  if (r.state.warnsOfPartialArguments)
    for (const message of partialMatches(code.formalNames, args)) r.warn(message, call);
  return placement;
}

function defaultBinding(fallback: PromiseCode | RPromise | null, env: Environment): Binding {
  return fallback instanceof PromiseCode ? new RPromise(fallback, env) : (fallback ?? MISSING);
}

export function runClosure(r: Interpreter, frame: Frame): Operand {
  return runFrame(r, frame, runBody);
}

function runBody(r: Interpreter, frame: Frame): Operand {
  const { code } = frame.fn as Closure;
  const info = functionInfo(code, r.realm);
  if (info.kernel !== null) return runKernel(r, info.kernel, frame);
  const compiled = r.tiers?.bodyOf(code) ?? null;
  if (compiled !== null) return compiled(frame.env);
  return resultOf(r.evaluateFlow(code.body, code.bodyPosition, frame.env), frame.env);
}

/** The value of code that a frame ran. */
export function resultOf(flow: Flow, env: Environment): Operand {
  if (flow.type !== 'jump') return flow;
  if (flow instanceof Return && flow.env === env) return flow.value;
  throw flow;
}

/** Runs `body` with `frame` on the stack, as the target of `return()`, and then its `on.exit` code. */
export function runFrame(
  r: Interpreter,
  frame: Frame,
  body: (r: Interpreter, frame: Frame) => Operand,
): Operand {
  if (frame.depth > r.state.maxDepth) tooDeep(r);
  r.now.frame = frame;
  let value: Operand;
  try {
    if (r.now.observer !== null) {
      frame.noteOrigin(r.now);
      r.now.observer.call(frame);
    }
    value = body(r, frame);
  } catch (thrown) {
    return leaveFrame(r, frame, undefined, thrown);
  }
  if (frame.onExit !== null) return leaveFrame(r, frame, value, null);
  if (r.now.observer === null) r.now.frame = frame.previous;
  else popObserved(r, frame, value);
  return value;
}

/** There is no `value` if a jump is leaving the frame. */
function popObserved(r: Interpreter, frame: Frame, value: Operand | undefined): void {
  try {
    r.now.observer?.return(frame, value);
  } finally {
    pop(r, frame);
  }
}

function pop(r: Interpreter, frame: Frame): void {
  r.now.frame = frame.previous;
  r.now.position = frame.origin;
}

function leaveFrame(r: Interpreter, frame: Frame, result: Operand | undefined, thrown: unknown): Operand {
  let value = result;
  let jump = thrown;
  r.now.frame = frame;
  for (;;) {
    if (jump instanceof LoopJump && jump.env === frame.env && frame.args !== null) jump = new RError(NO_LOOP);
    if (jump !== null && !(jump instanceof Jump)) jump = asJump(r, jump, frame.call);
    if (jump instanceof Return && jump.env === frame.env) [value, jump] = [jump.value, null];
    const exitCode = jump instanceof Halt ? undefined : frame.onExit?.shift();
    if (exitCode === undefined) break;
    const { visible, returning, exitCode: outerCode } = r.now;
    r.now.exitCode = exitCode;
    if (jump === null) r.now.returning = value ?? NULL;
    try {
      r.evaluate(exitCode, frame.env);
      r.now.visible = visible;
    } catch (exitJump) {
      r.now.frame = frame;
      jump = jump instanceof Termination ? prevailing(jump, asJump(r, exitJump, frame.call)) : exitJump;
    }
    r.now.returning = returning;
    r.now.exitCode = outerCode;
  }
  r.now.frame = frame;
  if (jump instanceof Halt) pop(r, frame);
  else popObserved(r, frame, jump === null ? value : undefined);
  if (jump !== null) throw jump;
  return value ?? NULL;
}

/** Signals what was thrown as an R error, and gives the jump that a handler answers with. */
function asJump(r: Interpreter, thrown: unknown, call: Call): unknown {
  try {
    return raiseThrown(r, thrown, call);
  } catch (jump) {
    return jump;
  }
}
