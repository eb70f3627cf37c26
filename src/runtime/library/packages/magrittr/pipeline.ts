// Reads a chain of pipes as its input and the calls that its stages stand for.
import { argumentCodes, type Interpreter } from '../../../eval/native';
import { isMagrittrPipe, type MagrittrPipe } from '../../../syntax/spelling/operators';
import {
  Call,
  type Environment,
  isCallTo,
  makeCall,
  PromiseCode,
  type RValue,
  symbol,
} from '../../../values';

export const DOT = symbol('.');

export interface Pipeline {
  /**
   * The input and then each stage, as code that reads the step before from `.`. A step has the position
   * of the whole chain up to it, which is what tells the debugger the stage that its value feeds.
   */
  readonly steps: readonly PromiseCode[];
  /** What `%<>%` assigns to. */
  readonly target: RValue | null;
}

/** A stage is rewritten once, so that what the evaluator learns about its call is kept. */
const rewrittenStages = new WeakMap<PromiseCode, Call>();

/** `.`, or the `!!!.` that splices it. */
function isPlaceholder(argument: RValue): boolean {
  let operand = argument;
  let bangs = 0;
  for (; isCallTo(operand, '!') && operand.args.length === 1; bangs++) operand = operand.args[0];
  return operand === DOT && (bangs === 0 || bangs === 3);
}

/** `f(y)` as `f(., y)` and `f` as `f(.)`. Braces count as a call, so they force their input first. */
function withDot(stage: RValue, { position }: PromiseCode): Call {
  if (stage.type !== 'language') return new Call(stage, [DOT], null, position);
  if (stage.args.some(isPlaceholder)) return stage;
  const names = stage.names && ['', ...stage.names];
  const positions = stage.argPositions && [null, ...stage.argPositions];
  return new Call(stage.fn, [DOT, ...stage.args], names, stage.position, positions);
}

function rewrite(operator: MagrittrPipe, stage: RValue, written: PromiseCode): Call {
  if (operator === '%T>%') return makeCall('{', withDot(stage, written), DOT);
  if (operator !== '%$%') return withDot(stage, written);
  const exposer = makeCall('::', symbol('base'), symbol('with'));
  return new Call(exposer, [DOT, stage], null, written.position, [null, written.position]);
}

function stageCall(r: Interpreter, operator: MagrittrPipe, written: PromiseCode, env: Environment): Call {
  // A stage in parentheses computes the function or call to use, unless it is code for the columns.
  if (operator !== '%$%' && isCallTo(written.expr, '('))
    return rewrite(operator, r.evaluate(written.expr, env), written);
  let call = rewrittenStages.get(written);
  if (call === undefined) rewrittenStages.set(written, (call = rewrite(operator, written.expr, written)));
  return call;
}

function isPipe(expr: RValue): expr is Call & { readonly name: MagrittrPipe } {
  return expr.type === 'language' && expr.args.length === 2 && isMagrittrPipe(expr.name);
}

export function readPipeline(
  r: Interpreter,
  operator: MagrittrPipe,
  [lhs, rhs]: readonly PromiseCode[],
  env: Environment,
): Pipeline {
  const steps = [new PromiseCode(stageCall(r, operator, rhs, env), null, 'argument')];
  let target = operator === '%<>%' ? lhs.expr : null;
  let input = lhs;
  while (isPipe(input.expr)) {
    const pipe = input.expr;
    const [left, stage] = argumentCodes(pipe);
    steps.push(new PromiseCode(stageCall(r, pipe.name, stage, env), input.position, 'argument', input.call));
    if (pipe.name === '%<>%') target = left.expr;
    input = left;
  }
  return { steps: [input, ...steps.reverse()], target };
}
