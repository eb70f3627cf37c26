// What the loaders written in R need of the runtime.
import { builtin, type Definition } from '../../../eval';
import { logical, NULL, strings } from '../../../values';
import { environmentArgument, stringArgument } from '../../arguments';
import { copyExports, exportedNames, isNamespace } from '../../namespace';
import { isBundled, loadBundled } from './bundled';

export const registry: Definition[] = [
  builtin('isNamespace', 'ns', (c, ns) => logical(isNamespace(c.r, ns))),
  builtin('.namespaceRegistry', '', (c) => c.r.namespaces),
  builtin('.isBundled', 'name', (c, name) => logical(isBundled(c.r, stringArgument(name, 'name')))),
  builtin('.loadBundled', 'name', (c, name) => loadBundled(c.r, stringArgument(name, 'name'))),
  builtin('.exportedNames', 'ns', (c, ns) => strings(exportedNames(c.r, environmentArgument(ns, 'ns')))),

  builtin('.copyExports', 'ns, target, names', (c, ns, target, names) => {
    const chosen = names.type === 'character' ? (names.data as string[]) : [];
    copyExports(c.r, environmentArgument(ns, 'ns'), environmentArgument(target, 'target'), chosen);
    return NULL;
  }),
];
