// Rewrites `input |> stage` into the call that it stands for.
import { Call, type Position, type RValue, string } from '../../values';
import { BINARY_PRECEDENCE } from '../spelling/operators';
import { rejectAt, type Rejection } from './parse-error';
import type { Parsed } from './stop-points';

/** What `_` is until a pipe replaces it. */
export const PLACEHOLDER = string('_');

const EXTRACTORS = new Set(['$', '@', '[', '[[']);
const SYNTAX = new Set([
  ...['if', 'while', 'for', 'repeat', 'break', 'next', 'return', 'function', '(', '{', '!'],
  ...['%/%', '%*%', '$<-', '[<-', '[[<-', '$', '[', '[[', '=>'],
  ...BINARY_PRECEDENCE.keys(),
]);

function withArgument(call: Call, index: number, { expr, position }: Parsed, whole: Position | null): Call {
  const positions = call.args.map((_, i) => (i === index ? position : call.argPosition(i)));
  return new Call(call.fn, call.args.with(index, expr), call.names, whole, positions);
}

/** `_$a[1]` with the input in place of `_`, or null if the stage is no such chain. */
function fillExtraction(stage: RValue, input: Parsed, whole: Position | null): Call | null {
  if (stage.type !== 'language' || !EXTRACTORS.has(stage.name ?? '') || stage.args.length === 0) return null;
  if (stage.args[0] === PLACEHOLDER) return withArgument(stage, 0, input, whole);
  const position = stage.argPosition(0);
  const inner = fillExtraction(stage.args[0], input, position);
  return inner === null || position === null
    ? null
    : withArgument(stage, 0, { expr: inner, position }, whole);
}

function pipeInto(input: Parsed, stage: Parsed, whole: Position): { call: Call; usedPlaceholder: boolean } {
  const { expr } = stage;
  const at = stage.position.start;
  if (expr.type !== 'language') {
    throw rejectAt(at, 'RHSnotFnCall', 'The pipe operator requires a function call as RHS');
  }
  if (expr.fn === PLACEHOLDER) {
    throw rejectAt(at, 'placeholderInRHSFn', 'pipe placeholder cannot be used in the RHS function');
  }
  const extraction = fillExtraction(expr, input, whole);
  if (extraction !== null) return { call: extraction, usedPlaceholder: true };

  const index = expr.args.indexOf(PLACEHOLDER);
  if (index >= 0) {
    if (expr.argName(index) === '') {
      throw rejectAt(at, 'placeholderNotNamed', 'pipe placeholder can only be used as a named argument');
    }
    if (expr.args.lastIndexOf(PLACEHOLDER) !== index) {
      throw rejectAt(at, 'tooManyPlaceholders', 'pipe placeholder may only appear once');
    }
    return { call: withArgument(expr, index, input, whole), usedPlaceholder: true };
  }
  if (SYNTAX.has(expr.name ?? '')) {
    throw rejectAt(at, 'unsupportedInPipe', `function '${expr.name}' not supported in RHS call of a pipe`);
  }
  const names = expr.names === null ? null : ['', ...expr.names];
  const positions = [input.position, ...(expr.argPositions ?? [])];
  return {
    call: new Call(expr.fn, [input.expr, ...expr.args], names, whole, positions),
    usedPlaceholder: false,
  };
}

/** The pipes of one source, and the placeholders that they have to account for. */
export class NativePipes {
  /** The offset of each `_` that no pipe has claimed. */
  private readonly unclaimed: number[] = [];

  placeholderAt(offset: number): RValue {
    this.unclaimed.push(offset);
    return PLACEHOLDER;
  }

  rewrite(input: Parsed, stage: Parsed, whole: Position): Call {
    const { call, usedPlaceholder } = pipeInto(input, stage, whole);
    if (usedPlaceholder) this.unclaimed.pop();
    return call;
  }

  takeStrayPlaceholders(): Rejection[] {
    return this.unclaimed
      .splice(0)
      .map((offset) => rejectAt(offset, 'invalidPlaceholder', 'invalid use of pipe placeholder'));
  }
}
