import { statementsAt } from '../../../eval/core/stop-points';
import { type Call, DOTS, type Environment, type Layout, type Position, type RValue } from '../../../values';
import { type Emitted, Emitter, type OtherTiers, type Use } from '../../baseline/emit/emitter';
import { emitConstant, emitVisible } from '../../baseline/emit/expression';
import { isSupported, unsupported } from '../../writing/unsupported';
import type { Routines, Shape } from '../running/routines';
import { emitCall } from './calls';
import { Locals } from './locals';

/** The parameters that hold a routine's arguments, and the one that a generic dispatches on. */
export interface Given extends Shape {
  readonly parameters: readonly string[];
  readonly object: string | undefined;
}

/** What all frameless code of one session is written for. */
export interface Setting extends Routines {
  readonly tiers: OtherTiers;
  readonly isObserved: boolean;
}

/**
 * Collects one function of frameless code, with the forms of the baseline tier for all that needs no variables of its
 * own. In that code `env` is where the other variables are, and `depth` is how many more calls may be nested.
 */
export class FramelessEmitter extends Emitter {
  readonly hasFrames = false;
  readonly locals = new Locals(this);
  /** The JavaScript for the speculation, and the statement that gives up. */
  readonly speculation: string;
  readonly giveUp: string;
  /** How many ticks and calls have been emitted, each of which leaves a trace in the interpreter. */
  traceCount = 0;
  /** How many calls would be on the stack, were the argument that is being emitted forced lazily. */
  nesting = 0;
  premises: ReadonlyMap<Call, readonly boolean[]> = new Map();
  /** The arguments of the routine as they were given, if this is one. */
  given: Given | null = null;

  constructor(
    readonly setting: Setting,
    /** What `env` is just now, from which to guess what names mean. */
    readonly sample: Environment,
    layout: Layout | null,
  ) {
    super(setting.tiers, 'function', layout, setting.isObserved);
    this.speculation = this.constant(setting.speculation);
    this.giveUp = `${this.speculation}.giveUp();`;
  }

  expression(expr: RValue, position: Position | null, use: Use): Emitted {
    this.reach(expr, position);
    if (expr.type === 'language') return emitCall(this, expr, use);
    if (expr === DOTS) unsupported();
    const value = expr.type === 'symbol' ? this.locals.read(expr, use) : emitConstant(this, expr, use);
    emitVisible(this, use);
    return value;
  }

  /** To read an argument that is missing is to give up. */
  isLeftOut(): null {
    return null;
  }

  /** A branch that needs a frame, such as one that prints, gives up when it is taken. */
  branch(head: string, body: () => void): void {
    const { loopDepth, nesting } = this;
    this.block(head, () => {
      if (this.locals.sometimes(() => this.attempt(body))) return;
      Object.assign(this, { loopDepth, nesting });
      this.line(this.giveUp);
    });
  }

  /** Runs `emit`, and tells whether it could. If not, what it wrote is taken back. */
  attempt(emit: () => void): boolean {
    return isSupported(emit, [this.lines, this.loops]);
  }

  /** For what is found in `env`, which nothing here can change. In a loop it is found only once. */
  invariant(emit: () => string): string {
    if (this.loopDepth === 0) return emit();
    const found = this.freshName('found');
    this.prologue.push(`let ${found};`);
    this.block(`if (${found} === undefined)`, () => this.line(`${found} = ${emit()};`));
    return found;
  }

  /** For code that may be a statement. */
  reach(expr: RValue, position: Position | null): void {
    for (const point of this.isObserved ? statementsAt(expr, position) : []) {
      this.tick();
      this.line(`if (${this.constant(point)}.armed) ${this.giveUp}`);
    }
  }

  /** Counts a statement on the clock. */
  tick(): void {
    this.traceCount++;
    this.line(`${this.speculation}.ticks++;`);
  }

  /** Goes wherever code can come round again. */
  checkClock(): void {
    if (this.isObserved)
      this.line(`if (${this.speculation}.ticks >= ${this.speculation}.limit) ${this.speculation}.ask();`);
  }
}
