// `as.vector()` and the conversions to each basic type.
import { asStrings, coerce, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Interpreter, type Invocation, primitive } from '../../../eval/native';
import { doubleToText, isNaReal } from '../../../numeric';
import {
  type AtomicType,
  DOTS,
  expression,
  isAtomic,
  isFunction,
  isVector,
  lengthOf,
  levelsOf,
  type List,
  MISSING,
  namesOf,
  NULL,
  pairlist,
  RError,
  type RValue,
  strings,
  type StringVector,
  symbol,
  type Warn,
  withNames,
} from '../../../values';
import { invalidArgument, stringArgument } from '../../support/arguments';
import { pick } from '../../support/selection';
import { vectorTypeOf } from './construction';

/** `as.character(x)` without dispatch. Unlike `asStrings`, it follows the `scipen` option. */
export function asCharacter(r: Interpreter, x: RValue): StringVector {
  const scipen = x.type === 'double' ? numberOrNa(r.option('scipen') ?? NULL) : 0;
  if (x.type !== 'double' || !scipen) return asStrings(x).withAttributes(null);
  return strings(Array.from(x.data, (value) => (isNaReal(value) ? null : doubleToText(value, 15, scipen))));
}

/** The label of each element of a factor. */
export function factorLabels(x: RValue): StringVector {
  const levels = levelsOf(x);
  if (x.type !== 'integer' || levels === null) throw new RError('malformed factor');
  const indices = x.data.map((code) => Math.max(code, 0) - 1);
  return pick(strings(levels), indices);
}

const NOT_A_VECTOR = 'no method for coercing this S4 class to a vector';

function asAtomic(c: Invocation, x: RValue, type: AtomicType): RValue {
  if (x.type === 'S4' && type === 'character') throw new RError(NOT_A_VECTOR);
  const value = x.type === 'S4' ? (x.attr('.Data') ?? x) : x;
  // R blames the enclosing function for a primitive's coercion.
  const warn: Warn = (message) => c.r.warn(message, c.r.currentCall);
  return type === 'character' ? asCharacter(c.r, value) : coerce(value, type, warn).withAttributes(null);
}

function asSymbol(x: RValue): RValue {
  if (x.type === 'symbol') return x;
  if (x.type === 'language' || x.type === 'expression')
    throw new RError(
      `'${x.type === 'language' ? x.type : 'list'}' object cannot be coerced to type 'symbol'`,
    );
  if (!isAtomic(x) || x.length === 0) {
    throw new RError(`invalid type/length (symbol/${lengthOf(x)}) in vector allocation`);
  }
  const name = asStrings(x).at(0) ?? 'NA';
  if (name === '') throw new RError('attempt to use zero-length variable name');
  return symbol(name);
}

function asPairlist(x: RValue): RValue {
  if (x.type === 'language') return x;
  const elements = coerce(x, 'list');
  if (elements.length === 0) return NULL;
  const names = namesOf(x)?.some((name) => name !== '') ? namesOf(x) : null;
  const result = pairlist(elements.data, names);
  return x.type === 'list'
    ? result.withAttributes(x.attributes).withAttr('names', result.attr('names'))
    : result;
}

function asList(x: RValue): List {
  if (x.type === 'environment') throw new RError('environments cannot be coerced to other types');
  if (isFunction(x)) {
    throw new RError(`cannot coerce type '${x.type}' to vector of type 'list'`);
  }
  return isAtomic(x) ? withNames(coerce(x.withAttributes(null), 'list'), namesOf(x)) : coerce(x, 'list');
}

/** `as.list()` of what is not a list yet: it keeps only the names. */
function plainList(x: RValue): RValue {
  if (x.type === 'S4') throw new RError(NOT_A_VECTOR);
  return withNames(asList(x).withAttributes(null), namesOf(x));
}

function asExpression(x: RValue): RValue {
  if (x.type === 'list' || x.type === 'expression') return coerce(x, 'expression');
  return isAtomic(x) ? coerce(x, 'expression').withAttributes(null) : expression([x]);
}

function asAnyVector(x: RValue): RValue {
  if (isAtomic(x)) return (x.inherits('factor') ? factorLabels(x) : x).withAttributes(null);
  if (isVector(x) || x.type === 'NULL' || x.type === 'symbol' || x.type === 'language') return x;
  throw new RError(`cannot coerce type '${x.type}' to vector of type 'any'`);
}

function asVector(c: Invocation, x: RValue, mode: string): RValue {
  if (mode === 'any') return asAnyVector(x);
  if (mode === 'symbol' || mode === 'name') return asSymbol(x);
  const type = vectorTypeOf(mode);
  if (type === null) throw invalidArgument('mode');
  if (type === 'list') return asList(x);
  if (type === 'pairlist') return asPairlist(x);
  return type === 'expression' ? asExpression(x) : asAtomic(c, x, type);
}

/** `storage.mode(x) <- mode`, which keeps the attributes. */
function withStorageMode(x: RValue, mode: string, warn: Warn): RValue {
  if (mode === 'real' || mode === 'single') {
    throw new RError(`use of 'storage.mode(x) <- "${mode}"' is defunct: use 'storage.mode(x) <- "double"'`);
  }
  if (x.type === mode) return x;
  const type = vectorTypeOf(mode);
  if (type === null) throw new RError('invalid value');
  if (x.inherits('factor')) throw new RError('invalid to change the storage mode of a factor');
  return coerce(x, type, warn);
}

const ATOMIC_TYPES: readonly AtomicType[] = ['logical', 'integer', 'double', 'complex', 'character'];

/** The empty symbol is also a value, as in `as.character(formals(f)$x)`. */
const isLeftOut = (c: Invocation, x: RValue): boolean =>
  x === MISSING && c.call.args.every((arg) => arg === DOTS);

export const conversion: Definition[] = [
  ...ATOMIC_TYPES.map((type) =>
    primitive(`as.${type}`, 'x, ...', (c, x) => asAtomic(c, isLeftOut(c, x) ? NULL : x, type), {
      dispatch: 'first',
      optional: ['x'],
    }),
  ),
  primitive('as.raw', 'x', (c, x) => asAtomic(c, x, 'raw'), { dispatch: 'first' }),
  builtin('as.vector', 'x, mode = "any"', (c, x, mode) => asVector(c, x, stringArgument(mode, 'mode')), {
    dispatch: 'first',
  }),
  builtin('as.symbol', 'x', (_c, x) => asSymbol(x)),
  builtin('as.pairlist', 'x', (_c, x) => asPairlist(x)),
  builtin('as.character.default', 'x, ...', (c, x) => asCharacter(c.r, x)),
  builtin('as.list.default', 'x, ...', (_c, x) => (x.type === 'list' ? x : plainList(x))),
  primitive(
    'storage.mode<-',
    'x, value',
    (c, x, value) => {
      if (value.type !== 'character' || value.length !== 1 || !value.at(0)) {
        throw new RError("'value' must be non-null character string");
      }
      return withStorageMode(x, stringArgument(value, 'value'), c.warn);
    },
    { positional: true },
  ),
];
