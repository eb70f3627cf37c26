// The frames of the library's own helpers. GNU R has no such functions, so reports leave them out.
import { type Call, isCallTo, type RValue } from '../../values';
import { type Frame, framesUpTo } from '../core/frame';
import type { Interpreter } from '../core/interpreter';

const PRIVATE_NAME = /^%\|\|%$|^\.(?!handleSimpleError|signalSimpleWarning)/;

function isHelper({ call, fn }: Frame): boolean {
  const isFromLibrary = call.position?.source.isLibrary;
  if (fn.type !== 'closure' || isFromLibrary === false) return false;
  if (!fn.code.position?.source.isLibrary && !isCallTo(fn.code.body, '.Internal')) return false;
  const isLocal = isFromLibrary === true && !fn.env.isTopLevel && !fn.isS4 && call.name !== 'FUN';
  return isLocal || PRIVATE_NAME.test(call.name ?? '');
}

/** The frames that a report names, outermost first. */
export function reportedFrames(top: Frame | null): Frame[] {
  return framesUpTo(top).filter((frame) => !isHelper(frame));
}

/** The call to blame for a condition. A helper passes the blame to the function that it serves. */
export function reportedCall<T extends RValue | null>(r: Interpreter, call: T): T | Call {
  if (call?.type !== 'language' || !call.position?.source.isLibrary) return call;
  let { frame } = r.now;
  while (frame !== null && frame.call !== (call as RValue)) frame = frame.previous;
  while (frame !== null && isHelper(frame)) frame = frame.previous;
  return frame?.call ?? call;
}
