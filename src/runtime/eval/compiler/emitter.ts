import type { Layout } from '../../values';
import type { Interpreter } from '../interpreter';
import { supportFor } from './support';

/**
 * How the value of an expression will be used.
 * - `value`: in any way.
 * - `result`: in any way, and `r.visible` must be right for it.
 * - `peek`: only looked into, so a vector that one variable owns may stay owned.
 * - `operand`: as a number if it is one, so it may be given as a `Numeric`.
 * - `effect`: not at all.
 */
export type Use = 'value' | 'result' | 'peek' | 'operand' | 'effect';

/** A value spread over three JavaScript variables or literals. */
export interface Numeric {
  /** NaN unless the value is a logical, integer or double scalar with no attributes, and not NA. */
  readonly number: string;
  readonly isInteger: string;
  /** The value itself, or null if it is an integer or double that the other two describe. */
  readonly object: string;
}

/**
 * Collects the JavaScript of one unit. Nothing from the R program is ever written into the text but
 * finite numbers: names, strings and all else reach it as constants.
 */
export class Emitter {
  /** The labels of the enclosing loops' statements and bodies, innermost last. */
  readonly loops: { loop: string; pass: string }[] = [];
  /** How many loops enclose the code being emitted, counting their conditions. */
  loopDepth = 0;
  /** The results that were given in numeric form, by the name of their number. */
  readonly numerics = new Map<string, Numeric>();
  readonly isObserved: boolean;

  private readonly prologue: string[] = [];
  private readonly lines: string[] = [];
  private readonly constants = new Map<unknown, string>();
  private readonly slotVariables = new Map<string, string>();
  private nameCount = 0;

  constructor(
    readonly r: Interpreter,
    readonly unit: 'function' | 'loop' | 'promise',
    /** The layout of `env`, if it is always the same. */
    readonly layout: Layout | null,
  ) {
    this.isObserved = r.observer !== null;
  }

  line(text: string): void {
    this.lines.push(text);
  }

  /** Emits `head { ... }`. */
  block(head: string, body: () => void): void {
    this.line(`${head} {`);
    body();
    this.line('}');
  }

  freshName(prefix: string): string {
    return `${prefix}${this.nameCount++}`;
  }

  /** Declares a variable. */
  temporary(initial = 'undefined'): string {
    const name = this.freshName('t');
    this.line(`let ${name} = ${initial};`);
    return name;
  }

  constant(value: unknown): string {
    let name = this.constants.get(value);
    if (name === undefined) this.constants.set(value, (name = this.freshName('k')));
    return name;
  }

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
    const support = supportFor(this.r);
    const source = [
      '"use strict";',
      `const { ${Object.keys(support).join(', ')} } = support;`,
      ...[...this.constants.values()].map((name, i) => `const ${name} = constants[${i}];`),
      // The parentheses make V8 compile it now, and so parse it only once.
      `return (function (${parameters}) {`,
      'const slots = env.slots;',
      ...this.prologue,
      ...this.lines,
      '});',
    ].join('\n');
    return new Function('support', 'constants', source)(support, [...this.constants.keys()]);
  }
}
