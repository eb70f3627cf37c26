import {
  builtin,
  classOf,
  type Definition,
  dispatchClasses,
  type Invocation,
  primitive,
} from '../../../eval';
import {
  asStrings,
  coerce,
  dimOf,
  integers,
  isFunction,
  lengthOf,
  logical,
  NULL,
  RError,
} from '../../../values';
import { type RValue, S4_MARK, strings, type VectorType } from '../../../values';
import { flagOrNa } from '../../arguments';
import { setAttribute } from './set-attribute';

const BASIC_TYPES = new Set([
  'logical',
  'integer',
  'double',
  'complex',
  'character',
  'raw',
  'list',
  'expression',
]);

/** Setting an implicit class sets no attribute: it converts the value, or checks that it is of that class. */
function withImplicitClass(c: Invocation, x: RValue, name: string): RValue | null {
  const isImplicit = BASIC_TYPES.has(name) || ['numeric', 'matrix', 'array', 'function'].includes(name);
  if (!isImplicit) return null;
  const bare = x.withAttrs({ class: NULL, [S4_MARK]: NULL });
  const rank = dimOf(x)?.length ?? 0;
  if (name === 'matrix' && rank !== 2) {
    throw new RError(
      `invalid to set the class to matrix unless the dimension attribute is of length 2 (was ${rank})`,
    );
  }
  if (name === 'array' && rank === 0) {
    throw new RError('cannot set class to "array" unless the dimension attribute has length > 0');
  }
  if (name === 'function' && !isFunction(x)) {
    throw new RError(`can only set the class to "function" if object has mode "function"; found '${x.type}'`);
  }
  if (name === 'numeric' && x.type !== 'integer') return coerce(bare, 'double', c.warn);
  return BASIC_TYPES.has(name) ? coerce(bare, name as VectorType, c.warn) : bare;
}

function setClass(c: Invocation, x: RValue, value: RValue): RValue {
  if (lengthOf(value) === 0) return x.withAttrs({ class: NULL, [S4_MARK]: NULL });
  const classes = asStrings(value);
  const isS4Class = classes.attr('package') !== undefined;
  const implicit =
    classes.length === 1 && !isS4Class && x !== NULL ? withImplicitClass(c, x, classes.at(0) ?? '') : null;
  return implicit ?? setAttribute(x, 'class', classes);
}

export const classes: Definition[] = [
  primitive('class', 'x', (_c, x) => x.attr('class') ?? strings(classOf(x))),
  primitive('class<-', 'x, value', setClass),
  primitive('oldClass', 'x', (_c, x) => x.attr('class') ?? NULL),
  primitive('oldClass<-', 'x, value', (_c, x, value) => setAttribute(x, 'class', value)),
  primitive('.class2', 'x', (c, x) => strings(dispatchClasses(c.r, x))),

  primitive('unclass', 'x', (_c, x) => {
    if (x.isObject && x.type === 'environment') throw new RError('cannot unclass an environment');
    return x.isObject ? x.withAttr('class', NULL) : x;
  }),

  builtin('inherits', 'x, what, which = FALSE', (c, x, what, which) => {
    if (what.type !== 'character') {
      throw new RError("'what' must be a character vector or an object with a nameOfClass() method");
    }
    const wantsPositions = which.type === 'logical' && which.length === 1 ? flagOrNa(which) : null;
    if (wantsPositions === null) throw new RError("'which' must be a length 1 logical vector");
    const own = x.isObject ? dispatchClasses(c.r, x) : classOf(x);
    if (!wantsPositions) return logical(what.data.some((name) => own.includes(name ?? 'NA')));
    return integers(what.data.map((name) => own.indexOf(name ?? 'NA') + 1));
  }),
];
