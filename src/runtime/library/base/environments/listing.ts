// Listing what an environment holds.
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { type Environment, integers, list, NULL, type RValue, strings } from '../../../values';
import { environmentArgument, flagArgument, invalidArgument } from '../../support/arguments';
import { compareStrings } from '../operators/collation';
import { textOrder } from '../vectors/string-order';
import { hashBuckets, namesInROrder } from './binding-order';

function listedNames(c: Invocation, env: Environment, allNames: RValue, sorted: RValue): readonly string[] {
  const isSorted = flagArgument(sorted, 'sorted');
  const all = isSorted ? env.names() : namesInROrder(env);
  const names = flagArgument(allNames, 'all.names') ? all : all.filter((name) => !name.startsWith('.'));
  return isSorted ? Array.from(textOrder(names, compareStrings(c.r)), (index) => names[index]) : names;
}

export const listing: Definition[] = [
  builtin('.bucketSizes', 'env', (_c, env) =>
    integers(hashBuckets(environmentArgument(env, 'env')).map((names) => names.length)),
  ),

  builtin('.listNames', 'envir, all.names, sorted', (c, envir, allNames, sorted) => {
    if (envir.type !== 'environment' && envir.type !== 'S4') throw invalidArgument('envir');
    return strings(listedNames(c, environmentArgument(envir, 'envir'), allNames, sorted));
  }),

  builtin('as.list.environment', 'x, all.names = FALSE, sorted = FALSE, ...', (c, x, allNames, sorted) => {
    const env = environmentArgument(x, 'x');
    const names = listedNames(c, env, allNames, sorted);
    return list(
      names.map((name) => c.r.get(env, name) ?? NULL),
      names.length === 0 ? null : names,
    );
  }),
];
