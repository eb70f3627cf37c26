import { implicitClasses, type RValue } from '../../values';
import type { Interpreter } from './interpreter';

/** The classes that `UseMethod` tries, which `.class2()` gives. */
export function dispatchClasses(r: Interpreter, x: RValue): readonly string[] {
  if (x.classes === null) return implicitClasses(x);
  const { s4 } = r.state;
  return s4 !== null && x.isS4 ? s4.classesOf(x) : x.classes;
}
