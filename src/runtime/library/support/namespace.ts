// The shape of a namespace, which is GNU R's: R code reads it through `.__NAMESPACE__.`.
import { builtin, instantiate, type Interpreter } from '../../eval/native';
import { parseFormals } from '../../syntax/parsing/parser';
import {
  type Binding,
  Deferred,
  Environment,
  namedList,
  NULL,
  RError,
  RObject,
  type RValue,
  string,
  strings,
  TRUE,
  unsupported,
  withNames,
} from '../../values';
import { DEFAULT_EXPORTS } from './default-exports';
import { Library } from './loader';

export const NAMESPACE_INFO = '.__NAMESPACE__.';

/** An empty namespace, enclosed by an empty environment for its imports. */
export function createNamespace(r: Interpreter, name: string): Environment {
  const imports = Environment.create(r.baseNamespace).makeTopLevel(null);
  imports.withAttr('name', string(`imports:${name}`));
  const namespace = Environment.create(imports).makeTopLevel(`namespace:${name}`);
  namespace.define('.packageName', string(name));
  return namespace;
}

export interface NamespaceFacts {
  readonly name: string;
  readonly version: string;
  readonly path: string;
  readonly exports: readonly string[];
}

/** What a namespace keeps in `.__NAMESPACE__.`. */
export function createNamespaceInfo(r: Interpreter, facts: NamespaceFacts): Environment {
  const exports = Environment.create(r.baseEnv);
  for (const name of facts.exports) exports.define(name, string(name));
  const info = Environment.create(r.baseEnv);
  info.define('spec', withNames(strings([facts.name, facts.version]), ['name', 'version']));
  info.define('exports', exports);
  info.define('imports', namedList({ base: TRUE }));
  info.define('lazydata', Environment.create(r.baseEnv).withAttr('name', string(`lazydata:${facts.name}`)));
  info.define('path', string(facts.path));
  info.define('dynlibs', NULL);
  return info;
}

export function packageNameOf(namespace: Environment): string {
  return (namespace.name ?? '').replace('namespace:', '');
}

export function isNamespace(r: Interpreter, value: RValue): value is Environment {
  return value === r.baseNamespace || (value.type === 'environment' && value.has(NAMESPACE_INFO));
}

function infoTable(r: Interpreter, namespace: Environment, field: 'exports' | 'lazydata'): Environment {
  return r.get(r.get(namespace, NAMESPACE_INFO) as Environment, field) as Environment;
}

export function exportedNames(r: Interpreter, namespace: Environment): string[] {
  return (namespace === r.baseNamespace ? r.baseEnv : infoTable(r, namespace, 'exports')).names();
}

/** What `package::name` stands for, with nothing forced: an export, a re-exported import or a data set. */
export function exportedBinding(r: Interpreter, namespace: Environment, name: string): Binding | undefined {
  if (namespace === r.baseNamespace) return namespace.binding(name);
  if (namespace.isForeign) return r.companion.exportOf(packageNameOf(namespace), name);
  if (!infoTable(r, namespace, 'exports').has(name)) return infoTable(r, namespace, 'lazydata').binding(name);
  return namespace.where(name)?.binding(name);
}

/** Whether one of the default packages, or a bundled one that is loaded, exports `name`. */
export function isLibraryExport(r: Interpreter, packageName: string, name: string): boolean {
  if (Object.hasOwn(DEFAULT_EXPORTS, packageName))
    return DEFAULT_EXPORTS[packageName as keyof typeof DEFAULT_EXPORTS].includes(name);
  const namespace = r.namespaces.binding(packageName) as Environment | undefined;
  return namespace?.isForeign === false && exportedBinding(r, namespace, name) !== undefined;
}

/** The package and the name under which the library exports a function. */
export function exportOf(r: Interpreter, fn: RValue): readonly [string, string] | undefined {
  return r
    .cached(Library)
    .namesOf(fn)
    .find(([packageName, name]) => isLibraryExport(r, packageName, name));
}

/** Binds `name` to what another binding holds, with nothing forced. */
export function copyBinding(r: Interpreter, binding: Binding, target: Environment, name: string): void {
  // A plain value is read, so that neither variable can change it in place under the other.
  const isValue = binding instanceof RObject;
  target.define(name, isValue ? r.read(binding) : binding);
}

/** Binds an export in `target`, by its own name or as `alias`. */
export function copyExport(
  r: Interpreter,
  namespace: Environment,
  name: string,
  target: Environment,
  alias = name,
): void {
  copyBinding(r, exportedBinding(r, namespace, name) ?? lacking(r, name, namespace), target, alias);
}

export function copyExports(
  r: Interpreter,
  namespace: Environment,
  target: Environment,
  names: readonly string[] = exportedNames(r, namespace),
): void {
  for (const name of names) copyExport(r, namespace, name, target);
}

/** Whether a definition of the library may be an S3 method, which needs no registration. */
export function looksLikeMethod(name: string): boolean {
  return name.includes('.', 1) && !name.startsWith('.');
}

/** These act on the evaluator itself, so the companion's would act on the wrong one. */
const ABOUT_THE_EVALUATOR: ReadonlySet<string> = new Set([
  ...['browserCondition', 'browserSetDebug', 'browserText', 'debugcall', 'debugger', 'debuggingState'],
  ...['recover', 'setBreakpoint', 'findLineNum', 'undebugcall', 'taskCallbackManager'],
  ...['Rprof', 'Rprofmem', 'gctorture', 'gctorture2', 'setSessionTimeLimit', 'setTimeLimit'],
]);

/** A function that declines every call. */
export function lackingFunction(
  r: Interpreter,
  name: string,
  namespace: Environment,
  formals: string,
): RValue {
  const refuse = (): never => {
    const declined = unsupported(`'${name}'`);
    throw ABOUT_THE_EVALUATOR.has(name) ? new RError(declined.message) : declined;
  };
  const options = { lazy: parseFormals(formals).names, visibility: 'as-left' } as const;
  return instantiate(r, builtin(name, formals, refuse, options), namespace);
}

/** Stands for data that R has and we lack. The companion supplies it, and without one reading it names the gap. */
export function lackingData(r: Interpreter, packageName: string, name: string): Deferred {
  const fetch = (): RValue => {
    const { companion } = r;
    if (!companion.isAvailable()) throw new RError(unsupported(`'${name}'`).message + companion.advice());
    return companion.request('getExportedValue', string(packageName), string(name));
  };
  return new Deferred(fetch, true);
}

/** Stands for a function that a package has and we lack, whose formals are not known. */
export function lacking(r: Interpreter, name: string, namespace: Environment): Deferred {
  return r
    .cached(Library)
    .defer(packageNameOf(namespace), name, () => lackingFunction(r, name, namespace, '...'));
}
