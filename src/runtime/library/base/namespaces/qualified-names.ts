import { flagOrNa } from '../../../coercion';
import { builtin, type Definition, type Interpreter, special } from '../../../eval/native';
import { type Call, Environment, makeCall, type RValue, string, symbol } from '../../../values';
import { stringArgument } from '../../support/arguments';
import { Library } from '../../support/loader';
import { exportedBinding, isNamespace, packageNameOf } from '../../support/namespace';

function namespaceNamed(r: Interpreter, name: string): Environment {
  const loaded = r.get(r.namespaces, name);
  if (loaded !== undefined) return loaded as Environment;
  // R's errors show this call.
  const env = Environment.create(r.baseNamespace);
  env.define('x', string(name));
  return r.evaluate(makeCall('loadNamespace', symbol('x')), env) as Environment;
}

function operands(r: Interpreter, call: Call): [Environment, string] {
  const count = call.args.length;
  if (count > 2) r.fail(`${count} arguments passed to '${call.name ?? '::'}' which requires 2`, call);
  const [packageName, name] = [call.args[0], call.args[1]].map((part: RValue | undefined, i) => {
    if (part?.type === 'symbol') return part.name;
    const text = part?.type === 'character' ? part.at(0) : null;
    return text ?? r.fail(i === 0 ? 'bad namespace name' : 'bad variable name', call);
  });
  return [namespaceNamed(r, packageName), name];
}

const notFound = (r: Interpreter, name: string): never => r.fail(`object '${name}' not found`, r.currentCall);

function exportedValue(r: Interpreter, namespace: Environment, name: string): RValue {
  const binding = exportedBinding(r, namespace, name);
  if (binding === undefined && namespace === r.baseNamespace) notFound(r, name);
  if (binding === undefined) r.fail(`'${name}' is not an exported object from '${namespace.name}'`, null);
  const value = r.read(binding);
  r.now.visible = true;
  return value;
}

/** Our own packages have other private functions than the real ones. */
function internalOfCompanion(r: Interpreter, namespace: Environment, name: string): RValue | undefined {
  const { companion } = r;
  const names = [string(packageNameOf(namespace)), string(name)];
  const isOurs = r.cached(Library).packageNames().includes(packageNameOf(namespace)) && !namespace.isForeign;
  if (!isOurs || !companion.isAvailable() || !flagOrNa(companion.request('hasFunction', ...names)))
    return undefined;
  return companion.request('internalValue', ...names);
}

export const qualifiedNames: Definition[] = [
  special('::', 'pkg, name', (r, call) => exportedValue(r, ...operands(r, call))),

  special(':::', 'pkg, name', (r, call) => {
    const [namespace, name] = operands(r, call);
    const value = r.get(namespace, name) ?? internalOfCompanion(r, namespace, name);
    r.now.visible = true;
    return value ?? notFound(r, name);
  }),

  builtin('getExportedValue', 'ns, name', (c, ns, name) => {
    const namespace = isNamespace(c.r, ns) ? ns : namespaceNamed(c.r, stringArgument(ns, 'ns'));
    return exportedValue(c.r, namespace, stringArgument(name, 'name'));
  }),
];
