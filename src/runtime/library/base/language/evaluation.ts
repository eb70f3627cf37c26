import { numberOrNa } from '../../../coercion';
import {
  builtin,
  type Definition,
  evaluateInFrame,
  type Interpreter,
  type Invocation,
  promiseArguments,
  runKernelBody,
  special,
} from '../../../eval/native';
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
  RError,
  RPromise,
  type RValue,
  symbol,
  unsupported,
} from '../../../values';
import { environmentArgument, flagArgument, stringArgument } from '../../support/arguments';
import { environmentFromList } from '../environments/from-list';
import { frameEnvironment } from '../environments/frames';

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
      c.r.now.visible = true;
      return namedList({ value: c.r.force(c.argument('x')), visible: logical(c.r.now.visible) });
    },
    { lazy: ['x'] },
  ),

  builtin(
    'Recall',
    '...',
    (c) => {
      const frame = c.callingFrame;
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

  special(
    '.Internal',
    'call',
    (r, call, env) => runKernelBody(r, call, env) ?? internalOfCompanion(r, call, env),
  ),
];
