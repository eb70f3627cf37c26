// Taking functions and calls apart, and building them.
import { builtin, type Definition, primitive, promiseArguments, special } from '../../../eval/native';
import { parseFormals } from '../../../syntax/parsing/parser';
import {
  argumentNames,
  Call,
  Closure,
  formalsOf,
  FunctionCode,
  isFunction,
  isListLike,
  listToCall,
  namesOf,
  NULL,
  RError,
  type RValue,
  symbol,
} from '../../../values';
import { environmentArgument, stringArgument } from '../../support/arguments';
import { readyForBrowser } from '../../support/positions';

export const functionParts: Definition[] = [
  builtin('.formalsOf', 'fun', (_c, fun) => (fun.type === 'closure' ? formalsOf(fun.code) : NULL)),
  builtin('.bodyOf', 'fun', (_c, fun) => (fun.type === 'closure' ? fun.code.body : NULL)),

  builtin('as.function.default', 'x, envir = parent.frame(), ...', (c, x, envir) => {
    if (isFunction(x)) return x;
    if (x.type !== 'list' && x.type !== 'pairlist') throw new RError('list argument expected');
    if (x.length === 0) throw new RError('argument must have length at least 1');
    const defaults = x.data.slice(0, -1);
    const names = defaults.map((_, i) => namesOf(x)?.[i] ?? '');
    if (names.includes('')) throw new RError('invalid formal argument list for "as.function"');
    const code = new FunctionCode(names, defaults, x.at(x.length - 1));
    return readyForBrowser(c.r, new Closure(code, environmentArgument(envir, 'envir')));
  }),

  builtin('args', 'name', (c, name) => {
    const fn = name.type === 'character' ? c.r.findFunction(stringArgument(name, 'name'), c.env) : name;
    if (fn === undefined) throw new RError(`could not find function "${stringArgument(name, 'name')}"`);
    if (!isFunction(fn)) return NULL;
    if (fn.type === 'closure') {
      return new Closure(new FunctionCode(fn.code.formalNames, fn.code.defaults, NULL), c.r.globalEnv);
    }
    if (fn.signature === null) return NULL;
    const { names, defaults } = parseFormals(fn.signature);
    return new Closure(new FunctionCode(names, defaults, NULL), c.r.globalEnv);
  }),

  special('call', 'name, ...', (r, call, env) => {
    if (call.args.length === 0) r.fail("'name' is missing", call);
    const name = r.evaluateArgument(call, 0, env);
    if (name.type !== 'character' || name.length !== 1)
      return r.fail('first argument must be a character string', call);
    const args = promiseArguments(r, call, env);
    const values = args.values.slice(1).map((argument): RValue => r.force(argument));
    r.now.visible = true;
    return new Call(symbol(name.at(0) ?? 'NA'), values, argumentNames(args.names?.slice(1) ?? null));
  }),

  primitive(
    'as.call',
    'x',
    (_c, x) => {
      if (x.type === 'language') return x;
      if (!isListLike(x)) throw new RError('invalid argument list');
      return listToCall(x);
    },
    { dispatch: 'first' },
  ),

  primitive('.Primitive', 'name', (c, name) => {
    const fn = c.r.get(c.r.baseNamespace, stringArgument(name, 'name'));
    if (fn?.type !== 'builtin' && fn?.type !== 'special') throw new RError('no such primitive function');
    return fn;
  }),
];
