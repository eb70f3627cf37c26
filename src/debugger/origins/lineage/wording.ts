// The words for what code did to a value.
import { backtickIfNeeded } from '../../../runtime/syntax/spelling/names';
import { type Attributes, isAtomic, isCode, type RValue } from '../../../runtime/values';
import { shorten } from '../../inspection/values/code-text';
import { elementText } from '../../inspection/values/elements';
import { flawOf } from '../parts/flaws';
import type { Path } from '../parts/paths';
import type { Note } from './lineage';
import type { Site } from './site';

const READER = /^(?:\w+::)?(?:f?read|scan\(|load\()/;
const JOIN = /^(?:\w+::)?(?:merge|\w+_join)\(/;

export const nameOf = (site: Site | null): string => site?.name ?? 'R';

export const scalarText = (x: RValue): string => (isAtomic(x) ? elementText(x, 0, 30) : x.type);

/** The code of an operand of the user's. A pipe's input has none that is short. */
function operandCode(operand: Site | null | undefined, call: Site | null): string | null {
  if (!operand || operand === call || operand.position.role === 'stage') return null;
  const code = shorten(operand.position.text.replace(/\s+/g, ' '), 40);
  return operand.isOperation && !/^[$[@]/.test(operand.callee ?? '') ? `(${code})` : code;
}

/** An element of an input that held a flaw. */
export interface Cause {
  readonly operand: Site | null | undefined;
  readonly outline: Outline;
  readonly index: number;
  readonly element: RValue;
  /** How many other flaws bear on the result too. */
  readonly others: number;
}

export const amongOthers = (others: number): string => (others > 0 ? `, the first of ${others + 1}` : '');

export function causeNote(
  site: Site | null,
  value: RValue,
  { operand, outline, index, element, others }: Cause,
): Note {
  const code = operandCode(operand, site);
  const reason =
    code === null ? `the input of ${nameOf(site)} holds` : `${partText(code, outline, [index])} is`;
  const text = `${scalarText(value)} because ${reason} ${scalarText(element)}${amongOthers(others)}`;
  return { site, text, kind: code === null ? 'hint' : 'cause' };
}

/** For the code that made a value. `inputs` are the elements that a flaw was made from. */
export function makingText(
  site: Site | null,
  value: RValue,
  inputs: readonly RValue[] = [],
  name = nameOf(site),
): string {
  if (site !== null && !isCode(site.expr)) return 'Written here';
  if (site?.callee === 'function') return 'Defined here';
  if (flawOf(value) === null) return `${READER.test(name) ? 'Read in' : 'Computed'} by ${name}`;
  if (JOIN.test(name) && flawOf(value) === 'NA')
    return `${name} finds no match for this row, and fills in NA`;
  const areInSight = site?.expr.type === 'language' && !site.expr.args.some(isCode);
  const from = inputs.length === 0 || areInSight ? '' : ` from ${inputs.map(scalarText).join(' and ')}`;
  return `${name} makes this ${scalarText(value)}${from}`;
}

/** As much of a value as it takes to name its parts. */
export interface Outline {
  readonly type: RValue['type'];
  readonly length: number;
  readonly attributes: Attributes | null;
}

/** Such as `d$price[3]`, for a part of what `code` stands for. */
export function partText(code: string, { type, length, attributes }: Outline, [key, inner]: Path): string {
  if (typeof key !== 'number' || (length === 1 && type !== 'list')) return code;
  const [rows, columns] = attributes?.dim?.length === 2 ? attributes.dim : [];
  if (columns !== undefined) return `${code}[${(key % rows) + 1}, ${Math.floor(key / rows) + 1}]`;
  if (type !== 'list') return `${code}[${key + 1}]`;
  const names = attributes?.get('names');
  const name = names?.type === 'character' ? names.at(key) : null;
  const row =
    typeof inner === 'number' && attributes?.classes?.includes('data.frame') ? `[${inner + 1}]` : '';
  return (name ? `${code}$${backtickIfNeeded(name)}` : `${code}[[${key + 1}]]`) + row;
}

export const MADE_TEXT = 'Turned into text here, by being put in one vector with text';

/** Whether an element is text, though it came from a vector of this other type. */
export function isMadeText(value: RValue, type: RValue['type'] = 'character'): boolean {
  return value.type === 'character' && type !== 'character' && flawOf(value) === null;
}
