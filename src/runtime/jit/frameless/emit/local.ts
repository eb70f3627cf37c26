// `local()`, whose code is as good as the body of a function with no arguments.
import { type Call, Closure, FunctionCode } from '../../../values';
import { isPlain } from '../../writing/plain-calls';
import { unsupported } from '../../writing/unsupported';
import { requireMeaning } from './calls';
import type { FramelessEmitter } from './emitter';

export const isLocal = (call: Call): boolean => call.name === 'local' && isPlain(call, 1);

/** Leaves on the clock and the serial numbers what a call of this function of base's would. */
function emitTraces(out: FramelessEmitter, name: string): void {
  const body = (out.r.get(out.r.baseNamespace, name) as Closure).code.body as Call;
  out.line(`${out.speculation}.calls++;`);
  body.args.forEach((statement, i) => out.reach(statement, body.argPosition(i)));
}

/** Only for a call from code with frames, since the function's enclosure must be a real environment. */
export function emitLocal(out: FramelessEmitter, call: Call): string {
  const { r, setting, sample } = out;
  const fn = new Closure(new FunctionCode([], [], call.args[0], call.argPosition(0)), sample);
  const routine = setting.routineFor(fn, { count: 0, names: null }) ?? unsupported();
  requireMeaning(out, call, r.get(r.baseNamespace, 'local'));
  emitTraces(out, 'local');
  emitTraces(out, 'eval.parent');
  return out.temporary(`${out.constant(routine.code())}(env, env, depth)`);
}
