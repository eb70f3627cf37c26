// The marks that `prettyNum()` puts into numbers that are already text.
import { asStrings, flagOrNa } from '../../../coercion';
import { builtin, type Definition, type Interpreter, type Invocation } from '../../../eval/native';
import { textToDouble } from '../../../numeric';
import { displayWidth, widestOf } from '../../../text';
import { MISSING, type RString, type RValue, strings, type Warn } from '../../../values';
import { choiceArgument, flagArgument, integerArgument, stringArgument } from '../../support/arguments';
import { justify, spaces } from '../../support/padding';
import { decimalMark } from './settings';

export const PRESERVE_WIDTH = ['common', 'individual', 'none'] as const;

export interface Marks {
  readonly big: string;
  readonly bigInterval: number;
  readonly small: string;
  readonly smallInterval: number;
  readonly decimal: string;
  /** The decimal mark of the text as it arrives. */
  readonly inputDecimal: string;
  readonly zero: string | null;
  /** Whether `zero` takes the place of the whole text, or only of as much as it needs. */
  readonly replaceZero: boolean;
  readonly dropZeros: boolean;
  readonly preserveWidth: (typeof PRESERVE_WIDTH)[number];
  readonly isComplex: boolean;
}

function zeroArgument(zero: RValue): string | null {
  if (zero.type === 'NULL') return null;
  if (zero.type === 'logical') return flagArgument(zero, 'zero.print') ? '0' : ' ';
  return stringArgument(zero, 'zero.print');
}

/** The formals that `format()`, `formatC()` and `prettyNum()` have in common. */
export interface MarkArguments {
  readonly big: RValue;
  readonly bigInterval: RValue;
  readonly small: RValue;
  readonly smallInterval: RValue;
  /** `MISSING` stands for the option `OutDec`. */
  readonly decimal: RValue;
  readonly zero: RValue;
  readonly dropZeros: RValue;
}

/** How one of those functions treats the texts, which is not the same for all. */
type Treatment = Pick<Marks, 'replaceZero' | 'preserveWidth' | 'isComplex'> & {
  /** Null if it is the decimal mark that is wanted. */
  readonly inputDecimal: string | null;
};

export function marksOf(r: Interpreter, given: MarkArguments, treatment: Treatment): Marks {
  const decimal = given.decimal === MISSING ? decimalMark(r) : stringArgument(given.decimal, 'decimal.mark');
  return {
    big: stringArgument(given.big, 'big.mark'),
    bigInterval: integerArgument(given.bigInterval, 'big.interval'),
    small: stringArgument(given.small, 'small.mark'),
    smallInterval: integerArgument(given.smallInterval, 'small.interval'),
    decimal,
    inputDecimal: treatment.inputDecimal ?? decimal,
    zero: zeroArgument(given.zero),
    replaceZero: treatment.replaceZero,
    dropZeros: flagArgument(given.dropZeros, 'drop0trailing'),
    preserveWidth: treatment.preserveWidth,
    isComplex: treatment.isComplex,
  };
}

/** `digits` in groups of `size`, the first of which has `first` digits. */
function grouped(digits: string, mark: string, size: number, first: number): string {
  if (size <= 0) return digits;
  let text = digits.slice(0, first);
  for (let i = first; i < digits.length; i += size) text += mark + digits.slice(i, i + size);
  return text;
}

function markWhole(whole: string, { big, bigInterval }: Marks): string {
  if (big === '') return whole;
  return whole.replace(/\d+/g, (run) =>
    grouped(run, big, bigInterval, run.length % bigInterval || bigInterval),
  );
}

function markFraction(fraction: string, { small, smallInterval, dropZeros }: Marks): string {
  const kept = dropZeros ? fraction.replace(/(e[+-]0+|^(\d*?)0+)( *)$/, '$2$3') : fraction;
  return small === ''
    ? kept
    : kept.replace(/^\d+/, (run) => grouped(run, small, smallInterval, smallInterval));
}

function markNumber(text: string, marks: Marks): string {
  const point = marks.inputDecimal === '' ? -1 : text.indexOf(marks.inputDecimal);
  if (point < 0) return markWhole(text, marks);
  const fraction = markFraction(text.slice(point + marks.inputDecimal.length), marks);
  const needsPoint = !marks.dropZeros || /^\d/.test(fraction);
  return markWhole(text.slice(0, point), marks) + (needsPoint ? marks.decimal : '') + fraction;
}

