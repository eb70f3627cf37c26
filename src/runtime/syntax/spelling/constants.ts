// The values of numeric literals and of the reserved words that stand for constants.
import { MAX_INTEGER, NA_INTEGER, NA_REAL, textToDouble } from '../../numeric';
import { complex, double, FALSE, integer, NA, type RValue, string, TRUE, type Warn } from '../../values';

export const NAMED_CONSTANTS: ReadonlyMap<string, RValue> = new Map(
  Object.entries({
    TRUE,
    FALSE,
    NA,
    Inf: double(Infinity),
    NaN: double(NaN),
    NA_integer_: integer(NA_INTEGER),
    NA_real_: double(NA_REAL),
    NA_character_: string(null),
    NA_complex_: complex(NA_REAL, NA_REAL),
  }),
);

function magnitude(digits: string): number {
  const value = Number(digits);
  return Number.isNaN(value) ? (textToDouble(digits) ?? NaN) : value;
}

function integerLiteral(text: string, warn?: Warn): RValue {
  const value = magnitude(text.slice(0, -1));
  const hasPoint = /^\d*\.\d*L$/.test(text);
  if (Number.isInteger(value) && value <= MAX_INTEGER) {
    if (hasPoint) warn?.(`integer literal ${text} contains unnecessary decimal point`);
    return integer(value);
  }
  const complaint = hasPoint
    ? `integer literal ${text} contains decimal`
    : `non-integer value ${text} qualified with L`;
  warn?.(`${complaint}; using numeric value`);
  return double(value);
}

/** The value of a `number` token. */
export function constantValue(text: string, warn?: Warn): RValue {
  if (text[0] > '9') return NAMED_CONSTANTS.get(text) ?? NA;
  if (text.endsWith('L')) return integerLiteral(text, warn);
  return text.endsWith('i') ? complex(0, magnitude(text.slice(0, -1))) : double(magnitude(text));
}
