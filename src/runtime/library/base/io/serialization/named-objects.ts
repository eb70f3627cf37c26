// What a stream only names, since every session has its own: primitives, namespaces and packages.
import { flagOrNa } from '../../../../coercion';
import type { Interpreter } from '../../../../eval/native';
import {
  type Environment,
  type FunctionCode,
  heldByCompanion,
  isCallTo,
  isFunction,
  NULL,
  type RString,
  type RValue,
  string,
  TRUE,
} from '../../../../values';
import { DEFAULT_EXPORTS } from '../../../support/default-exports';
import { packageNameOf } from '../../../support/namespace';
import { searchPath } from '../../environments/search-path';

export function primitiveNamed(r: Interpreter, name: string): RValue {
  const fn = r.get(r.baseNamespace, name);
  if (fn !== undefined && isFunction(fn)) return fn;
  r.warn(`unrecognized internal function name "${name}"`, null);
  return NULL;
}

/** The builtin that takes the place of a closure whose body only names its kernel. */
export function builtinWithBody(r: Interpreter, env: Environment, body: RValue): RValue | null {
  const kernel = isCallTo(body, '.Internal') && body.args[0]?.type === 'language' ? body.args[0].name : null;
  if (kernel === null || !env.isTopLevel || env === r.globalEnv) return null;
  const builtin = r.get(env, kernel);
  return builtin?.type === 'closure' ? builtin : null;
}

/** The names of the compiled routines that `code` calls, without the prefix `C_`. */
function routinesIn(code: RValue): string[] {
  if (code.type !== 'language') return [];
  const [first] = code.args;
  if (code.name === '.Internal' && first?.type === 'language') return [first.name ?? ''];
  const isNative = /^\.(Call|External2?)$/.test(code.name ?? '') && first?.type === 'symbol';
  return isNative ? [first.name.replace(/^C_/, '')] : code.args.flatMap(routinesIn);
}

/** The functions that use a routine, where they are not just the one of its name. */
const USERS_OF_ROUTINE: ReadonlyMap<string, readonly string[]> = new Map([['cov', ['cov', 'var']]]);

/**
 * Our function in place of one of GNU R's that needs its compiled code. A stream does not name it, so it is known
 * by its formals and by that code's name.
 */
export function counterpartOf(r: Interpreter, code: FunctionCode, env: Environment): RValue | null {
  const packageName = env === r.baseNamespace ? 'base' : packageNameOf(env);
  if (!env.isTopLevel || !Object.hasOwn(DEFAULT_EXPORTS, packageName)) return null;
  const hasSameFormals = (fn: RValue | undefined): boolean =>
    fn?.type === 'closure' && fn.code.formalNames.join() === code.formalNames.join();
  const names = routinesIn(code.body).flatMap((routine) => USERS_OF_ROUTINE.get(routine) ?? routine);
  return names.map((name) => r.get(env, name)).find(hasSameFormals) ?? null;
}

export function namespaceNamed(r: Interpreter, name: string): RValue {
  const isAvailable =
    r.namespaces.has(name) || flagOrNa(r.call('requireNamespace', [string(name), TRUE], ['', 'quietly']));
  const namespace = isAvailable ? r.get(r.namespaces, name) : undefined;
  // The functions of such a package must stay compiled, and in the companion.
  if ((namespace as Environment | undefined)?.isForeign) throw heldByCompanion('a package');
  if (namespace !== undefined) return namespace;
  r.warn(
    `namespace ‘${name}’ is not available and has been replaced\nby .GlobalEnv when processing object ‘<unknown>’`,
    null,
  );
  return r.globalEnv;
}

export function attachedName(env: Environment): RString {
  const name = env.attr('name');
  return env.isTopLevel && name?.type === 'character' ? name.at(0) : null;
}

/** `name` is that on the search path, such as `package:stats`. */
export function attachedPackage(r: Interpreter, name: string): RValue {
  const find = (): Environment | undefined => searchPath(r).find((env) => attachedName(env) === name);
  if (find() === undefined) {
    r.call('require', [string(name.replace('package:', '')), TRUE], ['', 'character.only']);
  }
  return find() ?? r.globalEnv;
}
