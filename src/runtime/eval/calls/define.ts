// How the library declares the functions that it writes in TypeScript.
import type { Call, Environment, RValue } from '../../values';
import type { Group, Interpreter } from '../core/interpreter';
import type { Flow } from '../core/jumps';
import type { Invocation } from './invocation';

/** Receives a value for each formal but `...`, in order. The dots are in `c.dots`. */
export type Body = (c: Invocation, ...args: RValue[]) => RValue;
export type SpecialBody = (r: Interpreter, call: Call, env: Environment) => Flow;

export interface Options {
  /** Formals with no default that may be left out. They then arrive as `MISSING`. */
  readonly optional?: readonly string[];
  /** `as-left` keeps the visibility of the last thing that the body evaluated. */
  readonly visibility?: 'invisible' | 'as-left';
  /** Look for S3 and S4 methods first: on the first argument, or as a member of a group generic. */
  readonly dispatch?: 'first' | Group;
  /** The generic's name, where it is not the function's, as `as.double` for `as.numeric`. */
  readonly generic?: string;
  /** An empty argument in `...`, as in `x[, 1]`, arrives as `MISSING` and is no error. */
  readonly emptyDots?: boolean;
  /**
   * It computes its result from its arguments, whoever calls it, and keeps nothing of them but what is in that result.
   * It may warn, fail, read options and call a method, and it changes nothing but an environment that it is given.
   */
  readonly isPure?: boolean;
  /** It keeps no environment or promise that it could reach, which is true of all that are pure. */
  readonly isDiscreet?: boolean;
}

export function mayExpose({ isPure, isDiscreet }: Options): boolean {
  return !isPure && !isDiscreet;
}

export interface BuiltinOptions extends Options {
  /** Formals, `...` too, that are not forced. They arrive as `MISSING`: see `Invocation`. */
  readonly lazy?: readonly string[];
  /** Formals whose default is code that the body does without. If not supplied, they arrive as `MISSING`. */
  readonly inferred?: readonly string[];
}

export interface PrimitiveOptions extends Options {
  /** Ignore the names of arguments, as operators do. */
  readonly positional?: boolean;
  /** `typeof()` calls it "special". */
  readonly isSpecial?: boolean;
  /** It is syntax, for which `args()` gives NULL. */
  readonly isSyntax?: boolean;
  /** What `args()` shows, where that is not how the arguments are matched. */
  readonly shownSignature?: string;
  /** The second argument is a name, as for `$`. It arrives as a string. */
  readonly takesName?: boolean;
}

interface Declared<Kind, B, O, Signature = string> {
  readonly kind: Kind;
  readonly name: string;
  readonly signature: Signature;
  readonly body: B;
  readonly options: O;
}

export type BuiltinDefinition = Declared<'builtin', Body, BuiltinOptions>;
export type PrimitiveDefinition = Declared<'primitive', Body, PrimitiveOptions>;
export type SpecialDefinition = Declared<'special', SpecialBody, null, string | null>;
export interface ConstantDefinition {
  readonly kind: 'constant';
  readonly name: string;
  readonly make: (r: Interpreter) => RValue;
}
export type Definition = BuiltinDefinition | PrimitiveDefinition | SpecialDefinition | ConstantDefinition;

/** A function that is a closure in R. `signature` is its formals as R text; defaults may be any R code. */
export function builtin(
  name: string,
  signature: string,
  body: Body,
  options: BuiltinOptions = {},
): BuiltinDefinition {
  return { kind: 'builtin', name, signature, body, options };
}

/** A function that is `.Primitive` in R: it has no frame, and its defaults are constants. */
export function primitive(
  name: string,
  signature: string,
  body: Body,
  options: PrimitiveOptions = {},
): Definition {
  return { kind: 'primitive', name, signature, body, options };
}

/** A primitive that takes its call unevaluated, and sets `r.now.visible` itself. */
export function special(name: string, signature: string | null, body: SpecialBody): Definition {
  return { kind: 'special', name, signature, body, options: null };
}

/** A value that is made on first use. */
export function constant(name: string, make: (r: Interpreter) => RValue): Definition {
  return { kind: 'constant', name, make };
}
