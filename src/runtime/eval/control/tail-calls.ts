// `Tailcall()` and `Exec()`, which replace the calling frame so that the stack does not grow.
import { argumentNames, Call, type Environment, environmentWithin, symbol } from '../../values';
import { applyFunction } from '../calls/apply';
import { promiseArguments } from '../calls/arguments';
import { type Definition, special } from '../calls/define';
import { type Frame, frameOf } from '../core/frame';
import type { Interpreter } from '../core/interpreter';
import { type Flow, Return, Unwind } from '../core/jumps';
import { functionOf } from './evaluate';

interface PendingCall {
  readonly call: Call;
  readonly env: Environment;
}

/** The loops that are making tail calls, innermost last. Each is known by the frame below its callee. */
class Trampolines {
  readonly stack: { readonly base: Frame | null }[] = [];
}

function runTailCalls(r: Interpreter, frame: Frame, first: PendingCall): Flow {
  const { stack } = r.state.part(Trampolines);
  const trampoline = { base: frame.previous };
  stack.push(trampoline);
  try {
    for (let { call, env } = first; ;) {
      r.now.frame = trampoline.base;
      try {
        const value = applyFunction(r, functionOf(r, call, env), promiseArguments(r, call, env), call, env);
        return new Return(frame.env, value);
      } catch (jump) {
        if (!(jump instanceof Unwind && jump.target === trampoline)) throw jump;
        ({ call, env } = jump.payload as PendingCall);
      }
    }
  } finally {
    r.now.frame = frame;
    stack.pop();
  }
}

function callLast(r: Interpreter, from: Environment, pending: PendingCall): Flow {
  const frame = frameOf(r.now.frame, from);
  // A frame that has something left to do must stay.
  if (frame === null || frame !== r.now.frame || frame.onExit !== null)
    return r.evaluate(pending.call, pending.env);
  const running = r.state.part(Trampolines).stack.at(-1);
  if (running?.base === frame.previous) throw new Unwind(running, pending);
  return runTailCalls(r, frame, pending);
}

export const tailCalls: Definition[] = [
  special('Tailcall', 'FUN, ...', (r, call, env) => {
    const [fun, ...args] = call.args;
    if (call.args.length === 0) r.fail('argument "FUN" is missing, with no default', call);
    const fn = fun.type === 'character' ? symbol(fun.at(0) ?? 'NA') : fun;
    const names = argumentNames(call.names?.slice(1) ?? null);
    return callLast(r, env, { call: new Call(fn, args, names, call.position), env });
  }),

  special('Exec', 'expr, envir', (r, call, env) => {
    if (call.args.length === 0) r.fail('argument "expr" is missing, with no default', call);
    const [given, envir = env] = call.args.map((arg) => r.evaluate(arg, env));
    const expr = given.type === 'expression' && given.length === 1 ? given.at(0) : given;
    if (expr.type !== 'language') return r.fail("'expr' must be a call expression", call);
    const scope = environmentWithin(envir) ?? r.fail("invalid 'envir' argument", call);
    return callLast(r, env, { call: expr, env: scope });
  }),
];
