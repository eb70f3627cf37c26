import type { RValue } from '../../../runtime/values';

const CHANGING = new Set<unknown>(['<-', '<<-', '=', ':=', 'assign', 'library', 'require', 'source']);

/** Whether code is written to change the session. Nothing can tell beforehand what a package will do with the rest. */
export function meansToChange(code: RValue): boolean {
  if (code.type !== 'language' || code.name === 'function') return false;
  return CHANGING.has(code.name) || code.args.some(meansToChange);
}
