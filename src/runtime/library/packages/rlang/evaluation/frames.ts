// Evaluation that leaves no frame of its own, and access to the frames of other functions.
import {
  builtin,
  type Definition,
  type Frame,
  framesUpTo,
  type Interpreter,
  Return,
} from '../../../../eval/native';
import { NULL, type RValue, symbol } from '../../../../values';
import { environmentArgument } from '../../../support/arguments';
import { abort } from '../support/namespace';

/** The call of the function whose environment this is, passing over any `eval()` in it. */
function functionFrame(r: Interpreter, env: RValue): Frame | undefined {
  return framesUpTo(r.now.frame).find((frame) => frame.env === env && frame.args !== null);
}

export const frames: Definition[] = [
  builtin(
    'eval_bare',
    'expr, env = parent.frame()',
    (c, expr, env) => c.r.evaluate(expr, environmentArgument(env, 'env')),
    { visibility: 'as-left' },
  ),

  builtin('frame_call', 'frame = caller_env()', (c, env) => functionFrame(c.r, env)?.call ?? NULL),
  builtin('frame_fn', 'frame = caller_env()', (c, env) => functionFrame(c.r, env)?.fn ?? NULL),

  // A method's call, under the name of its generic.
  builtin('.genericCall', 'frame', (c, env) => {
    const frame = functionFrame(c.r, env);
    if (frame === undefined) return NULL;
    return frame.dispatch === null
      ? frame.call
      : frame.call.withParts(symbol(frame.dispatch.generic), frame.call.args);
  }),

  builtin('return_from', 'frame, value = NULL', (c, env, value) => {
    const frame =
      functionFrame(c.r, env) ?? abort(c.r, '`frame` must be the environment of a running function.');
    throw new Return(frame.env, value);
  }),

  // `on.exit(code, add = TRUE, after = FALSE)` for another function. At top level it does nothing.
  builtin('.defer', 'code, frame', (c, code, env) => {
    const frame = framesUpTo(c.r.now.frame).findLast((candidate) => candidate.env === env);
    if (frame !== undefined) frame.onExit = [code, ...(frame.onExit ?? [])];
    return NULL;
  }),
];
