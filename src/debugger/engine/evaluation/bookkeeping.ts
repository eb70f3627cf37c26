import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import type { Restore } from '../../../runtime/eval/core/snapshot';
import { identical } from '../../../runtime/library/base/types/identical';
import type { Binding, Environment, RValue } from '../../../runtime/values';
import { undoAll, undoOfWrite } from '../../replay/undo';

/**
 * The writes by which the library keeps its own records while it computes: loading a namespace, setting an option
 * for a while, installing a method in its object. A watch may make them, and they are undone after it.
 */
export class Bookkeeping {
  private readonly undos: Restore[] = [];
  private readonly optionsBefore = new Map<string, RValue | undefined>();
  private hasLoaded = false;

  constructor(private readonly r: Interpreter) {}

  /** An option that the code has set and not put back, as only a package that is being loaded may. */
  get changedOption(): string | undefined {
    const isChanged = ([name, before]: [string, RValue | undefined]): boolean => {
      const now = this.r.option(name);
      return before === undefined || now === undefined ? before !== now : !identical(before, now);
    };
    return this.hasLoaded ? undefined : [...this.optionsBefore].find(isChanged)?.[0];
  }

  /** Hears of a write that is about to be made, and gives whether it will undo it. */
  admits(env: Environment, name: string, binding: Binding | undefined): boolean {
    const { r, optionsBefore } = this;
    const isRecord = env === r.namespaces || env === r.s3Methods || env === r.options || env.serial < 0;
    const isInherited = binding !== undefined && !env.has(name) && env.parent?.binding(name) === binding;
    if (!isRecord && !isInherited) return false;
    if (env === r.options && !optionsBefore.has(name)) optionsBefore.set(name, r.option(name));
    this.hasLoaded ||= env === r.namespaces;
    this.undos.push(undoOfWrite(env, name));
    return true;
  }

  undo(): void {
    if (this.undos.length > 0) undoAll(this.r, this.undos);
  }
}
