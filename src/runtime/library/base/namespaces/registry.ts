// What the loaders written in R need of the runtime.
import { asStrings } from '../../../coercion';
import { builtin, type Definition, type Interpreter } from '../../../eval/native';
import { decodeScript } from '../../../syntax/decode';
import { logical, namesOf, NULL, RError, type RValue, strings, withNames } from '../../../values';
import { environmentArgument, stringArgument } from '../../support/arguments';
import { Library } from '../../support/loader';
import {
  copyBinding,
  copyExport,
  createNamespace,
  createNamespaceInfo,
  isNamespace,
  NAMESPACE_INFO,
} from '../../support/namespace';
import { bundledVersion, isBundled, loadBundled } from './bundled';

/** The names to bind, each with the name that it has where it comes from. */
function renamings(names: RValue): [string, string][] {
  const targets = namesOf(names);
  return asStrings(names).data.map((name, i) => [targets?.[i] || (name ?? 'NA'), name ?? 'NA']);
}

function ownPackagePaths(r: Interpreter): RValue {
  const library = r.cached(Library);
  const names = library.packageNames();
  return withNames(strings(names.map((name) => library.folderOf(name))), names);
}

export const registry: Definition[] = [
  builtin('isNamespace', 'ns', (c, ns) => logical(isNamespace(c.r, ns))),
  builtin('.namespaceRegistry', '', (c) => c.r.namespaces),
  builtin('.ownPackagePaths', '', (c) => ownPackagePaths(c.r)),
  builtin('.isBundled', 'name', (c, name) => logical(isBundled(c.r, stringArgument(name, 'name')))),
  builtin('.bundledVersion', 'name', (c, name) => bundledVersion(c.r, stringArgument(name, 'name'))),
  builtin('.loadBundled', 'name', (c, name) => loadBundled(c.r, stringArgument(name, 'name'))),

  // A DESCRIPTION file may have been saved in any of the ways that a script may.
  builtin('.decodedLines', 'file', (c, file) => {
    const contents = c.r.host.readFile(stringArgument(file, 'file'));
    if ('error' in contents) throw new RError(contents.error);
    return strings(decodeScript(contents.value).split('\n'));
  }),

  builtin('.newNamespace', 'name, version, path', ({ r }, name, version, path) => {
    const facts = {
      name: stringArgument(name, 'name'),
      version: stringArgument(version, 'version'),
      path: stringArgument(path, 'path'),
      exports: [],
    };
    const namespace = createNamespace(r, facts.name);
    namespace.define(NAMESPACE_INFO, createNamespaceInfo(r, facts));
    r.namespaces.define(facts.name, namespace);
    return namespace;
  }),

  // These two force nothing, so that a package costs only what is used of it.
  builtin('.copyExports', 'ns, target, names', ({ r }, ns, target, names) => {
    const [namespace, env] = [environmentArgument(ns, 'ns'), environmentArgument(target, 'target')];
    for (const [as, name] of renamings(names)) copyExport(r, namespace, name, env, as);
    return NULL;
  }),

  builtin('.copyBindings', 'from, target, names', ({ r }, from, target, names) => {
    const [source, env] = [environmentArgument(from, 'from'), environmentArgument(target, 'target')];
    for (const [as, name] of renamings(names)) {
      const binding = source.where(name)?.binding(name) ?? r.fail(`object '${name}' not found`, null);
      copyBinding(r, binding, env, as);
    }
    return NULL;
  }),
];
