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
    protected written: FunctionCode,
    readonly env: Environment,
  ) {
    super();
  }

  get code(): FunctionCode {
    const { written } = this;
    return written.position?.fix?.(written) ?? written;
  }

  /** It is replaced only by the same code with positions, for a debugger. */
  set code(code: FunctionCode) {
    this.written = code;
  }

  withAttributes(attributes: Attributes | null): this {
    const copy = new Closure(this.code, this.env);
    copy.attributes = attributes;
    return copy as this;
  }
}

/** The function of a frame that was running when its code was fixed. It keeps the code that it began with. */
export class OutdatedClosure extends Closure {
  override get code(): FunctionCode {
    return this.written;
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
