// The pipe operators, and the three ways in which they run a pipeline.
import { builtin, type Definition, type Interpreter, type Invocation } from '../../../eval/native';
import type { MagrittrPipe } from '../../../syntax/spelling/operators';
import {
  Call,
  Environment,
  isCallTo,
  list,
  makeCall,
  MISSING,
  PromiseCode,
  quoted,
  RError,
  RPromise,
  type RValue,
  symbol,
} from '../../../values';
import { DOT, readPipeline } from './pipeline';

type Strategy = (r: Interpreter, steps: readonly PromiseCode[], env: Environment) => RValue;

function stageEnvironment(stage: Call, parent: Environment): Environment {
  const call = new Call(symbol('%>%'), [stage], null, stage.position);
  return Environment.create(parent, call, 0).withRole('stage');
}

/** Each stage runs in an environment of its own, where `.` is a promise of the stage before. */
const lazily: Strategy = (r, steps, env) => {
  let mask = env;
  for (const [i, step] of steps.slice(0, -1).entries()) {
    const input = new RPromise(step, mask);
    mask = stageEnvironment(steps[i + 1].expr as Call, env);
    mask.define(DOT.name, input);
  }
  const { expr } = steps[steps.length - 1];
  // A pipeline that ends in return() gives its value, and does not leave the function around it.
  return r.evaluate(isCallTo(expr, 'return') ? DOT : expr, mask);
};

/** The stages run in turn in the caller's environment, whose own `.` is put back afterwards. */
const eagerly: Strategy = (r, [first, ...stages], env) => {
  const previous = env.binding(DOT.name);
  let value = r.evaluate(first.expr, env, first.position);
  try {
    for (const stage of stages) {
      env.define(DOT.name, value);
      value = r.evaluate(stage.expr, env, stage.position);
    }
    return value;
  } finally {
    if (previous === undefined) env.remove(DOT.name);
    else env.define(DOT.name, previous);
  }
};

/** The stages become one nested call, as with `|>`. */
const nested: Strategy = (r, [first, ...stages], env) => {
  let whole = first.expr;
  for (const { expr } of stages) {
    const stage = expr as Call;
    const index = stage.args.indexOf(DOT);
    if (index < 0) r.fail('Could not find placeholder.', null);
    if (index !== stage.args.lastIndexOf(DOT)) r.fail("Can't use multiple placeholders.", null);
    whole = stage.withParts(stage.fn, stage.args.with(index, whole));
  }
  return r.evaluate(whole, env);
};

function operandCode(c: Invocation, formal: string): PromiseCode {
  const argument = c.argument(formal);
  if (argument === MISSING) throw new RError(`argument "${formal}" is missing, with no default`);
  return argument instanceof RPromise
    ? argument.code
    : new PromiseCode(c.expression(formal), null, 'argument');
}

function pipe(name: string, operator: MagrittrPipe, run: Strategy): Definition {
  const body = (c: Invocation): RValue => {
    const { r, env } = c;
    const { steps, target } = readPipeline(r, operator, [operandCode(c, 'lhs'), operandCode(c, 'rhs')], env);
    if (steps[0].expr === DOT) {
      const stages = list(steps.slice(1).map(({ expr }) => expr));
      return r.call('.sequenceOfStages', [stages, env], null, c.ownEnv);
    }
    const value = run(r, steps, env);
    return target === null ? value : r.evaluate(makeCall('<-', target, quoted(value)), env);
  };
  return builtin(name, 'lhs, rhs', body, { lazy: ['lhs', 'rhs'], visibility: 'as-left' });
}

export const pipes: Definition[] = [
  pipe('%>%', '%>%', lazily),
  pipe('%<>%', '%<>%', lazily),
  pipe('%T>%', '%T>%', lazily),
  pipe('%$%', '%$%', lazily),
  pipe('%!>%', '%!>%', eagerly),
  pipe('pipe_lazy_masking', '%>%', lazily),
  pipe('pipe_eager_lexical', '%>%', eagerly),
  pipe('pipe_nested', '%>%', nested),
];
