import { builtin, type Definition, type Interpreter, type Invocation, special } from '../../../eval';
import { kernelsByBody, makeBuiltin, runKernel } from '../../../eval/builtins';
import { resultOf, runFrame } from '../../../eval/closures';
import { compiledCode } from '../../../eval/compiler/tiering';
import { evaluateFlow, type Flow } from '../../../eval/evaluate';
import { Frame, frameOf } from '../../../eval/frame';
import { box } from '../../../eval/operands';
import { promiseArguments } from '../../../eval/promises';
import { statementPosition } from '../../../syntax/statement-positions';
import {
  argumentNames,
  Arguments,
  Call,
  type Environment,
  isFunction,
  isListLike,
  isNumeric,
  logical,
  makeCall,
  MISSING,
  namedList,
  namesOf,
  NULL,
  type Position,
  RError,
  RPromise,
  type RValue,
  symbol,
  unsupported,
} from '../../../values';
import { environmentArgument, flagArgument, numberOrNa, stringArgument } from '../../support/arguments';
import { environmentFromList } from '../environments/from-list';
import { callingFrame, frameEnvironment } from './frames';

function evaluationScope(c: Invocation, envir: RValue): Environment {
  if (envir === MISSING) return c.env;
  if (envir.type === 'environment' || envir.type === 'S4') return environmentArgument(envir, 'envir');
  if (isNumeric(envir) && envir.length === 1) return frameEnvironment(c.r, c.frame, numberOrNa(envir));
  if (isNumeric(envir)) throw new RError("numeric 'envir' arg not of length one");
  if (envir.type !== 'NULL' && !isListLike(envir))
    throw new RError(`invalid 'envir' argument of type '${envir.type}'`);
  const enclos = c.force('enclos');
  if (enclos !== NULL && enclos.type !== 'environment')
    throw new RError(`invalid 'enclos' argument of type '${enclos.type}'`);
  const parent = enclos.type === 'NULL' ? c.r.baseEnv : (enclos as Environment);
  return envir.type === 'NULL' ? parent : environmentFromList(envir, parent, c.call);
}

/** Runs code in a frame of its own, as `eval()` does, so that `return()` leaves just that code. */
export function evaluateInFrame(
  c: Invocation,
  expr: RValue,
  env: Environment,
  position: Position | null = null,
): RValue {
  const { r } = c;
  const exprs = expr.type === 'expression' ? expr.data : [expr];
  const frame = new Frame(c.call, (c.frame as Frame).fn, null, env, c.ownEnv, r.frame);
  r.visible = true;
  const compiled = expr.type === 'language' && position === null ? compiledCode(r, expr) : null;
  if (compiled !== null) return box(runFrame(r, frame, () => compiled(env)));
  const run = (): Flow => {
    let flow: Flow = NULL;
    for (let i = 0; i < exprs.length && flow.type !== 'jump'; i++)
      flow = evaluateFlow(r, exprs[i], position ?? statementPosition(exprs, i), env);
    return flow;
  };
  return box(runFrame(r, frame, () => resultOf(run(), env)));
}

function internalOfCompanion(r: Interpreter, call: Call, env: Environment): RValue {
  const { companion } = r;
  if (!companion.isAvailable()) r.fail(unsupported("'.Internal'").message + companion.advice(), call);
  return companion.apply(r.get(r.baseNamespace, 'eval') as RValue, new Arguments([call, env]), call, env);
}

const EVAL_FORMALS =
  'expr, envir = parent.frame(), enclos = if (is.list(envir) || is.pairlist(envir)) parent.frame() else baseenv()';

export const evaluation: Definition[] = [
  builtin('eval', EVAL_FORMALS, (c, expr, envir) => evaluateInFrame(c, expr, evaluationScope(c, envir)), {
    lazy: ['enclos'],
    inferred: ['envir'],
    visibility: 'as-left',
  }),

  builtin(
    'evalq',
    EVAL_FORMALS,
    (c, _expr, envir) => evaluateInFrame(c, c.expression('expr'), evaluationScope(c, envir)),
    { lazy: ['expr', 'enclos'], visibility: 'as-left' },
  ),

  builtin(
    'do.call',
    'what, args, quote = FALSE, envir = parent.frame()',
    (c, what, args, quote, envir) => {
      if (!isListLike(args) || args.type === 'expression') throw new RError('second argument must be a list');
      if (args.type === 'pairlist') throw new RError("'args' must be a list");
      if (!isFunction(what) && !(what.type === 'character' && what.length === 1 && what.at(0) !== '')) {
        throw new RError("'what' must be a function or character string");
      }
      const fn = isFunction(what) ? what : symbol(stringArgument(what, 'what'));
      const protect = (arg: RValue): RValue =>
        new Call(makeCall('::', symbol('base'), symbol('quote')), [arg]);
      const values = flagArgument(quote, 'quote') ? args.data.map(protect) : args.data;
      return c.r.evaluate(
        new Call(fn, values, argumentNames(namesOf(args))),
        envir === MISSING ? c.env : environmentArgument(envir, 'envir'),
      );
    },
    { visibility: 'as-left', inferred: ['envir'] },
  ),

  builtin(
    'withVisible',
    'x',
    (c) => {
      c.r.visible = true;
      return namedList({ value: c.r.force(c.argument('x')), visible: logical(c.r.visible) });
    },
    { lazy: ['x'] },
  ),

  builtin(
    'Recall',
    '...',
    (c) => {
      const frame = callingFrame(c);
      if (frame === null) throw new RError("'Recall' called from outside a closure");
      return c.r.apply(frame.fn, c.lazyDots, frame.call, frame.caller);
    },
    { lazy: ['...'], visibility: 'as-left' },
  ),

  special('forceAndCall', 'n, FUN, ...', (r, call, env) => {
    if (call.args.length < 2) r.fail("'forceAndCall' needs a count and a function", call);
    const count = numberOrNa(r.evaluate(call.args[0], env));
    const inner = new Call(
      call.args[1],
      call.args.slice(2),
      argumentNames(call.names?.slice(2) ?? null),
      call.position,
    );
    const fn = inner.fn.type === 'symbol' ? r.findFunction(inner.fn.name, env) : r.evaluate(inner.fn, env);
    if (fn?.type !== 'closure') return r.evaluate(inner, env);
    const args = promiseArguments(r, inner, env);
    for (const arg of args.values.slice(0, count)) if (arg instanceof RPromise) r.force(arg);
    return r.apply(fn, args, inner, env);
  }),

  special('.Internal', 'call', (r, call, env) => {
    const kernel = kernelsByBody.get(call);
    const frame = frameOf(r.frame, env);
    if (kernel === undefined) return internalOfCompanion(r, call, env);
    if (frame !== null && frame.args !== null) return runKernel(r, kernel, frame);
    // The body is being evaluated on its own, with variables in place of the arguments.
    const bound = kernel.formals.filter((formal) => formal !== '...' && env.where(formal) !== null);
    return r.evaluate(
      new Call(makeBuiltin(kernel.definition, r.baseNamespace), bound.map(symbol), bound),
      env,
    );
  }),
];
