import type { Environment, Operand } from '../../values';
import type { Shortcut } from '../baseline/emit/emitter';

export interface Heat {
  /** How many times code must run before it is compiled. */
  readonly hotCount: number;
}

/** Compiling a call and all that it leads to is more work than compiling a function. */
export const CALLS_A_HOT_COUNT = 4;

/** One call of a closure in compiled code. Once it is hot, it is made in the first of these ways that works. */
export class CallShortcuts implements Shortcut {
  isOff = false;
  private count = 0;

  constructor(
    private readonly heat: Heat,
    private way: Shortcut,
    private readonly fallback: Shortcut,
  ) {}

  value(env: Environment): Operand | undefined {
    if (this.count < CALLS_A_HOT_COUNT * this.heat.hotCount) return void this.count++;
    const result = this.way.value(env);
    if (!this.way.isOff) return result;
    this.way = this.fallback;
    this.isOff = this.fallback.isOff;
    return result ?? (this.isOff ? undefined : this.value(env));
  }
}
