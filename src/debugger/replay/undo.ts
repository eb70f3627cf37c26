import type { Interpreter } from '../../runtime/eval/core/interpreter';
import type { Restore } from '../../runtime/eval/core/snapshot';
import type { Environment } from '../../runtime/values';

/** Call it before `name` is bound in `env`. */
export function undoOfWrite(env: Environment, name: string): Restore {
  const old = env.binding(name);
  return () => (old === undefined ? env.remove(name) : env.define(name, old));
}

/** Undoes the latest first, with no one listening. */
export function undoAll(r: Interpreter, undos: readonly Restore[]): void {
  r.aside({}, () => {
    r.attach(null);
    for (const undo of undos.toReversed()) undo();
  });
  r.realm.epoch++;
}
