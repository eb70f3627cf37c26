// A session is made with the default packages attached, where R attaches them only after the profiles have run.
import type { Interpreter } from '../eval/core/interpreter';
import { attachEnvironment, detachAt, searchPath } from '../library/base/environments/search-path';
import { attachedName } from '../library/base/io/serialization/named-objects';
import { setOption } from '../library/base/session/options';
import { ATTACHED } from '../library/default-packages';
import { environmentVariable } from '../library/support/variables';
import { type Environment, string, strings } from '../values';

export function chooseDefaultPackages(r: Interpreter): void {
  const chosen = environmentVariable(r.host, 'R_DEFAULT_PACKAGES');
  if (!chosen) return;
  const names = chosen === 'NULL' ? [] : chosen.split(',').map((name) => name.trimStart());
  setOption(r, 'defaultPackages', strings(names));
}

function wantedPackages(r: Interpreter): string[] {
  const option = r.option('defaultPackages');
  return option?.type === 'character' ? option.data.flatMap((name) => name ?? []) : [];
}

/** 0 if it is not attached. */
function positionOf(r: Interpreter, packageName: string): number {
  return searchPath(r).findIndex((env) => attachedName(env) === `package:${packageName}`) + 1;
}

/** Detaches all but base and, if it is wanted, methods. Gives what they had on the search path. */
export function holdBackDefaultPackages(r: Interpreter): ReadonlyMap<string, Environment> {
  const held = ATTACHED.filter((name) => name !== 'methods' || !wantedPackages(r).includes(name));
  return new Map(held.map((name) => [name, detachAt(r, positionOf(r, name))]));
}

/** R would load such a package only now, so its hooks are due. Most sessions have none, and are spared R code. */
function putBack(r: Interpreter, packageName: string, env: Environment): void {
  const hooks = r.get(r.baseNamespace, '.userHooksEnv') as Environment;
  const runHooks = (event: string): unknown =>
    hooks.names().length > 0 && r.call('.runHooksAtStart', [string(packageName), string(event)]);
  runHooks('onLoad');
  attachEnvironment(r, 2, env);
  runHooks('attach');
}

export function attachDefaultPackages(r: Interpreter, heldBack: ReadonlyMap<string, Environment>): void {
  for (const name of wantedPackages(r)) {
    if (positionOf(r, name) > 0) continue;
    const env = heldBack.get(name);
    if (env === undefined) r.call('.requireAtStart', [string(name)]);
    else putBack(r, name, env);
  }
}
