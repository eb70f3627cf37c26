// Code to run when a function ends.
import { builtin, type Definition } from '../../../eval/native';
import { box, makeCall, NULL } from '../../../values';

export const exitCode: Definition[] = [
  builtin('sys.on.exit', '', (c) => {
    const exprs = c.callingFrame?.onExit ?? [];
    return exprs.length > 1 ? makeCall('{', ...exprs) : (exprs[0] ?? NULL);
  }),

  builtin('returnValue', 'default = NULL', (c, fallback) => box(c.r.now.returning ?? fallback)),
];
