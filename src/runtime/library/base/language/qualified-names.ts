import { type Definition, type Interpreter, special } from '../../../eval';
import type { Call, RValue } from '../../../values';

function qualified(r: Interpreter, call: Call): RValue {
  const [packageName, name] = [call.args[0], call.args[1]].map((part: RValue | undefined) => {
    if (part?.type === 'symbol') return part.name;
    return (part?.type === 'character' ? part.at(0) : null) ?? r.fail('bad variable name', call);
  });
  const namespace = r.get(r.namespaces, packageName);
  if (namespace?.type !== 'environment') return r.fail(`there is no package called ‘${packageName}’`, call);
  const value = r.get(namespace, name);
  r.visible = true;
  return value ?? r.fail(`'${name}' is not an exported object from 'namespace:${packageName}'`, null);
}

export const qualifiedNames: Definition[] = [
  special('::', 'pkg, name', qualified),
  special(':::', 'pkg, name', qualified),
];
