import { builtin, type Definition } from '../../../eval/native';
import { isNaReal } from '../../../numeric';
import {
  type AnyVector,
  type Attributes,
  type Call,
  type Closure,
  type ComplexVector,
  type DoubleVector,
  expandRowNames,
  type ListLike,
  logical,
  type RValue,
  SOURCE_ATTRIBUTES,
} from '../../../values';
import { flagArgument } from '../../support/arguments';

interface Strictness {
  /** Whether 0 and -0 are the same. */
  readonly zerosEqual: boolean;
  /** Whether all NaNs but NA are the same, whatever their bits. */
  readonly singleNaN: boolean;
  readonly attributesAsSet: boolean;
  readonly ignoreEnvironment: boolean;
  readonly ignoreSrcref: boolean;
  readonly pointersByReference: boolean;
}

const USUAL: Strictness = {
  zerosEqual: true,
  singleNaN: true,
  attributesAsSet: true,
  ignoreEnvironment: false,
  ignoreSrcref: true,
  pointersByReference: false,
};

function sameBits(a: number, b: number): boolean {
  const bits = new BigUint64Array(Float64Array.of(a, b).buffer);
  return bits[0] === bits[1];
}

function sameNumber(a: number, b: number, how: Strictness): boolean {
  if (a === b) return how.zerosEqual || Object.is(a, b);
  if (a === a || b === b) return false;
  return how.singleNaN ? isNaReal(a) === isNaReal(b) : sameBits(a, b);
}

export function sameAttributes(a: Attributes | null, b: Attributes | null, how: Strictness = USUAL): boolean {
  if (a === b) return true;
  if (a === null || b === null || a.names.length !== b.names.length) return false;
  for (let i = 0; i < a.names.length; i++) {
    const name = a.names[i];
    const other = b.get(name);
    if (other === undefined || (!how.attributesAsSet && b.names[i] !== name)) return false;
    if (name === 'row.names') {
      if (!identical(expandRowNames(a.values[i]), expandRowNames(other), how)) return false;
    } else if (!identical(a.values[i], other, how)) return false;
  }
  return true;
}

function sameValues(a: readonly RValue[], b: readonly RValue[], how: Strictness): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!identical(a[i], b[i], how)) return false;
  return true;
}

function sameCall(a: Call, b: Call, how: Strictness): boolean {
  if (!identical(a.fn, b.fn, how) || a.args.length !== b.args.length) return false;
  // The last part of a `function` expression is its srcref.
  const count = a.name === 'function' && how.ignoreSrcref ? 2 : a.args.length;
  return a.args.every(
    (arg, i) => i >= count || (a.argName(i) === b.argName(i) && identical(arg, b.args[i], how)),
  );
}

function sameClosure(a: Closure, b: Closure, how: Strictness): boolean {
  return (
    (how.ignoreEnvironment || a.env === b.env) &&
    sameValues(a.code.defaults, b.code.defaults, how) &&
    a.code.formalNames.every((name, i) => name === b.code.formalNames[i]) &&
    identical(a.code.body, b.code.body, how)
  );
}

function sameDoubles(a: DoubleVector, b: DoubleVector, how: Strictness): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!sameNumber(a.at(i), b.at(i), how)) return false;
  return true;
}

function sameComplexes(a: ComplexVector, b: ComplexVector, how: Strictness): boolean {
  if (a.length !== b.length) return false;
  return a.data.every(({ re, im }, i) => sameNumber(re, b.at(i).re, how) && sameNumber(im, b.at(i).im, how));
}

function sameElements(a: AnyVector, b: AnyVector): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a.at(i) !== b.at(i)) return false;
  return true;
}

function comparedAttributes(x: RValue, how: Strictness): Attributes | null {
  const hasSource = how.ignoreSrcref && (x.type === 'closure' || x.type === 'language');
  return hasSource ? (x.attributes?.filter((name) => !SOURCE_ATTRIBUTES.has(name)) ?? null) : x.attributes;
}

export function identical(a: RValue, b: RValue, how: Strictness = USUAL): boolean {
  if (a === b) return true;
  if (a.type !== b.type || a.type === 'environment' || a.type === 'symbol' || a.type === 'NULL') return false;
  if (!sameAttributes(comparedAttributes(a, how), comparedAttributes(b, how), how)) return false;
  switch (a.type) {
    case 'double':
      return sameDoubles(a, b as DoubleVector, how);
    case 'complex':
      return sameComplexes(a, b as ComplexVector, how);
    case 'list':
    case 'expression':
    case 'pairlist':
      return sameValues(a.data, (b as ListLike).data, how);
    case 'language':
      return sameCall(a, b as Call, how);
    case 'closure':
      return sameClosure(a, b as Closure, how);
    case 'builtin':
    case 'special':
      return a.name === (b as typeof a).name;
    case 'dots':
      return a.contents === (b as typeof a).contents;
    case 'externalptr':
      return how.pointersByReference
        ? a.serial === (b as typeof a).serial
        : a.target === (b as typeof a).target;
    case 'S4':
      return true;
    default:
      return sameElements(a as AnyVector, b as AnyVector);
  }
}

export const identity: Definition[] = [
  builtin(
    'identical',
    `x, y, num.eq = TRUE, single.NA = TRUE, attrib.as.set = TRUE, ignore.bytecode = TRUE,
     ignore.environment = FALSE, ignore.srcref = TRUE, extptr.as.ref = FALSE`,
    // No function has byte code here, so `ignore.bytecode` can make no difference.
    (_c, x, y, numEq, singleNa, asSet, _bytecode, ignoreEnvironment, ignoreSrcref, asReference) =>
      logical(
        identical(x, y, {
          zerosEqual: flagArgument(numEq, 'num.eq'),
          singleNaN: flagArgument(singleNa, 'single.NA'),
          attributesAsSet: flagArgument(asSet, 'attrib.as.set'),
          ignoreEnvironment: flagArgument(ignoreEnvironment, 'ignore.environment'),
          ignoreSrcref: flagArgument(ignoreSrcref, 'ignore.srcref'),
          pointersByReference: flagArgument(asReference, 'extptr.as.ref'),
        }),
      ),
  ),
];
