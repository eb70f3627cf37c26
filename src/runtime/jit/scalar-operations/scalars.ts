// How emitters describe a scalar to each other.
import type { CodeWriter } from '../writing/code-writer';

/** JavaScript for a number, with what is known of it before the code runs. */
export interface NumberCode {
  /** A variable, or an expression in parentheses. */
  readonly number: string;
  /** Whether it is surely not NaN. */
  readonly isKnown?: boolean;
}

export interface Scalar extends NumberCode {
  /** One of the kinds, or the JavaScript that gives one. */
  readonly kind: number | string;
  /** Absent if it is surely not complex. A complex scalar has NaN for its `number`, which turns all other code away. */
  readonly parts?: Parts;
}

/** They are NaN and 0 for what is not complex. */
export interface Parts {
  readonly re: string;
  readonly im: string;
}

export const UNKNOWN: Scalar = { number: 'NaN', kind: 0 };

export const partsOf = ({ parts }: Scalar): Parts => parts ?? { re: 'NaN', im: '0' };

/** For a constant that is not NaN. */
export function literalCode(out: CodeWriter, literal: number): NumberCode {
  const survivesAsText = Object.is(Number(String(literal)), literal);
  return { number: survivesAsText ? `(${literal})` : out.constant(literal), isKnown: true };
}
