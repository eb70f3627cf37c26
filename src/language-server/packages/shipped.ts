// The packages that ship with rscope: R's default ones, and the bundled subsets.
import type { Interpreter } from '../../runtime/eval/native';
import { isBundled, loadBundled, textsOf } from '../../runtime/library/base/namespaces/bundled';
import { exportsOf, isDefaultPackage } from '../../runtime/library/default-packages';
import { exportedNames } from '../../runtime/library/support/namespace';
import type { Environment } from '../../runtime/values';
import type { Package } from './package';

export function shippedPackage(r: Interpreter, home: string): Package | null {
  const isDefault = isDefaultPackage(home);
  if (!isDefault && !isBundled(r, home)) return null;
  const namespace = isDefault ? (r.get(r.namespaces, home) as Environment) : loadBundled(r, home);
  const exports = new Set(isDefault ? exportsOf(home) : exportedNames(r, namespace));
  return {
    exports,
    depends: textsOf(r.get(namespace, '.members')),
    isData: () => home === 'datasets',
    read(name): ReturnType<Package['read']> {
      // A name that is exported again is bound among the imports.
      const value = exports.has(name) ? r.lookup(namespace, name) : r.get(namespace, name);
      return value && { value, home };
    },
    titleOf: () => null,
  };
}
