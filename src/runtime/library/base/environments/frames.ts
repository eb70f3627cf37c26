// The call stack as R code sees it.
import {
  builtin,
  callWithAddedValues,
  type Definition,
  type Frame,
  frameOf,
  framesUpTo,
  type Interpreter,
  type Invocation,
  primitive,
  shownCall,
} from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import { type Environment, integer, integers, NULL, pairlist, RError, type RValue } from '../../../values';
import { integerArgument } from '../../support/arguments';

/** Frame number `which` if positive, else counting back from `current`. Null is top level. */
function frameAt(current: Frame | null, which: number): Frame | null {
  const depth = which > 0 ? which : (current?.depth ?? 0) + which;
  if (depth < 0 || depth > (current?.depth ?? 0)) throw new RError('not that many frames on the stack');
  let frame = current;
  while (frame !== null && frame.depth > depth) frame = frame.previous;
  return frame;
}

/** `sys.frame(which)`. */
export function frameEnvironment(r: Interpreter, current: Frame | null, which: number): Environment {
  return which === 0 ? r.globalEnv : (frameAt(current, which)?.env ?? r.globalEnv);
}

/** The oldest frame that runs in the environment that `frame` was called from. */
function parentOf(r: Interpreter, frame: Frame): Frame | null {
  if (frame.caller === r.globalEnv) return null;
  let parent = frame;
  for (let older = frame.previous; older !== null; older = older.previous) {
    if (older.env === frame.caller) parent = older;
  }
  return parent;
}

function parentFrame(r: Interpreter, start: Frame | null, generations: number): Environment {
  let frame = start;
  for (let n = generations; n > 1 && frame !== null; n--) frame = frameOf(frame.previous, frame.caller);
  return frame?.caller ?? r.globalEnv;
}

const chosenFrame = (c: Invocation, which: RValue): Frame | null =>
  frameAt(c.callingFrame, integerArgument(which, 'which'));

const perFrame = (c: Invocation, value: (frame: Frame) => RValue): RValue =>
  pairlist(framesUpTo(c.callingFrame).map(value), null);

export const frames: Definition[] = [
  builtin('sys.call', 'which = 0L', (c, which) => {
    const frame = chosenFrame(c, which);
    return frame === null ? NULL : callWithAddedValues(c.r, shownCall(frame), frame);
  }),
  builtin('sys.function', 'which = 0L', (c, which) => chosenFrame(c, which)?.fn ?? NULL),
  builtin('sys.frame', 'which = 0L', (c, which) =>
    frameEnvironment(c.r, c.callingFrame, integerArgument(which, 'which')),
  ),
  builtin('sys.nframe', '', (c) => integer(c.callingFrame?.depth ?? 0)),
  builtin('sys.calls', '', (c) => perFrame(c, shownCall)),
  builtin('sys.frames', '', (c) => perFrame(c, (frame) => frame.env)),
  builtin('sys.parents', '', (c) =>
    integers(framesUpTo(c.callingFrame).map((frame) => parentOf(c.r, frame)?.depth ?? 0)),
  ),

  builtin('sys.parent', 'n = 1L', (c, n) => {
    let frame = c.callingFrame;
    for (let count = integerArgument(n, 'n'); count > 0 && frame !== null; count--)
      frame = parentOf(c.r, frame);
    return integer(frame?.depth ?? 0);
  }),

  builtin('parent.frame', 'n = 1', (c, n) => {
    const generations = integerArgument(n, 'n');
    if (generations < 1) throw new RError("invalid 'n' value");
    return parentFrame(c.r, c.callingFrame, generations);
  }),

  primitive('nargs', '', (c) => integer(c.callingFrame?.args?.length ?? NA_INTEGER)),
];
