// `c()` and `unlist()`.
import { asIntegers, coerce, commonType, flagOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation, primitive } from '../../../eval/native';
import { integerToDouble, NA_INTEGER } from '../../../numeric';
import {
  type AnyVector,
  type ArgumentNames,
  BULK_LENGTH,
  claimHeap,
  DoubleVector,
  integers,
  IntegerVector,
  isAtomic,
  isListLike,
  isNumeric,
  isVector,
  levelsOf,
  list,
  LogicalVector,
  namesOf,
  newIntegers,
  newVector,
  NULL,
  type NumericVector,
  type RString,
  type RValue,
  scratchDoubles,
  scratchIntegers,
  type Storage,
  string,
  strings,
  type Vector,
  type VectorType,
  withNames,
} from '../../../values';
import { appendedInRoom, isAppend, noteAppend } from './appending';
import { combinedNames } from './combine-names';

/** What a first look at the values finds. */
class Survey {
  /** The vectors whose elements are joined, and the other values, each of which is one element. */
  readonly pieces: RValue[] = [];
  type: VectorType | null = null;
  length = 0;
  hasNames = false;

  add(values: readonly RValue[], recursive: boolean): this {
    for (const value of values) {
      if (value.type === 'NULL') continue;
      if (!isVector(value)) {
        this.addPiece(value, 'list', 1);
        continue;
      }
      if (value.attributes !== null && namesOf(value) !== null) this.hasNames = true;
      if (recursive && isListLike(value)) this.add(value.data, true);
      else this.addPiece(value, value.type, value.length);
    }
    return this;
  }

  private addPiece(piece: RValue, type: VectorType, length: number): void {
    if (type !== this.type) this.type = commonType(this.type ?? type, type);
    this.length += length;
    this.pieces.push(piece);
  }
}

function joinDoubles(pieces: readonly NumericVector[], length: number): DoubleVector {
  const data = scratchDoubles(length);
  let end = 0;
  for (const piece of pieces) {
    if (piece.type !== 'double')
      for (let i = 0; i < piece.length; i++) data[end + i] = integerToDouble(piece.at(i));
    else if (piece.length > BULK_LENGTH) data.set(piece.data, end);
    else for (let i = 0; i < piece.length; i++) data[end + i] = piece.at(i);
    end += piece.length;
  }
  return new DoubleVector(data);
}

function joinIntegers(pieces: readonly NumericVector[], result: NumericVector): Vector {
  const { data } = result;
  let end = 0;
  for (const piece of pieces) {
    if (piece.length > BULK_LENGTH) data.set(piece.data, end);
    else for (let i = 0; i < piece.length; i++) data[end + i] = piece.at(i);
    end += piece.length;
  }
  return result;
}

function elementsOf(piece: RValue, type: VectorType): Storage<unknown> {
  return isVector(piece) ? (piece.type === type ? piece : coerce(piece, type)).data : [piece];
}

const FEW_PIECES = 8;
const LONGEST_CONCATENATED = 2 ** 24;

/** Whether to leave the work to `concat`, which copies in blocks and takes each piece as an argument. */
function areFewAndLong(pieces: readonly RValue[], length: number): boolean {
  return pieces.length <= FEW_PIECES && length > BULK_LENGTH && length < LONGEST_CONCATENATED;
}

function join({ pieces, length }: Survey, type: VectorType): Vector {
  if (type === 'double') return joinDoubles(pieces as NumericVector[], length);
  if ((type === 'character' || type === 'list') && areFewAndLong(pieces, length)) {
    claimHeap(8 * length);
    const elements = ([] as unknown[]).concat(...pieces.map((piece) => elementsOf(piece, type)));
    return type === 'list' ? list(elements as RValue[]) : strings(elements as RString[]);
  }
  const result = newVector(type, length);
  if (result.type === 'integer' || result.type === 'logical')
    return joinIntegers(pieces as NumericVector[], result);
  const { data } = result as AnyVector;
  let end = 0;
  for (const piece of pieces) {
    const elements = elementsOf(piece, type);
    for (let i = 0; i < elements.length; i++) data[end++] = elements[i];
  }
  return result;
}

/** What `c()` gives without dispatch, for arguments with these `tags`. */
export function combine(
  values: readonly RValue[],
  tags: readonly RString[] | null = null,
  recursive = false,
  useNames = true,
): Vector | typeof NULL {
  const survey = new Survey().add(values, recursive);
  if (survey.type === null) return NULL;
  const result = join(survey, survey.type);
  const isNamed = useNames && survey.length > 0 && (tags !== null || survey.hasNames);
  return isNamed ? withNames(result, combinedNames(values, tags, recursive)) : result;
}

