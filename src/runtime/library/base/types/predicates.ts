// Questions about the type of a value.
import { builtin, type Definition, primitive } from '../../../eval/native';
import {
  dimOf,
  isAtomic,
  isCode,
  isFunction,
  isListLike,
  isVector,
  logical,
  RError,
  type RValue,
  string,
} from '../../../values';
import { stringArgument } from '../../support/arguments';

type Test = (x: RValue) => boolean;

const isNumber: Test = (x) => (x.type === 'double' || x.type === 'integer') && !x.inherits('factor');

const TESTS: Readonly<Record<string, Test>> = {
  'is.null': (x) => x.type === 'NULL',
  'is.logical': (x) => x.type === 'logical',
  'is.integer': (x) => x.type === 'integer' && !x.inherits('factor'),
  'is.double': (x) => x.type === 'double',
  'is.complex': (x) => x.type === 'complex',
  'is.character': (x) => x.type === 'character',
  'is.raw': (x) => x.type === 'raw',
  'is.symbol': (x) => x.type === 'symbol',
  'is.environment': (x) => (x.type === 'S4' ? x.attr('.xData') : x)?.type === 'environment',
  'is.list': (x) => x.type === 'list' || x.type === 'pairlist',
  'is.pairlist': (x) => x.type === 'pairlist' || x.type === 'NULL',
  'is.expression': (x) => x.type === 'expression',
  'is.call': (x) => x.type === 'language',
  'is.language': (x) => isCode(x) || x.type === 'expression',
  'is.function': isFunction,
  'is.atomic': isAtomic,
  'is.recursive': (x) => isListLike(x) || isFunction(x) || x.type === 'language' || x.type === 'environment',
  'is.object': (x) => x.isObject,
  isS4: (x) => x.isS4,
};

const GENERIC_TESTS: Readonly<Record<string, Test>> = {
  'is.numeric': isNumber,
  'is.matrix': (x) => dimOf(x)?.length === 2,
  'is.array': (x) => dimOf(x) !== null,
};

function hasMode(x: RValue, mode: string): boolean {
  if (mode === 'any') return isVector(x) && x.type !== 'pairlist';
  if (mode === 'numeric') return isNumber(x);
  if (mode === 'list') return x.type === 'list' || x.type === 'expression';
  return x.type === (mode === 'name' ? 'symbol' : mode);
}

const isFlag = (x: RValue, flag: number): boolean =>
  x.type === 'logical' && x.length === 1 && x.at(0) === flag;

export const predicates: Definition[] = [
  ...Object.entries(TESTS).map(([name, test]) => primitive(name, 'x', (_c, x) => logical(test(x)))),
  ...Object.entries(GENERIC_TESTS).map(([name, test]) =>
    primitive(name, 'x', (_c, x) => logical(test(x)), { dispatch: 'first' }),
  ),
  primitive('is.single', 'x', () => {
    throw new RError('type "single" unimplemented in R');
  }),
  builtin('is.primitive', 'x', (_c, x) => logical(x.type === 'builtin' || x.type === 'special')),
  builtin('is.vector', 'x, mode = "any"', (_c, x, mode) => {
    const isPlain = x.attributes?.names.every((name) => name === 'names') ?? true;
    return logical(hasMode(x, stringArgument(mode, 'mode')) && isPlain);
  }),
  builtin('typeof', 'x', (_c, x) => string(x.type === 'dots' ? '...' : x.type)),
  builtin('isTRUE', 'x', (_c, x) => logical(isFlag(x, 1))),
  builtin('isFALSE', 'x', (_c, x) => logical(isFlag(x, 0))),
];
