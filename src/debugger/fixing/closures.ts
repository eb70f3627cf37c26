// Giving the closures that have been made the code of a new text.
import { codeOfLiteral } from '../../runtime/eval/control/function-literal';
import { framesUpTo } from '../../runtime/eval/core/frame';
import type { Interpreter } from '../../runtime/eval/core/interpreter';
import { type Call, FunctionCode, OutdatedClosure, type RValue, type Source } from '../../runtime/values';
import { LineMap } from '../inspection/sources/line-map';
import { pointsBetween } from '../inspection/sources/stop-points';
import { codeKey, statementsAsWritten } from './code';
import { type Literal, matchFunctions } from './functions';

/**
 * One `function` expression may stand behind several codes. One whose body the program has rewritten, as `bquote()`
 * does, is left alone. One that it has given other defaults, as `setMethod()` does, keeps them if it can.
 */
function fixFor(r: Interpreter, old: Call, now: Call): (written: FunctionCode) => FunctionCode {
  const fixed = codeOfLiteral(r, now);
  const hasSameFormals = codeKey(old.args[0]) === codeKey(now.args[0]);
  const convert = (written: FunctionCode): FunctionCode => {
    if (codeKey(written.body) !== codeKey(old.args[1])) return written;
    if (!hasSameFormals) return fixed;
    return new FunctionCode(
      written.formalNames,
      written.defaults,
      fixed.body,
      fixed.bodyPosition,
      fixed.position,
    );
  };
  const converted = new WeakMap<FunctionCode, FunctionCode>();
  return (written) => {
    let code = converted.get(written);
    if (code === undefined) converted.set(written, (code = convert(written)));
    return code;
  };
}

/** `code` is that of the new `text`. Gives the functions whose code is now another. */
export function fixFunctionsIn(
  r: Interpreter,
  source: Source,
  code: readonly RValue[],
  text: string,
): Literal[] {
  if (!/function|\\/.test(source.text.slice(source.start))) return [];
  const before = (statementsAsWritten(source) ?? []).map(({ expr }) => expr);
  const changed: Literal[] = [];
  for (const [old, now] of matchFunctions(before, code, LineMap.between(source.fileText, text))) {
    const { start, end } = old.position;
    const running = pointsBetween(source, start, start + 1).find((point) => point.end === end);
    if (running === undefined) continue;
    const isRewritten = old.position.text !== now.position.text;
    now.position.isFix ||= isRewritten;
    running.fix = isRewritten ? fixFor(r, old.call, now.call) : null;
    if (codeKey(old.call) !== codeKey(now.call)) changed.push(now);
  }
  return changed;
}

/** Runs `fix`, and lets each frame whose function it changes keep the code that it began with. Gives their calls. */
export function sparingFrames(r: Interpreter, fix: () => void): Call[] {
  const running = framesUpTo(r.now.frame).flatMap((frame) =>
    frame.fn.type === 'closure' ? { frame, fn: frame.fn, code: frame.fn.code } : [],
  );
  fix();
  const outdated = running.filter(({ fn, code }) => fn.code.position?.text !== code.position?.text);
  for (const { frame, fn, code } of running.filter((each) => each.fn.code !== each.code))
    frame.fn = Object.assign(new OutdatedClosure(code, fn.env), { attributes: fn.attributes });
  return outdated.map(({ frame }) => frame.call);
}
