// Sets a plotmath expression on one line: scripts are raised and lowered, and fractions get a slash.
import { asStrings } from '../../../coercion';
import { type Call, isAtomic, type RValue } from '../../../values';
import type { Label, Run } from './labels';
import {
  ACCENTS,
  INFIX_OPERATORS,
  LARGE_OPERATORS,
  lookUp,
  PREFIX_OPERATORS,
  symbolText,
} from './math-symbols';

type Style = Omit<Run, 'text'>;
/** A string stands for itself. */
type Part = RValue | string;

const SUPERSCRIPT = 0.4;
const SUBSCRIPT = -0.2;

const STYLES: Readonly<Record<string, Partial<Style>>> = {
  plain: { isBold: false, isItalic: false },
  bold: { isBold: true, isItalic: false },
  italic: { isBold: false, isItalic: true },
  bolditalic: { isBold: true, isItalic: true },
  displaystyle: { scale: 1 },
  textstyle: { scale: 1 },
  scriptstyle: { scale: 0.7 },
  scriptscriptstyle: { scale: 0.5 },
};

function commaList(args: readonly RValue[]): Part[] {
  return args.flatMap((arg, i) => (i === 0 ? [arg] : [', ', arg]));
}

function grouped(expr: RValue): Part[] {
  const isCompound = expr.type === 'language' && lookUp(INFIX_OPERATORS, expr.name ?? '') !== undefined;
  return isCompound ? ['(', expr, ')'] : [expr];
}

/** The parts of a call that all keep its style. */
function partsOf({ fn, name, args }: Call): readonly Part[] {
  const [first, second, third] = args;
  const operator = lookUp(args.length === 1 ? PREFIX_OPERATORS : INFIX_OPERATORS, name ?? '');
  if (operator !== undefined && args.length === 1) return [operator, first];
  if (operator !== undefined && args.length === 2) return [first, operator, second];
  if (name === 'paste' || name === '{') return args;
  if (name === 'list') return commaList(args);
  switch (`${name}/${args.length}`) {
    case '(/1':
      return ['(', first, ')'];
    case 'abs/1':
      return ['|', first, '|'];
    case 'sqrt/1':
      return ['√', ...grouped(first)];
    case 'frac/2':
    case 'over/2':
      return [...grouped(first), '/', ...grouped(second)];
    case 'atop/2':
      return [first, ' ', second];
    case 'group/3':
    case 'bgroup/3':
      return [first, second, third];
    default:
      return [fn, '(', ...commaList(args), ')'];
  }
}

function script(parts: readonly Part[], style: Style, rise: number): Run[] {
  return runsOf(parts, { ...style, scale: style.scale * 0.7, rise: style.rise + rise * style.scale });
}

function replaceEach(runs: readonly Run[], replacement: string): Run[] {
  return runs.map((run) => ({ ...run, text: run.text.replace(/./gu, replacement) }));
}

function callRuns(call: Call, style: Style): Run[] {
  const name = call.name ?? '';
  const [body, rest] = [call.args.slice(0, 1), call.args.slice(1)];
  if (name === '^') return [...runsOf(body, style), ...script(rest, style, SUPERSCRIPT)];
  if (name === '[') return [...runsOf(body, style), ...script(commaList(rest), style, SUBSCRIPT)];
  if (name === 'phantom') return replaceEach(runsOf(body, style), '\u2002');
  const change = lookUp(STYLES, name);
  if (change !== undefined) return runsOf(body, { ...style, ...change });
  const accent = lookUp(ACCENTS, name);
  if (accent !== undefined) return replaceEach(runsOf(body, style), `$&${accent}`);
  const operator = lookUp(LARGE_OPERATORS, name);
  if (operator === undefined) return runsOf(partsOf(call), style);
  return [
    ...runsOf([operator], style),
    ...script(rest.slice(0, 1), style, SUBSCRIPT),
    ...script(rest.slice(1), style, SUPERSCRIPT),
    ...runsOf([' ', ...body], style),
  ];
}

function runsOf(parts: readonly Part[], style: Style): Run[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string') return [{ ...style, text: part }];
    if (part.type === 'language') return callRuns(part, style);
    if (part.type === 'symbol') return [{ ...style, text: symbolText(part.name) }];
    return isAtomic(part) && part.length > 0 ? [{ ...style, text: asStrings(part).at(0) ?? 'NA' }] : [];
  });
}

export function mathLabel(expr: RValue): Label {
  const style = { scale: 1, rise: 0, ...STYLES.plain };
  const isStacked = expr.type === 'language' && expr.name === 'atop';
  return (isStacked ? expr.args : [expr]).map((line) => runsOf([line], style));
}
