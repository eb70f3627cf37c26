import type { Interpreter } from '../../../eval/core/interpreter';
import type { Jump } from '../../../eval/core/jumps';
import type { Call, Environment, Layout, Operand, Position, RValue, Vector } from '../../../values';
import type { UnboxedLoop } from '../../unboxed/attempts';
import { CodeWriter } from '../../writing/code-writer';
import { supportFor } from './support';

/**
 * How the value of an expression will be used.
 * - `value`: in any way.
 * - `result`: in any way, and `r.now.visible` must be right for it.
 * - `peek`: only looked into, so a vector that one variable owns may stay owned.
 * - `operand`: as a number if it is one, so it is best given as a `Numeric`.
 * - `peeked operand`: both of those. It is only for a variable.
 * - `effect`: not at all.
 */
export type Use = 'value' | 'result' | 'peek' | 'operand' | 'peeked operand' | 'effect';

/** A value spread over three JavaScript variables. A part that is not a string is known before the code runs. */
export interface Numeric {
  /** NaN unless the value is a logical, integer or double scalar with no attributes, and not NA. */
  readonly number: string;
  readonly isInteger: string | boolean;
  /** The value itself, or null if it is an integer or double that the other two describe. */
  readonly object: string | null;
}

/** What an `emit` function gives: the JavaScript variable or literal that holds a value, or the value spread. */
export type Emitted = string | Numeric;

/** Runs a loop to its end, a `for` from element `from` of its sequence. Gives a `return()` on its way out. */
export type CompiledLoop = (env: Environment, sequence: Vector | null, from: number) => Jump | null;

/** A faster way to make one call of a closure. */
export interface Shortcut {
  /** Set once it is known not to work, or not to pay. */
  readonly isOff: boolean;
  /** The value of the call, or undefined, with nothing done, to have it made in the general way. */
  value(env: Environment): Operand | undefined;
}

/** The code of other tiers that this one calls where it can. */
export interface OtherTiers {
  readonly r: Interpreter;
  /** `layout` is that of the environment that the call is made from, if it is known. */
  shortcutFor(call: Call, layout: Layout | null): Shortcut;
  unboxedLoop(loop: Call): UnboxedLoop;
  /** A loop that V8 has already optimised by itself, and would have to start again on a copy of. */
  optimisedLoop(loop: Call): CompiledLoop | null;
}

/** Collects the JavaScript of one unit. Its abstract members are all that differs between code with frames and without. */
export abstract class Emitter extends CodeWriter {
  /** The labels of the enclosing loops' statements and bodies, innermost last. */
  readonly loops: { loop: string; pass: string }[] = [];
  /** How many loops enclose the code being emitted, counting their conditions. */
  loopDepth = 0;
  readonly r: Interpreter;
  abstract readonly hasFrames: boolean;

  protected readonly prologue: string[] = [];
  private readonly slotVariables = new Map<string, string>();

  constructor(
    readonly tiers: OtherTiers,
    readonly unit: 'function' | 'loop' | 'promise',
    /** The layout of `env`, if it is always the same. */
    readonly layout: Layout | null,
    readonly isObserved = tiers.r.now.observer !== null,
  ) {
    super();
    this.r = tiers.r;
  }

  /** Writes the statements that compute `expr`, and says where its value then is. */
  abstract expression(expr: RValue, position: Position | null, use: Use): Emitted;

  /** The test that `expr` names an argument that is missing, or null if it cannot. */
  abstract isLeftOut(expr: RValue): string | null;

  /** Emits `head { ... }` for code that is not always run. */
  abstract branch(head: string, body: () => void): void;

  /**
   * The index of a variable's slot in `env`, or null to look the variable up. In a loop unit it is a
   * JavaScript variable, which is -1 while there is no slot.
   */
  slotOf(name: string): string | null {
    if (this.unit !== 'loop') return this.layout?.indices.get(name)?.toString() ?? null;
    let variable = this.slotVariables.get(name);
    if (variable === undefined) {
      this.slotVariables.set(name, (variable = this.freshName('slot')));
      this.prologue.push(`let ${variable} = env.pinnedIndexOf(${this.constant(name)});`);
    }
    return variable;
  }

  build(parameters: string): unknown {
    // The parentheses make V8 compile it now, and so parse it only once.
    const head = [`return (function (${parameters}) {`, 'const slots = env.slots;'];
    return this.run([...head, ...this.prologue, ...this.lines, '});'], supportFor(this.r));
  }
}
