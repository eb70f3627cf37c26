// `<-`, `=` and `<<-`.
import type { Call, Environment, RValue } from '../../values';
import { assignedName } from '../calls/function-info';
import { fail } from '../conditions/signalling';
import type { Interpreter } from '../core/interpreter';
import { assignTo, superHome } from '../variables/variables';
import { replace } from './replacement';

export function evaluateAssignment(r: Interpreter, call: Call, env: Environment, isSuper: boolean): RValue {
  const [target] = call.args;
  const name = assignedName(target);
  if (name === null && target.type !== 'language')
    fail(r, 'invalid (do_set) left-hand side to assignment', call);
  const value = r.evaluateArgument(call, 1, env);
  if (name === null || target.type === 'language') replace(r, call, env, isSuper, value);
  else assignTo(r, isSuper ? superHome(r, env, name) : env, name, value);
  r.now.visible = false;
  return value;
}
