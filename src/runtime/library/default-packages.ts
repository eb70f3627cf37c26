// R's default packages: their namespaces and the search path.
import type { Definition, Interpreter } from '../eval/native';
import type { LibraryStore } from '../host/library-store';
import { type Binding, Deferred, Environment, type RValue, string } from '../values';
import { provideWasm } from '../wasm';
import { base } from './base';
import { grDevices } from './grDevices';
import { graphics } from './graphics';
import { defineLiveVariables } from './live-variables';
import { methods } from './methods';
import { formalBase } from './methods/base-functions';
import { BUNDLED_KERNELS } from './packages';
import { stats } from './stats';
import { stringArgument } from './support/arguments';
import { DEFAULT_EXPORTS } from './support/default-exports';
import { Library, packageDefinitions } from './support/loader';
import {
  createNamespace,
  createNamespaceInfo,
  lackingData,
  lackingFunction,
  looksLikeMethod,
  NAMESPACE_INFO,
} from './support/namespace';
import { tools } from './tools';
import { utils } from './utils';

export type DefaultPackage = keyof typeof DEFAULT_EXPORTS;

export const DEFAULT_KERNELS: Readonly<Record<DefaultPackage, readonly Definition[]>> = {
  base: [...base, ...formalBase],
  methods,
  datasets: [],
  utils,
  grDevices,
  graphics,
  stats,
  tools,
};

/** From base outwards. */
export const ATTACHED: readonly DefaultPackage[] = [
  'methods',
  'datasets',
  'utils',
  'grDevices',
  'graphics',
  'stats',
];

/** Exports that are not functions, and that we lack. Reading one must fail, since it is never called. */
const LACKING_DATA: ReadonlySet<string> = new Set([
  '.romans',
  // Models that start themselves are functions, but their attributes are what matters.
  ...['asymp', 'asympOff', 'asympOrig', 'biexp', 'fol', 'fpl', 'gompertz', 'logis', 'micmen', 'weibull'].map(
    (model) => `SS${model}`,
  ),
  'osVersion',
  'SweaveSyntaxLatex',
  'SweaveSyntaxNoweb',
  '.EmptyPrimitiveSkeletons',
  '.OldClassesList',
  '.ShortPrimitiveSkeletons',
  'colorspaces',
  'Hershey',
  'Adobe_glyphs',
  'charset_to_Unicode',
  ...['CHLD', 'CONT', 'HUP', 'INT', 'KILL', 'QUIT', 'STOP', 'TERM', 'TSTP', 'USR1', 'USR2'].map(
    (signal) => `SIG${signal}`,
  ),
]);

/** The names that GNU R exports from a default package. Whatever else we define in it is private. */
export function exportsOf(packageName: DefaultPackage): readonly string[] {
  return DEFAULT_EXPORTS[packageName];
}

/** Adds to `bindings` the exports that nothing defines. */
function addLacking(
  r: Interpreter,
  packageName: DefaultPackage,
  namespace: Environment,
  bindings: Map<string, Deferred>,
): void {
  const library = r.cached(Library);
  const make = (name: string): RValue =>
    lackingFunction(r, name, namespace, library.signatureOf(`${packageName}::${name}`));
  exportsOf(packageName).forEach((name) => {
    if (bindings.has(name)) return;
    const isData = packageName === 'datasets' || LACKING_DATA.has(name);
    bindings.set(name, isData ? lackingData(r, packageName, name) : library.defer(packageName, name, make));
  });
}

function fillNamespace(r: Interpreter, packageName: DefaultPackage, namespace: Environment): void {
  const bindings = packageDefinitions(r, packageName, DEFAULT_KERNELS[packageName], namespace);
  // Any of these may be an S3 method, which dispatch must find whether it is exported or not.
  bindings.forEach((binding, name) => looksLikeMethod(name) && r.s3Methods.define(name, binding));
  addLacking(r, packageName, namespace, bindings);
  namespace.defineNew([...bindings.keys()], [...bindings.values()]);
  if (packageName === 'base') defineLiveVariables(r, namespace);
  namespace.seal();
  r.namespaces.define(packageName, namespace);
}

function namespaceInfo(r: Interpreter, name: DefaultPackage): Environment {
  const version = stringArgument(r.call('.defaultPackageVersion', []), 'version');
  const path = r.cached(Library).folderOf(name);
  return createNamespaceInfo(r, { name, version, path, exports: exportsOf(name) });
}

function fillWithExports(packageName: DefaultPackage, namespace: Environment, target: Environment): void {
  const names = exportsOf(packageName);
  const bindings = names.map((name) => namespace.binding(name) as Binding);
  target.defineNew(names, bindings);
  target.seal();
}

/** In GNU R, base and its namespace have one set of variables. */
function shareValues(from: Environment, to: Environment): void {
  from.constrain((name, binding) => {
    if (to.has(name)) to.slots[to.indexOf(name)] = binding;
  });
}

/** Makes the namespaces of the default packages, and attaches them. */
export function installLibrary(r: Interpreter, store: LibraryStore): void {
  r.cached(Library).install(store, BUNDLED_KERNELS);
  provideWasm(() => store.readBytes('numeric.wasm'));
  fillNamespace(r, 'base', r.baseNamespace);
  fillWithExports('base', r.baseNamespace, r.baseEnv);
  shareValues(r.baseEnv, r.baseNamespace);
  shareValues(r.baseNamespace, r.baseEnv);
  let searchPath = Environment.create(r.baseEnv).makeTopLevel(null).withAttr('name', string('Autoloads'));
  for (const packageName of [...ATTACHED, 'tools' as const]) {
    const namespace = createNamespace(r, packageName);
    namespace.define(NAMESPACE_INFO, new Deferred(() => namespaceInfo(r, packageName)));
    fillNamespace(r, packageName, namespace);
    if (!ATTACHED.includes(packageName)) continue;
    searchPath = Environment.create(searchPath)
      .makeTopLevel(null)
      .withAttr('name', string(`package:${packageName}`))
      .withAttr('path', string(r.cached(Library).folderOf(packageName)));
    fillWithExports(packageName, namespace, searchPath);
  }
  r.globalEnv.setParent(searchPath);
}

export const isDefaultPackage = (name: string): name is DefaultPackage =>
  Object.hasOwn(DEFAULT_KERNELS, name);
