// Asking for a stop from R code. With no debugger attached there is nowhere to stop, so the program goes on.
import { flagOrNa, stringOrNa } from '../../../coercion';
import { builtin, type Definition, frameOf, type Invocation, primitive } from '../../../eval/native';
import { deparse } from '../../../syntax/deparse';
import {
  type Closure,
  isFunction,
  logical,
  NULL,
  RError,
  type RFunction,
  type RValue,
} from '../../../values';
import { integerArgument, refuseArgument } from '../../support/arguments';
import { givePositions } from '../../support/positions';

function functionArgument(c: Invocation, fun: RValue, signature: RValue, caller: string): RFunction {
  refuseArgument(signature !== NULL, 'signature', caller);
  const name = stringOrNa(fun);
  const fn = name === null ? fun : c.r.findFunction(name, c.r.globalEnv);
  if (fn === undefined) throw new RError(`could not find function "${name}"`);
  if (!isFunction(fn)) throw new RError('argument must be a function');
  return fn;
}

function setDebugMode(c: Invocation, fn: RFunction, mode: Closure['debugMode']): RValue {
  if (fn.type !== 'closure') throw new RError(`cannot debug the primitive function '${fn.name}'`);
  c.r.noteEffect('change which functions are debugged');
  c.r.realm.beginEra();
  fn.debugMode = mode;
  if (mode !== 'off') givePositions(c.r, fn);
  return NULL;
}

const isDebugged = (fn: RFunction): boolean => fn.type === 'closure' && fn.debugMode === 'on';

function announceBrowser({ r, env }: Invocation, skipCalls: number): void {
  let frame = frameOf(r.now.frame, env);
  for (let skipped = 0; skipped < skipCalls && frame !== null; skipped++) frame = frame.previous;
  r.write(`Called from: ${frame === null ? 'top level ' : deparse(frame.call).join('\n')}\n`);
}

// `text` and `condition` are only notes for whoever is at the browser's prompt.
const flagging = (name: string, mode: Closure['debugMode']): Definition =>
  builtin(
    name,
    'fun, text = "", condition = NULL, signature = NULL',
    (c, fun, _text, _condition, signature) =>
      setDebugMode(c, functionArgument(c, fun, signature, name), mode),
    { visibility: 'invisible' },
  );

export const stops: Definition[] = [
  primitive(
    'browser',
    'text = "", condition = NULL, expr = TRUE, skipCalls = 0L',
    (c, _text, _condition, expr, skipCalls) => {
      if (flagOrNa(expr) === false) return NULL;
      if (c.r.now.observer?.browse === undefined) announceBrowser(c, integerArgument(skipCalls, 'skipCalls'));
      else c.r.now.observer.browse(c.env);
      return NULL;
    },
    { visibility: 'invisible' },
  ),

  flagging('debug', 'on'),
  flagging('debugonce', 'once'),

  builtin(
    'undebug',
    'fun, signature = NULL',
    (c, fun, signature) => {
      const fn = functionArgument(c, fun, signature, 'undebug');
      if (isDebugged(fn)) return setDebugMode(c, fn, 'off');
      c.warn('argument is not being debugged');
      return NULL;
    },
    { visibility: 'invisible' },
  ),

  builtin('isdebugged', 'fun, signature = NULL', (c, fun, signature) =>
    logical(isDebugged(functionArgument(c, fun, signature, 'isdebugged'))),
  ),

  builtin('.givePositions', 'fun', (c, fun) => {
    c.r.realm.beginEra();
    if (fun.type === 'closure') givePositions(c.r, fun);
    return fun;
  }),

  builtin('.isAttended', '', (c) => logical(c.r.isAttended)),
];
