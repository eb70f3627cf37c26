// Which values the options that R itself reads can take.
import { numberOrNa } from '../../../coercion';
import { MAX_INTEGER } from '../../../numeric';
import { Call, integer, isFunction, NULL, RError, type RValue } from '../../../values';
import { MAX_DIGITS, MAX_WIDTH, MIN_WIDTH } from '../printing/settings';

/** Gives the form in which a value is stored, or null for one that is not valid. */
type Rule = (value: RValue, name: string) => RValue | null;

function wholeNumber(low: number, high = Infinity): Rule {
  return (value) => {
    const number = numberOrNa(value);
    return number >= low && number <= high ? integer(Math.min(number, MAX_INTEGER)) : null;
  };
}

/** R's message for these states the range. */
function parameter(low: number, high: number): Rule {
  return (value, name) => {
    const stored = wholeNumber(low, high)(value, name);
    if (stored === null) throw new RError(`invalid '${name}' parameter, allowed ${low}...${high}`);
    return stored;
  };
}

function textOfLength(length: number): Rule {
  return (value) => (value.type === 'character' && value.length === length ? value : null);
}

/** NULL removes an option, which some allow. */
function removable(rule: Rule): Rule {
  return (value, name) => (value === NULL ? value : rule(value, name));
}

const flag = removable((value) => (value.type === 'logical' && value.length === 1 ? value : null));

const RULES: ReadonlyMap<string, Rule> = new Map(
  Object.entries<Rule>({
    'check.bounds': flag,
    contrasts: removable(textOfLength(2)),
    digits: parameter(0, MAX_DIGITS),
    echo: flag,
    error: (value) => (isFunction(value) ? new Call(value, []) : value),
    expressions: parameter(25, 500000),
    'keep.source': flag,
    'max.print': wholeNumber(1),
    nwarnings: wholeNumber(1),
    OutDec: textOfLength(1),
    showErrorCalls: flag,
    warn: wholeNumber(-Infinity),
    'warning.length': wholeNumber(100, 8170),
    warnPartialMatchArgs: flag,
    warnPartialMatchAttr: flag,
    warnPartialMatchDollar: flag,
    width: parameter(MIN_WIDTH, MAX_WIDTH),
  }),
);

export function storedOption(name: string, value: RValue): RValue {
  const rule = RULES.get(name);
  const stored = rule === undefined ? value : rule(value, name);
  if (stored === null) throw new RError(`invalid value for '${name}'`);
  return stored;
}
