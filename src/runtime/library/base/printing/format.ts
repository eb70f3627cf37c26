import { asStrings, flagOrNa, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { type NumberLayout, numberLayout } from '../../../numeric';
import { deparse } from '../../../syntax/deparse';
import { escapeString } from '../../../syntax/spelling/string-literal';
import { displayWidth, widestOf } from '../../../text';
import {
  type AtomicVector,
  claimed,
  integers,
  isAtomic,
  type List,
  NA,
  newArray,
  NULL,
  type Pairlist,
  RError,
  type RString,
  type RValue,
  string,
  strings,
  type StringVector,
  TRUE,
} from '../../../values';
import {
  choiceArgument,
  flagArgument,
  integerArgument,
  invalidArgument,
  stringArgument,
} from '../../support/arguments';
import { numericOption } from '../../support/options';
import { type Justification, justify, spaces } from '../../support/padding';
import { shapeOf } from '../text/text-vectors';
import { cellsOf, complexLayouts } from './cells';
import { applyMarks, type Marks, marksOf } from './number-marks';
import { environmentLabel, opaqueLabel } from './reference-text';
import { type CellStyle, decimalMark, MAX_DIGITS } from './settings';

const JUSTIFICATIONS = ['left', 'right', 'centre', 'none'] as const;
const MAX_NSMALL = 20;
/** The `scipen` that `scientific = FALSE` stands for. */
const STRONG_PENALTY = 310;

/** What `format()` passes on for each element of a list. */
const ELEMENT_ARGUMENTS = [
  ...['digits', 'nsmall', 'justify', 'width', 'na.encode', 'scientific', 'big.mark', 'big.interval'],
  ...['small.mark', 'small.interval', 'decimal.mark', 'zero.print', 'drop0trailing'],
];

function shapedLike(x: RValue, texts: readonly RString[]): StringVector {
  return strings(texts).withAttributes(shapeOf(x));
}

function penaltyOf(scientific: RValue, fallback: number): number {
  if (!isAtomic(scientific) || scientific.length !== 1 || scientific.type === 'character') {
    throw new RError("invalid 'scientific' parameter");
  }
  const value = numberOrNa(scientific);
  if (Number.isNaN(value)) return fallback;
  if (scientific.type !== 'logical') return Math.trunc(value);
  return value === 0 ? STRONG_PENALTY : -STRONG_PENALTY;
}

function styleOf(
  { r }: Invocation,
  digits: RValue,
  nsmall: RValue,
  scientific: RValue,
  mark: string,
): CellStyle {
  const significant =
    digits.type === 'NULL' ? numericOption(r, 'digits', 7) : integerArgument(digits, 'digits');
  if (significant < 1 || significant > MAX_DIGITS) {
    throw new RError(`invalid value ${significant} for 'digits' argument`);
  }
  const decimals = integerArgument(nsmall, 'nsmall');
  if (decimals < 0 || decimals > MAX_NSMALL) throw invalidArgument('nsmall');
  const scipen = penaltyOf(scientific, numericOption(r, 'scipen', 0));
  return {
    digits: significant,
    scipen,
    decimalMark: mark,
    nsmall: decimals,
    na: 'NA',
    quote: '',
    unquotedNa: 'NA',
  };
}

/** Pads strings so that they line up once `print()` has escaped them. */
function formatStrings(x: StringVector, minimum: number, side: Justification, encodeNa: boolean): RString[] {
  const texts = encodeNa ? x.data.map((text) => text ?? 'NA') : x.data;
  if (side === 'none') return texts;
  const widths = texts.map((text) => (text === null ? 0 : displayWidth(escapeString(text, ''))));
  const width = widths.reduce((a, b) => Math.max(a, b), minimum);
  return texts.map((text, i) =>
    text === null ? null : justify(text, width - widths[i] + displayWidth(text), side),
  );
}

function marksAmong({ r }: Invocation, x: RValue, trim: boolean, options: readonly RValue[]): Marks {
  const [big, bigInterval, small, smallInterval, decimal, zero, dropZeros] = options.slice(7);
  return marksOf(
    r,
    { big, bigInterval, small, smallInterval, decimal, zero, dropZeros },
    {
      inputDecimal: null,
      replaceZero: false,
      preserveWidth: trim ? 'individual' : 'common',
      isComplex: x.type === 'complex',
    },
  );
}

function formatNumbers(x: AtomicVector, style: CellStyle, trim: boolean, minimum: number): string[] {
  const cells = cellsOf(x, style);
  const width = Math.max(trim ? 0 : cells.width, minimum);
  const texts = newArray(x.length, '');
  for (let i = 0; i < x.length; i++) {
    const text = cells.text(i);
    texts[i] = claimed(spaces(width - text.length) + text);
  }
  return texts;
}

function formatList(c: Invocation, x: List | Pairlist, trim: RValue): RValue {
  const supplied = ELEMENT_ARGUMENTS.filter((name) => !c.isMissing(name));
  const values = [c.isMissing('trim') ? TRUE : trim, ...supplied.map((name) => c.force(name)), ...c.dots];
  const names = ['', 'trim', ...supplied, ...(c.dotNames ?? c.dots.map(() => ''))];
  const texts = x.data.map((element) => {
    const flat = element.type === 'list' ? c.r.call('unlist', [element]) : element;
    const formatter = flat.isObject && flat.type !== 'list' ? 'format' : 'format.default';
    const parts = asStrings(c.r.call(formatter, [flat, ...values], names)).data;
    return parts.length === 1 ? parts[0] : parts.map((part) => part ?? 'NA').join(', ');
  });
  return strings(texts).withAttr('names', x.attr('names'));
}

function formatDefault(c: Invocation, x: RValue, ...options: RValue[]): RValue {
  const [trim, digits, nsmall, side, width, encodeNa, scientific] = options;
  if (x.type === 'list' || x.type === 'pairlist') return formatList(c, x, trim);
  if (x.type === 'environment') return string(environmentLabel(x));
  if (x.type === 'symbol') return string(x.name);
  if (x.type === 'S4' || x.type === 'externalptr') return string(opaqueLabel(x));
  if (!isAtomic(x)) return strings(deparse(x));
  const minimum = width.type === 'NULL' || x.type === 'raw' ? 0 : integerArgument(width, 'width');
  if (x.type === 'character') {
    const justification = choiceArgument(side, JUSTIFICATIONS);
    const texts = formatStrings(x, minimum, justification, flagArgument(encodeNa, 'na.encode'));
    return shapedLike(x, texts);
  }
  const trims = flagArgument(trim, 'trim');
  const marks = marksAmong(c, x, trims, options);
  const style = styleOf(c, digits, nsmall, scientific, marks.decimal);
  return shapedLike(x, applyMarks(formatNumbers(x, style, trims, minimum), marks, c.warn));
}

function formatInfo(c: Invocation, x: RValue, digits: RValue, nsmall: RValue): RValue {
  if (!isAtomic(x)) throw new RError('atomic vector arguments only');
  const style = styleOf(c, digits, nsmall, NA, decimalMark(c.r));
  const fields = (layout: NumberLayout): number[] => [layout.width, layout.decimals, layout.exponentDigits];
  if (x.type === 'double') return integers(fields(numberLayout(x.data, style)));
  if (x.type === 'complex') return integers(complexLayouts(x.data, style).flatMap(fields));
  return integers([cellsOf(x, { ...style, unquotedNa: '' }).width]);
}

function encodeString(_c: Invocation, x: RValue, ...[width, quote, encodeNa, side]: RValue[]): RValue {
  const mark = stringArgument(quote, 'quote').slice(0, 1);
  const missingText = mark === '' ? '<NA>' : 'NA';
  const na = flagOrNa(encodeNa) === false ? null : missingText;
  const escaped = asStrings(x).data.map((text) => (text === null ? null : escapeString(text, mark)));
  const known = escaped.filter((text) => text !== null);
  const texts = escaped.map((text) => text ?? na);
  const wanted = width === NULL ? NaN : numberOrNa(width);
  if (wanted < 0) throw new RError("invalid 'width' value");
  const common = Number.isNaN(wanted) ? widestOf(known) : wanted;
  const justification = choiceArgument(side, JUSTIFICATIONS);
  const padded = texts.map((text) => (text === null ? null : justify(text, common, justification)));
  return strings(padded).withAttributes(x.attributes?.filter((name) => name !== 'class') ?? null);
}

export const formatting: Definition[] = [
  builtin(
    'format.default',
    'x, trim = FALSE, digits = NULL, nsmall = 0L, justify = c("left", "right", "centre", "none"), ' +
      'width = NULL, na.encode = TRUE, scientific = NA, big.mark = "", big.interval = 3L, small.mark = "", ' +
      'small.interval = 5L, decimal.mark = getOption("OutDec"), zero.print = NULL, drop0trailing = FALSE, ...',
    formatDefault,
    { inferred: ['justify', 'decimal.mark'] },
  ),
  builtin('format.info', 'x, digits = NULL, nsmall = 0L', formatInfo),
  builtin('.encodeString', 'x, width, quote, na.encode, justify', encodeString),
];
