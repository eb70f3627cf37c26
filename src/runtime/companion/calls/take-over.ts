// Which call the companion makes when the library declines one.
import type { Interpreter } from '../../eval/native';
import { type Frame, frameOf } from '../../eval/core/frame';
import { Library } from '../../library/support/loader';
import { packageNameOf } from '../../library/support/namespace';
import type { Declined, Environment } from '../../values';
import { genericOf } from './foreign-call';

/** Whether the code is that of one of rscope's own packages. */
function isLibraryCode(r: Interpreter, { fn }: Frame): boolean {
  if (fn.type !== 'closure') return false;
  let env: Environment = fn.env;
  while (!env.isTopLevel && !env.isForeign) env = env.parent as Environment;
  return r.cached(Library).packageNames().includes(packageNameOf(env));
}

/** The frame whose code made this call. For a method, that is the generic's. */
function callerOf(frame: Frame): Frame | null {
  const { previous } = frame;
  const isFromKernel = frame.caller.name?.startsWith('namespace:') === true;
  return genericOf(frame) !== null || isFromKernel ? previous : frameOf(previous, frame.caller);
}

/** A function such as `lapply` only calls what it is given, so the work is not its own. */
function callsItsArgument(caller: Frame, { call, dispatch }: Frame): boolean {
  if (dispatch !== null) return false;
  const isQualified = call.fn.type === 'language' && call.fn.name?.startsWith('::');
  if (call.name === null) return !isQualified;
  return caller.fn.type === 'closure' && caller.fn.code.formalNames.includes(call.name);
}

/** `canMake` tells whether GNU R has the function of a frame. */
export function frameToTakeOver(
  r: Interpreter,
  { extent }: Declined,
  canMake: (frame: Frame) => boolean,
): Frame | null {
  let chosen: Frame | null = null;
  let callee: Frame | null = null;
  for (let { frame } = r.now; frame?.args && isLibraryCode(r, frame); frame = callerOf((callee = frame))) {
    if (callee !== null && callsItsArgument(frame, callee)) {
      if (chosen !== null) break;
    } else if (canMake(frame)) {
      chosen = frame;
      if (extent === 'nearest') break;
    }
  }
  return chosen;
}
