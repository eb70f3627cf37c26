// Complex scalars, in the units that meet any.
import { Lookup } from '../../../eval/variables/lookup';
import { COMPLEX_OPERATIONS, modulus, negate } from '../../../numeric/complex-arithmetic';
import {
  type Call,
  type ComplexVector,
  type Environment,
  type FunctionCode,
  type RValue,
} from '../../../values';
import { DOUBLE } from '../../scalar-operations/kinds';
import { literalCode, partsOf, type Scalar } from '../../scalar-operations/scalars';
import { unsupported } from '../../writing/unsupported';
import type { Writer } from './writer';

/** A guess, from the code, from what its variables hold now, and from the program's functions that it names. */
export function mayMeetComplex(expr: RValue, env: Environment, seen = new Set<FunctionCode>()): boolean {
  if (expr.type === 'language')
    return expr.name === 'complex' || [expr.fn, ...expr.args].some((part) => mayMeetComplex(part, env, seen));
  const binding = expr.type === 'symbol' ? new Lookup(expr.name).binding(env) : expr;
  const value = typeof binding === 'object' && binding.type === 'promise' ? binding.value : binding;
  if (typeof value !== 'object') return false;
  if (value.type !== 'closure' || seen.has(value.code)) return value.type === 'complex';
  return mayMeetComplex(value.code.body, value.env, seen.add(value.code));
}

export function complexLiteral(out: Writer, value: ComplexVector): Scalar {
  if (!out.hasComplex || value.length !== 1 || value.attributes !== null) unsupported();
  const { re, im } = value.at(0);
  if (Number.isNaN(re + im)) unsupported();
  return {
    number: 'NaN',
    kind: DOUBLE,
    parts: { re: literalCode(out, re).number, im: literalCode(out, im).number },
  };
}

function isComplex(value: Scalar): string {
  return `${partsOf(value).re} === ${partsOf(value).re}`;
}

/** The test that a scalar is a number of either sort. */
export function isValue(value: Scalar): string {
  return `(${value.number} === ${value.number} || ${isComplex(value)})`;
}

/** V8 does without these objects. */
function asComplex(value: Scalar): string {
  const { re, im } = partsOf(value);
  return `{ re: ${isComplex(value)} ? ${re} : ${value.number}, im: ${im} }`;
}

/** Gives `real` the parts of the complex number `code`, if `test` holds and neither is NaN. */
function emitParts(out: Writer, real: Scalar, test: string, code: string): Scalar {
  const parts = { re: out.temporary('NaN'), im: out.temporary('0') };
  out.block(`if (${test})`, () => {
    const z = out.temporary(code);
    out.line(`if (${z}.im === ${z}.im) { ${parts.re} = +${z}.re; ${parts.im} = +${z}.im; }`);
  });
  return { ...real, parts };
}

/** Extends an operation of the table to complex operands. `real` is its result for any others. */
export function emitComplexCase(out: Writer, { name }: Call, args: readonly Scalar[], real: Scalar): Scalar {
  if (args.every(({ parts }) => parts === undefined)) return real;
  if (name === 'abs') {
    const number = out.temporary(`${isComplex(args[0])} ? ${partCode(out, 'Mod', args[0])} : ${real.number}`);
    return { number, kind: out.temporary(`${isComplex(args[0])} ? ${DOUBLE} : ${real.kind}`) };
  }
  const operation = name === '-' && args.length === 1 ? negate : COMPLEX_OPERATIONS[name ?? ''];
  if (operation === undefined) return real;
  const test = `(${args.map(isComplex).join(' || ')}) && ${args.map(isValue).join(' && ')}`;
  return emitParts(out, real, test, `${out.constant(operation)}(${args.map(asComplex)})`);
}

function partCode(out: Writer, name: string, value: Scalar): string {
  const z = asComplex(value);
  return name === 'Mod' ? `+${out.constant(modulus)}(${z})` : `(${z}).${name === 'Re' ? 're' : 'im'}`;
}

/** `Re`, `Im` or `Mod`. */
export function emitPart(out: Writer, name: string, value: Scalar): Scalar {
  return { number: out.temporary(`${isValue(value)} ? ${partCode(out, name, value)} : NaN`), kind: DOUBLE };
}

export function isConstruction({ name, names }: Call): boolean {
  return name === 'complex' && names?.join() === 'real,imaginary';
}

export function emitConstruction(out: Writer, re: Scalar, im: Scalar): Scalar {
  if (!out.hasComplex) unsupported();
  return emitParts(out, { number: 'NaN', kind: DOUBLE }, 'true', `{ re: ${re.number}, im: ${im.number} }`);
}