/** Bare numbers, which need no survey. Undefined for anything else. */
function combineNumbers(values: readonly RValue[]): Vector | undefined {
  let length = 0;
  let type: NumericVector['type'] = 'logical';
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    if (!isNumeric(x) || x.attributes !== null) return undefined;
    if (x.type === 'double' || type === 'logical') type = x.type;
    length += x.length;
  }
  const pieces = values as readonly NumericVector[];
  if (type === 'double') return joinDoubles(pieces, length);
  const store = scratchIntegers(length);
  return joinIntegers(pieces, type === 'integer' ? new IntegerVector(store) : new LogicalVector(store));
}

function combineUnnamed(c: Invocation): RValue {
  const { dots } = c;
  const isAppending = dots.length === 2 && isAppend(dots[0], dots[1]);
  const longer = isAppending ? appendedInRoom(dots[0] as NumericVector, dots[1] as NumericVector) : undefined;
  if (longer !== undefined) return longer;
  const numbers = dots.length === 0 ? undefined : combineNumbers(dots);
  if (numbers === undefined) return combine(dots);
  if (isAppending) noteAppend(dots[0] as NumericVector, numbers as NumericVector);
  for (let i = 0; i < dots.length; i++) c.release(i, dots[i]);
  return c.temporary(numbers);
}

function combineArguments(c: Invocation): RValue {
  const { dots, dotNames } = c;
  if (dotNames === null) return combineUnnamed(c);
  const isPlain = !dotNames.includes('recursive') && !dotNames.includes('use.names') && !dots.includes(NULL);
  if (isPlain) return combine(dots, dotNames);
  const option = (name: string): boolean | null => flagOrNa(dots[dotNames.indexOf(name)] ?? NULL);
  // The name of a NULL goes with it.
  const isValue = (_: unknown, i: number): boolean =>
    dots[i] !== NULL && dotNames[i] !== 'recursive' && dotNames[i] !== 'use.names';
  const tags: ArgumentNames = dotNames.filter(isValue);
  const hasTags = tags.some((tag) => tag !== '');
  return combine(
    dots.filter(isValue),
    hasTags ? tags : null,
    option('recursive') ?? false,
    option('use.names') ?? true,
  );
}

/** Adds the leaves of a list to `found` up to the first that is no factor, and tells whether all are. */
function collectFactors(values: readonly RValue[], recursive: boolean, found: RValue[]): boolean {
  return values.every((value) => {
    if (recursive && isListLike(value)) return collectFactors(value.data, true, found);
    found.push(value);
    return value.inherits('factor');
  });
}

/** One factor with the levels of all, in order of appearance. */
function joinFactors(factors: readonly RValue[], joined: Vector): RValue {
  const codes = new Map<RString, number>();
  const data = newIntegers(joined.length);
  let end = 0;
  for (const factor of factors) {
    const recoded = (levelsOf(factor) ?? []).map((level) => {
      if (!codes.has(level)) codes.set(level, codes.size + 1);
      return codes.get(level);
    });
    for (const code of asIntegers(factor).data) data[end++] = recoded[code - 1] ?? NA_INTEGER;
  }
  const levels = strings([...codes.keys()]);
  return integers(data).withAttrs({ levels, names: joined.attr('names'), class: string('factor') });
}

export function unlist(x: RValue, recursive = true, useNames = true): RValue {
  if (!isListLike(x) || x.type === 'expression') return x;
  const names = useNames ? namesOf(x) : null;
  const numbers = names === null && x.length > 0 ? combineNumbers(x.data) : undefined;
  if (numbers !== undefined) return numbers;
  const joined = combine(x.data, names, recursive, useNames);
  const factors: RValue[] = [];
  const isFactor = isAtomic(joined) && collectFactors(x.data, recursive, factors);
  return isFactor ? joinFactors(factors, joined) : joined;
}

export const combining: Definition[] = [
  primitive('c', '...', combineArguments, { dispatch: 'first' }),
  builtin(
    'unlist',
    'x, recursive = TRUE, use.names = TRUE',
    (_c, x, recursive, useNames) => unlist(x, flagOrNa(recursive) ?? true, flagOrNa(useNames) ?? true),
    { dispatch: 'first' },
  ),
];
