import { dispatchClasses, type Invocation, selectMethod } from '../../eval/native';
import type { RValue } from '../../values';

/** Whether `generic` may do for `x` what it does not for a plain value. To ask costs far less than to call it. */
export function mayDispatch({ r, env }: Invocation, generic: string, x: RValue): boolean {
  if (!x.isObject) return false;
  return x.isS4 || selectMethod(r, generic, null, dispatchClasses(r, x), env) !== undefined;
}
