// What base R does not tell about an environment.
import { asStrings } from '../../../../coercion';
import { builtin, type Definition } from '../../../../eval/native';
import { logicals, RPromise, string } from '../../../../values';
import { addressOf } from '../../../base/printing/reference-text';
import { environmentArgument } from '../../../support/arguments';
import { copyBinding } from '../../../support/namespace';

export const bindings: Definition[] = [
  builtin('.areLazy', 'env, names', (_c, env, names) => {
    const home = environmentArgument(env, 'env');
    const found = asStrings(names).data.map((name) => home.binding(name ?? 'NA'));
    return logicals(found.map((binding) => binding instanceof RPromise && binding.value === undefined));
  }),

  builtin('.address', 'env', (_c, env) => string(addressOf(environmentArgument(env, 'env').serial))),

  // Promises stay unforced, and active bindings active.
  builtin('.copyBindings', 'from, to, names', (c, from, to, names) => {
    const [source, target] = [environmentArgument(from, 'from'), environmentArgument(to, 'to')];
    for (const name of asStrings(names).data as string[]) {
      const binding = source.binding(name);
      if (binding !== undefined) copyBinding(c.r, binding, target, name);
    }
    return target;
  }),
];
