// The source references of the calls on the stack.
import { encloses, type Call, type Position, type RValue } from '../../values';
import { type Frame, frameOf } from '../core/frame';

/** The reference to the innermost statement in `code` that holds `position`, if its source was kept. */
function statementReference(code: RValue, position: Position): RValue | undefined {
  if (code.type !== 'language') return undefined;
  const index = code.args.findIndex((_, i) => {
    const span = code.argPosition(i);
    return span?.source === position.source && encloses(span, position);
  });
  if (index < 0) return undefined;
  const references = code.attr('srcref');
  const own = references?.type === 'list' ? references.at(index + 1) : undefined;
  return statementReference(code.args[index], position) ?? own;
}

/** A call made by a function whose source was kept refers to the statement that it is in. */
export function shownCall(frame: Frame): Call {
  const { call } = frame;
  const caller = call.position === null ? undefined : frameOf(frame.previous, frame.caller)?.fn;
  if (call.position === null || caller?.type !== 'closure' || caller.attr('srcref') === undefined)
    return call;
  const srcref = statementReference(caller.code.body, call.position);
  return srcref === undefined ? call : call.withAttr('srcref', srcref);
}

/** For `traceback()`. A body with no braces has no statements, so there the whole function stands for one. */
export function tracedCall(frame: Frame): Call {
  const call = shownCall(frame);
  const isPlaced = call.position === null || call.attr('srcref') !== undefined;
  return isPlaced ? call : call.withAttr('srcref', frameOf(frame.previous, frame.caller)?.fn.attr('srcref'));
}
