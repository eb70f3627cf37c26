import type { Attributes } from './attributes';
import type { Environment } from './environment';
import { RError } from './errors';
import { type Owner, RObject } from './object';
import type { Position } from './position';
import type { RValue } from './types';

/** The text of a function. All closures made by one `function` expression share it. */
export class FunctionCode {
  /** The index of `...` among the formals, or -1. */
  readonly dotsIndex: number;

  /** What the evaluator has learnt about this function. It belongs to the evaluator alone. */
  cache: object | null = null;

  constructor(
    readonly formalNames: readonly string[],
    /** `MISSING` where a formal has no default. */
    readonly defaults: readonly RValue[],
    readonly body: RValue,
    readonly bodyPosition: Position | null = null,
    /** The whole `function` expression. */
    readonly position: Position | null = null,
  ) {
    this.dotsIndex = formalNames.indexOf('...');
  }
}

export class Closure extends RObject {
  attributes: Attributes | null = null;
  owner: Owner = null;
  readonly type = 'closure';

  /** Set by `debug()` and `debugonce()`. As in R, it changes in place. */
  debugMode: 'off' | 'once' | 'on' = 'off';

  constructor(
    /** It is replaced only by the same code with positions, for a debugger. */
    public code: FunctionCode,
    readonly env: Environment,
  ) {
    super();
  }

  withAttributes(attributes: Attributes | null): this {
    const copy = new Closure(this.code, this.env);
    copy.attributes = attributes;
    return copy as this;
  }
}

/** A function that R shows as `.Primitive("name")`. The evaluator's subclasses give it behaviour. */
export abstract class Primitive extends RObject {
  attributes: Attributes | null = null;
  owner: Owner = null;
  /** A special receives its arguments unevaluated. */
  abstract readonly type: 'builtin' | 'special';

  constructor(
    readonly name: string,
    /** The formals as R text, which `args()` shows. Null for syntax such as `if` and `[`. */
    readonly signature: string | null,
  ) {
    super();
  }

  withAttributes(attributes: Attributes | null): this {
    if (attributes !== null) throw new RError(`cannot set attribute on a '${this.type}' object`);
    return this;
  }
}
