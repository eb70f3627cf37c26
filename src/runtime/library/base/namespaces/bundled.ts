// The packages that ship with rscope in place of those that need compiled code.
import { type Interpreter, unobserved } from '../../../eval/native';
import { type Environment, fieldOf, namesOf, NULL, type RValue } from '../../../values';
import { Library, packageDefinitions } from '../../support/loader';
import {
  copyExports,
  createNamespace,
  createNamespaceInfo,
  exportedNames,
  lacking,
  looksLikeMethod,
  NAMESPACE_INFO,
} from '../../support/namespace';

export function isBundled(r: Interpreter, name: string): boolean {
  const files = r.cached(Library).filesOf(name) ?? [];
  return files.some(({ file }) => file.startsWith('packages/'));
}

/** Gives the version without loading the package. */
export function bundledVersion(r: Interpreter, name: string): RValue {
  const definition = packageDefinitions(r, name, [], r.baseNamespace).get('.version');
  return definition === undefined ? NULL : unobserved(r, definition.load);
}

/** The strings of a setting in `package.R`, which may be absent. */
export function textsOf(value: RValue | undefined): string[] {
  return value?.type === 'character' ? value.data.flatMap((text) => text ?? []) : [];
}

/** Binds what `package.R` says to import, and gives the names to export again. */
function bindImports(r: Interpreter, namespace: Environment): string[] {
  const imports = namespace.parent as Environment;
  for (const name of textsOf(r.get(namespace, '.imports'))) copyExports(r, loadBundled(r, name), imports);
  const reexports = r.get(namespace, '.reexports');
  if (reexports === undefined) return [];
  return (namesOf(reexports) as readonly string[]).flatMap((from) => {
    const names = textsOf(fieldOf(reexports, from));
    copyExports(r, loadBundled(r, from), imports, names);
    return names;
  });
}

function buildNamespace(r: Interpreter, name: string): Environment {
  const namespace = createNamespace(r, name);
  const definitions = packageDefinitions(r, name, r.cached(Library).kernelsOf(name), namespace);
  for (const [key, binding] of definitions) namespace.define(key, binding);
  const setting = (key: string): string[] => textsOf(r.get(namespace, key));
  const exports = new Set([...setting('.dottedExports'), ...bindImports(r, namespace)]);
  for (const [key, binding] of definitions) {
    if (exports.has(key) || key.startsWith('.')) continue;
    if (looksLikeMethod(key)) r.s3Methods.define(key, binding);
    else exports.add(key);
  }
  for (const key of setting('.lacking')) {
    if (!exports.has(key)) namespace.define(key, lacking(r, key, namespace));
    exports.add(key);
  }
  const [version] = setting('.version');
  namespace.define(
    NAMESPACE_INFO,
    createNamespaceInfo(r, { name, version, path: r.cached(Library).folderOf(name), exports: [...exports] }),
  );
  if (!r.namespaces.has(name)) r.namespaces.define(name, namespace);
  return namespace;
}

/** One of our subsets builds on the others, even where the real one is loaded. */
export function loadBundled(r: Interpreter, name: string): Environment {
  const loaded = r.get(r.namespaces, name) as Environment | undefined;
  return loaded?.isForeign === false ? loaded : buildNamespace(r, name);
}

/**
 * A package may have been installed with its own copy of a function of the real magrittr, say, which needs
 * helpers that ours lacks. This gives our export of that name, or else the only one with those formals.
 */
export function bundledCounterpart(r: Interpreter, value: RValue, name: string): RValue {
  if (value.type !== 'closure' || !value.env.name?.startsWith('namespace:')) return value;
  const { env: namespace, code } = value;
  if (!isBundled(r, value.env.name.slice('namespace:'.length))) return value;
  const exports = exportedNames(r, namespace);
  const matches = (exports.includes(name) ? [name] : exports)
    .map((key) => r.lookup(namespace, key))
    .filter((fn) => fn?.type === 'closure' && fn.code.formalNames.join() === code.formalNames.join());
  return (matches.length === 1 ? matches[0] : undefined) ?? value;
}
