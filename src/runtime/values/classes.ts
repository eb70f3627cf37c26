// The classes that a value has, by its attributes or else by its type.
import { dimOf } from './structure';
import { isFunction, type RValue } from './types';

const SYNTAX_CLASSES = new Set(['if', 'while', 'for', '=', '<-', '(', '{']);
const DOUBLE_CLASSES = ['double', 'numeric'];
const INTEGER_CLASSES = ['integer', 'numeric'];

/** The class that a value has by its type alone. */
function typeClass(x: RValue): string {
  if (isFunction(x)) return 'function';
  if (x.type === 'language') return x.name !== null && SYNTAX_CLASSES.has(x.name) ? x.name : 'call';
  if (x.type === 'symbol') return 'name';
  if (x.type === 'dots') return '...';
  return x.type === 'double' ? 'numeric' : x.type;
}

function shapeClasses(x: RValue): string[] {
  const dim = dimOf(x);
  if (dim === null) return [];
  return dim.length === 2 ? ['matrix', 'array'] : ['array'];
}

/** What `class()` gives. */
export function classOf(x: RValue): readonly string[] {
  if (x.classes !== null) return x.classes;
  return x.attr('dim') === undefined ? [typeClass(x)] : shapeClasses(x);
}

/** The classes that `UseMethod` tries for a value that has no `class` attribute. */
export function implicitClasses(x: RValue): readonly string[] {
  const own = x.type === 'double' ? DOUBLE_CLASSES : x.type === 'integer' ? INTEGER_CLASSES : [typeClass(x)];
  return dimOf(x) === null ? own : shapeClasses(x).concat(own);
}
