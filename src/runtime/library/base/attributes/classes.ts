import { asStrings, coerce } from '../../../coercion';
import { builtin, type Definition, dispatchClasses, type Invocation, primitive } from '../../../eval/native';
import {
  classOf,
  dimOf,
  integers,
  isFunction,
  lengthOf,
  logical,
  NULL,
  RError,
  type RValue,
  S4_MARK,
  strings,
} from '../../../values';
import { vectorTypeOf } from '../types/construction';
import { setAttribute } from './set-attribute';

function withoutClass(x: RValue): RValue {
  return x.attributes === null ? x : x.withAttrs({ class: NULL, [S4_MARK]: NULL });
}

/** The name of an implicit class is not stored: the value must have that class, or is converted to it. */
function withImplicitClass(c: Invocation, x: RValue, name: string): RValue | null {
  const rank = dimOf(x)?.length ?? 0;
  if (name === 'matrix' && rank !== 2) {
    throw new RError(
      `invalid to set the class to matrix unless the dimension attribute is of length 2 (was ${rank})`,
    );
  }
  if (name === 'array' && rank === 0) {
    throw new RError('cannot set class to "array" unless the dimension attribute has length > 0');
  }
  const isAlready = name === 'matrix' || name === 'array' || (name === 'numeric' && x.type === 'integer');
  if (isAlready || (name === 'function' && isFunction(x))) return withoutClass(x);
  const type = vectorTypeOf(name);
  return type === null ? null : coerce(withoutClass(x), type, c.warn);
}

function setClass(c: Invocation, x: RValue, value: RValue): RValue {
  if (lengthOf(value) === 0) return withoutClass(x);
  if (x.type === 'NULL') throw new RError('attempt to set an attribute on NULL');
  const classes = asStrings(value);
  if (classes.attr('package') !== undefined)
    return setAttribute(x, 'class', classes).withAttr(S4_MARK, logical(true));
  const implicit = classes.length === 1 ? withImplicitClass(c, x, classes.at(0) ?? 'NA') : null;
  return implicit ?? setAttribute(x.isS4 ? x.withAttr(S4_MARK, NULL) : x, 'class', classes);
}

function unclass(_c: Invocation, x: RValue): RValue {
  if (!x.isObject) return x;
  if (x.type === 'environment') throw new RError('cannot unclass an environment');
  if (x.type === 'externalptr') throw new RError('cannot unclass an external pointer');
  return x.withAttr('class', NULL);
}

function inherits(c: Invocation, x: RValue, what: RValue, which: RValue): RValue {
  const wanted =
    what.isObject && what.type !== 'character' ? c.r.call('nameOfClass', [what], null, c.env) : what;
  if (wanted.type !== 'character') {
    throw new RError("'what' must be a character vector or an object with a nameOfClass() method");
  }
  if (which.type !== 'logical' || which.length !== 1)
    throw new RError("'which' must be a length 1 logical vector");
  const classes: readonly (string | null)[] = x.isObject ? dispatchClasses(c.r, x) : classOf(x);
  if (which.at(0) === 0) return logical(wanted.data.some((name) => classes.includes(name)));
  return integers(wanted.data.map((name) => classes.indexOf(name) + 1));
}

export const classes: Definition[] = [
  primitive('class', 'x', (_c, x) => x.attr('class') ?? strings(classOf(x))),
  primitive('class<-', 'x, value', setClass, { positional: true }),
  primitive('oldClass', 'x', (_c, x) => x.attr('class') ?? NULL),
  primitive(
    'oldClass<-',
    'x, value',
    (_c, x, value) => setAttribute(x, 'class', lengthOf(value) === 0 ? NULL : value),
    {
      positional: true,
    },
  ),
  primitive('.class2', 'x', (c, x) => strings(dispatchClasses(c.r, x).slice())),
  primitive('unclass', 'x', unclass),
  builtin('inherits', 'x, what, which = FALSE', inherits),
];
