// The library's closures in a saved stream. GNU R has namespaces of the same names, but other things in them.
import type { Interpreter } from '../../../../eval/native';
import {
  Call,
  Closure,
  Environment,
  FunctionCode,
  integer,
  isAtomic,
  isCallTo,
  list,
  makeCall,
  type RValue,
  string,
  symbol,
} from '../../../../values';
import { Library } from '../../../support/loader';
import { exportOf, isLibraryExport, packageNameOf } from '../../../support/namespace';
import { collectNames } from '../../syntax/names';

/** Names the argument by which reading knows what writing added. */
const MARK = '.rscope';

/** Exports that are newer than some of the versions of R that may read the stream. */
const NEW_EXPORTS: ReadonlySet<string> = new Set(['%||%']);

function withBody({ code, env, attributes }: Closure, body: RValue): Closure {
  return new Closure(new FunctionCode(code.formalNames, code.defaults, body), env).withAttributes(attributes);
}

const marked = (value: RValue): Call => new Call(symbol('('), [value], [MARK]);

function markedIn(code: RValue | undefined): RValue | undefined {
  return code !== undefined && isCallTo(code, '(') && code.argName(0) === MARK ? code.args[0] : undefined;
}

/** The package of ours in whose namespace `env` lies. What the methods package makes is bound to its tables. */
function libraryPackageOf(r: Interpreter, env: Environment): string | undefined {
  let top = env;
  while (!top.isTopLevel && top.parent !== null) top = top.parent;
  const name = top === r.baseNamespace ? 'base' : packageNameOf(top);
  const isOurs = top !== r.baseEnv && !top.isForeign && r.cached(Library).filesOf(name) !== undefined;
  return isOurs && name !== 'methods' ? name : undefined;
}

function isWrittenInR(r: Interpreter, value: RValue): boolean {
  const isOurs = r.cached(Library).namesOf(value).length > 0;
  return isOurs && value.type === 'closure' && !isCallTo(value.code.body, '.Internal');
}

/** The private functions and constants of the library that `fn` names, if they are written in R. */
function helpersOf(r: Interpreter, { code, env }: Closure): [string, RValue][] {
  const names = new Set([code.body, ...code.defaults].flatMap((part) => collectNames(part, true)));
  return [...names].flatMap((name): [string, RValue][] => {
    const home = code.formalNames.includes(name) ? null : env.where(name);
    const packageName = home?.isTopLevel ? libraryPackageOf(r, home) : undefined;
    if (!home || packageName === undefined) return [];
    if (isLibraryExport(r, packageName, name) && !NEW_EXPORTS.has(name)) return [];
    const value = r.get(home, name) as RValue;
    return isWrittenInR(r, value) || isAtomic(value) ? [[name, value]] : [];
  });
}

/** Copies helpers into scopes of their own, where they find the helpers that they need in turn. */
function detached(r: Interpreter, helper: RValue, scopes: Map<Environment, Environment>): RValue {
  if (helper.type !== 'closure') return helper;
  const scope = scopes.get(helper.env) ?? Environment.create(helper.env);
  scopes.set(helper.env, scope);
  for (const [name, value] of helpersOf(r, helper)) {
    if (scope.has(name)) continue;
    // The name is taken first, since helpers may call each other.
    scope.define(name, value);
    scope.define(name, detached(r, value, scopes));
  }
  return new Closure(helper.code, scope);
}

/** A body that hands its call on to the reader's own function of this name. */
function forwarding(packageName: string, name: string): Call {
  const target = makeCall('quote', makeCall('::', symbol(packageName), symbol(name)));
  const call = makeCall('[[<-', makeCall('sys.call'), integer(1), target);
  return makeCall('{', marked(list([string(packageName), string(name)])), makeCall('eval.parent', call));
}

/** `fn`, with a body that first defines the helpers that it needs. */
export function withHelpers(r: Interpreter, fn: Closure): Closure {
  if (r.companion.isForeign(fn) || libraryPackageOf(r, fn.env) === undefined) return fn;
  const helpers = helpersOf(r, fn);
  if (helpers.length === 0) return fn;
  const scopes = new Map<Environment, Environment>();
  const copies = helpers.map(([, helper]) => detached(r, helper, scopes));
  const bundle = list(
    copies,
    helpers.map(([name]) => name),
  );
  return withBody(
    fn,
    makeCall('{', marked(makeCall('list2env', bundle, makeCall('environment'))), fn.code.body),
  );
}

/** What to write for `fn`: a closure that GNU R can call too. */
export function portableClosure(r: Interpreter, fn: Closure): Closure {
  const exported = exportOf(r, fn);
  if (exported !== undefined && !NEW_EXPORTS.has(exported[1])) return withBody(fn, forwarding(...exported));
  return withHelpers(r, fn);
}

/** Undoes `portableClosure`, or gives null for a closure that it did not make. */
export function restoredClosure(r: Interpreter, code: FunctionCode, env: Environment): RValue | null {
  const { body } = code;
  if (!isCallTo(body, '{') || body.args.length !== 2) return null;
  const added = markedIn(body.args[0]);
  if (added === undefined) return null;
  if (added.type === 'list') return r.call('getExportedValue', added.data.slice());
  return withBody(new Closure(code, env), body.args[1]);
}

/** The first release saved binomial families that name a helper, which a package that refits them cannot find. */
export function upgradedCall(r: Interpreter, call: Call): RValue {
  const isOld =
    call.name === ':::' && call.args[0] === symbol('stats') && call.args[1] === symbol('.binomialStart');
  return isOld ? r.evaluate(call, r.baseEnv) : call;
}