const COMPLEX_PARTS = /^(.*\d)([+-])( *\d.*)i$/;

function markComplex(text: string, marks: Marks): string {
  const parts = COMPLEX_PARTS.exec(text);
  if (parts === null) return markNumber(text, marks);
  return `${markNumber(parts[1], marks)}${parts[2]}${markNumber(parts[3], marks)}i`;
}

function zeroText(text: string, zero: string, marks: Marks, warn: Warn): string {
  if (marks.replaceZero) return zero;
  if (zero.length > text.length) {
    warn("'zero.print' is truncated to fit into formatted zeros; consider 'replace=TRUE'");
  }
  const start = Math.max(0, Math.min(text.indexOf('0'), text.length - zero.length));
  return (spaces(start) + zero).padEnd(text.length).slice(0, text.length);
}

function keepWidths(marked: string[], texts: readonly string[], marks: Marks): string[] {
  const growth = marked.map((text, i) => displayWidth(text) - displayWidth(texts[i]));
  if (marks.preserveWidth === 'none' || growth.every((amount) => amount <= 0)) return marked;
  if (marks.preserveWidth === 'individual') {
    return marked.map((text, i) => text.slice(Math.max(0, Math.min(growth[i], text.search(/[^ ]/)))));
  }
  const width = widestOf(marked);
  return marked.map((text) => justify(text, width, 'right'));
}

export function applyMarks(texts: string[], marks: Marks, warn: Warn): string[] {
  const { big, small, decimal, inputDecimal, zero } = marks;
  if (big === '' && small === '' && decimal === inputDecimal && zero === null && !marks.dropZeros)
    return texts;
  if (big !== '' && big === decimal) {
    warn(`'big.mark' and 'decimal.mark' are both '${big}', which could be confusing`);
  }
  const marked = texts.map((text) => {
    const isZero = zero !== null && textToDouble(text.replace(inputDecimal, '.')) === 0;
    if (isZero) return zeroText(text, zero, marks, warn);
    return marks.isComplex ? markComplex(text, marks) : markNumber(text, marks);
  });
  return keepWidths(marked, texts, marks);
}

function unmarkedTexts(c: Invocation, x: RValue): readonly RString[] {
  if (x.type === 'character') return x.data;
  const format = c.r.findFunction('format', c.r.baseNamespace) ?? x;
  const names = ['', '', ...(c.dotNames ?? [])];
  const formatted = c.r.call('sapply', [x, format, ...c.dots], c.dotNames && names);
  return asStrings(formatted).data;
}

function prettyNum(c: Invocation, x: RValue, ...options: RValue[]): RValue {
  const [big, bigInterval, small, smallInterval, decimal, inputDecimal] = options;
  const [preserveWidth, zero, replaceZero, dropZeros, isComplex] = options.slice(6);
  const texts = unmarkedTexts(c, x).map((text) => text ?? 'NA');
  const widths = choiceArgument(preserveWidth, PRESERVE_WIDTH);
  const isText = x.type === 'character';
  const marks = marksOf(
    c.r,
    { big, bigInterval, small, smallInterval, decimal, zero, dropZeros },
    {
      inputDecimal: isText ? stringArgument(inputDecimal, 'input.d.mark') : decimalMark(c.r),
      replaceZero: flagArgument(replaceZero, 'replace.zero'),
      // Numbers were formatted one by one, so they have no common width to preserve.
      preserveWidth: isText ? widths : 'none',
      isComplex: flagOrNa(isComplex) ?? texts.some((text) => COMPLEX_PARTS.test(text)),
    },
  );
  const result = strings(applyMarks(texts, marks, c.warn));
  return result.withAttributes(x.attributes?.filter((name) => name !== 'class') ?? null);
}

export const numberMarks: Definition[] = [
  builtin(
    'prettyNum',
    'x, big.mark = "", big.interval = 3L, small.mark = "", small.interval = 5L, ' +
      'decimal.mark = getOption("OutDec"), input.d.mark = decimal.mark, ' +
      'preserve.width = c("common", "individual", "none"), zero.print = NULL, replace.zero = FALSE, ' +
      'drop0trailing = FALSE, is.cmplx = NA, ...',
    prettyNum,
  ),
];
