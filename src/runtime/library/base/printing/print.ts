import { numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { argumentNames, type Environment, isAtomic, RError, type RValue } from '../../../values';
import { flagArgument } from '../../support/arguments';
import { type Forwarded, Printer } from './printer';
import { defaultSettings, digitsArgument, MAX_WIDTH, MIN_WIDTH, type PrintSettings } from './settings';
import { vectorText } from './vector-text';

const PARAMETERS = ['digits', 'quote', 'na.print', 'print.gap', 'right', 'max', 'width', 'useSource'];

function countOr(value: RValue, fallback: number, complaint: string, min = 0, max = Infinity): number {
  if (value.type === 'NULL') return fallback;
  const count = Math.trunc(numberOrNa(value));
  if (count >= min && count <= max) return count;
  throw new RError(complaint);
}

function naPrintArgument(naPrint: RValue): string | null {
  if (naPrint.type === 'NULL') return null;
  if (naPrint.type !== 'character' || naPrint.length !== 1)
    throw new RError("invalid 'na.print' specification");
  return naPrint.at(0) ?? 'NA';
}

function settingsFrom(c: Invocation, parameters: readonly RValue[]): PrintSettings {
  const [digits, quote, naPrint, gap, right, max, width, useSource] = parameters;
  const defaults = defaultSettings(c.r);
  const na = naPrintArgument(naPrint);
  return {
    digits: digitsArgument(digits, defaults.digits),
    scipen: defaults.scipen,
    decimalMark: defaults.decimalMark,
    nsmall: defaults.nsmall,
    na: na ?? defaults.na,
    quote: flagArgument(quote, 'quote') ? '"' : '',
    unquotedNa: na ?? defaults.unquotedNa,
    width: countOr(width, defaults.width, 'invalid printing width', MIN_WIDTH, MAX_WIDTH),
    max: countOr(max, defaults.max, "invalid 'max' argument"),
    gap: countOr(gap, defaults.gap, "'gap' must be non-negative integer"),
    right: flagArgument(right, 'right'),
    useSource: flagArgument(useSource, 'useSource'),
    cutoff: defaults.cutoff,
  };
}

function suppliedArguments(c: Invocation, parameters: readonly RValue[]): Forwarded {
  const names = PARAMETERS.filter((name) => !c.isMissing(name));
  return {
    values: [...names.map((name) => parameters[PARAMETERS.indexOf(name)]), ...c.dots],
    names: argumentNames([...names, ...(c.dotNames ?? c.dots.map(() => ''))]),
  };
}

function printDefault(c: Invocation, x: RValue, ...parameters: RValue[]): RValue {
  if (isAtomic(x) && x.attributes === null) {
    // It holds nothing that a method could be called for.
    c.r.write(vectorText(x, settingsFrom(c, parameters)));
    return x;
  }
  const forwarded = suppliedArguments(c, parameters);
  if (x.isS4 && x.isObject && c.r.state.s4 !== null && forwarded.values.length === 0)
    c.r.call('show', [x], null, c.r.get(c.r.namespaces, 'methods') as Environment);
  else new Printer(c.r, settingsFrom(c, parameters), c.env, forwarded).print(x);
  return x;
}

export const print: Definition[] = [
  builtin(
    'print.default',
    'x, digits = NULL, quote = TRUE, na.print = NULL, print.gap = NULL, right = FALSE, max = NULL, ' +
      'width = NULL, useSource = TRUE, ...',
    printDefault,
    { visibility: 'invisible' },
  ),
];
