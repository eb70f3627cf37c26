// The elementary functions of the Math group.
import { asComplexes } from '../../../coercion';
import { builtin, type Definition, type Invocation, primitive } from '../../../eval/native';
import { isNaComplex, NA_COMPLEX, realLog } from '../../../numeric';
import {
  complexes,
  type ComplexVector,
  integers,
  MISSING,
  RError,
  type RValue,
  scratchIntegers,
} from '../../../values';
import { arithmetic } from './arithmetic';
import { COMPLEX_FUNCTIONS, modulus } from '../../../numeric/complex-arithmetic';
import { complexPart } from './complex-parts';
import { type Loop, loopOf, mapNumbers, mapPairs } from './elementwise';
import { expLoop, logLoop } from './exponential-loops';

/** `x % 2`, which V8 is slow at. */
const withinTwo = (x: number): number => x - 2 * Math.trunc(x / 2);

/** Exact at the multiples of one half. */
function sinPi(x: number): number {
  const turn = withinTwo(x);
  const reduced = turn <= -1 ? turn + 2 : turn > 1 ? turn - 2 : turn;
  return Number.isInteger(reduced) ? 0 : Math.sin(Math.PI * reduced);
}

function cosPi(x: number): number {
  const reduced = withinTwo(Math.abs(x));
  return reduced === 0.5 || reduced === 1.5 ? 0 : Math.cos(Math.PI * reduced);
}

function tanPi(x: number): number {
  const reduced = (x % 1) - Math.round(x % 1);
  if (Math.abs(reduced) === 0.5) return NaN;
  return Math.abs(reduced) === 0.25 ? Math.sign(reduced) : Math.tan(Math.PI * reduced);
}

const absLoop: Loop = (out, x) => {
  for (let i = 0; i < out.length; i++) out[i] = Math.abs(x[i]);
};

const truncLoop: Loop = (out, x) => {
  for (let i = 0; i < out.length; i++) out[i] = Math.trunc(x[i]);
};

// The cheap and common ones have loops of their own, in which V8 inlines them.
const LOOPS: Readonly<Record<string, Loop>> = {
  sqrt: (out, x) => {
    for (let i = 0; i < out.length; i++) out[i] = Math.sqrt(x[i]);
  },
  floor: (out, x) => {
    for (let i = 0; i < out.length; i++) out[i] = Math.floor(x[i]);
  },
  ceiling: (out, x) => {
    for (let i = 0; i < out.length; i++) out[i] = Math.ceil(x[i]);
  },
  exp: expLoop,
  sin: (out, x) => {
    for (let i = 0; i < out.length; i++) out[i] = Math.sin(x[i]);
  },
  cos: (out, x) => {
    for (let i = 0; i < out.length; i++) out[i] = Math.cos(x[i]);
  },
  sign: loopOf((x) => Math.sign(x) + 0),
  sinpi: loopOf(sinPi),
  cospi: loopOf(cosPi),
  tanpi: loopOf(tanPi),
};

const FROM_JAVASCRIPT = [
  'tan',
  'asin',
  'acos',
  'atan',
  'sinh',
  'cosh',
  'tanh',
  'asinh',
  'acosh',
  'atanh',
  'expm1',
  'log1p',
  'log2',
  'log10',
] as const;

function mapComplexes(name: string, x: ComplexVector): RValue {
  const f = COMPLEX_FUNCTIONS[name];
  if (f === undefined) throw new RError('unimplemented complex function');
  return complexes(x.data.map((z) => (isNaComplex(z) ? NA_COMPLEX : f(z)))).withAttributes(x.attributes);
}

function mapArgument(c: Invocation, x: RValue, loop: Loop): RValue {
  const result = mapNumbers(x, loop, c.warn);
  c.release(0, x);
  return c.temporary(result);
}

/** A member of the Math group that takes one number. */
export function mathFunction(name: string, loop: Loop, signature = 'x'): Definition {
  const body = (c: Invocation, x: RValue): RValue =>
    x.type === 'complex' ? mapComplexes(name, x) : mapArgument(c, x, loop);
  return primitive(name, signature, body, { dispatch: 'Math' });
}

function abs(c: Invocation, x: RValue): RValue {
  if (x.type === 'complex') return complexPart(x, modulus);
  if (x.type !== 'integer' && x.type !== 'logical') return mapArgument(c, x, absLoop);
  const { data } = x;
  const sizes = scratchIntegers(data.length);
  // NA, the most negative integer, wraps round to itself.
  for (let i = 0; i < data.length; i++) sizes[i] = Math.abs(data[i]);
  return integers(sizes).withAttributes(x.attributes);
}

function logToBase(x: number, base: number): number {
  if (base === 10) return Math.log10(x);
  return base === 2 ? Math.log2(x) : realLog(x) / realLog(base);
}

function log(c: Invocation, x: RValue, base: RValue): RValue {
  if (base === MISSING) return x.type === 'complex' ? mapComplexes('log', x) : mapArgument(c, x, logLoop);
  if (x.type !== 'complex' && base.type !== 'complex') return mapPairs(x, base, logToBase, c.warn);
  return arithmetic('/', mapComplexes('log', asComplexes(x)), mapComplexes('log', asComplexes(base)), c.warn);
}

function atan2(c: Invocation, y: RValue, x: RValue): RValue {
  if (y.type !== 'complex' && x.type !== 'complex') return mapPairs(y, x, Math.atan2, c.warn);
  const angles = mapComplexes('atan', asComplexes(arithmetic('/', y, x, c.warn))) as ComplexVector;
  const across = asComplexes(x);
  const turned = angles.data.map(({ re, im }, i) => {
    if (across.at(i % across.length).re >= 0) return { re, im };
    return { re: re > 0 ? re - Math.PI : re + Math.PI, im };
  });
  return complexes(turned).withAttributes(angles.attributes);
}

export const maths: Definition[] = [
  ...Object.entries(LOOPS).map(([name, loop]) => mathFunction(name, loop)),
  ...FROM_JAVASCRIPT.map((name) => mathFunction(name, loopOf(Math[name]))),
  mathFunction('trunc', truncLoop, 'x, ...'),
  primitive('abs', 'x', abs, { dispatch: 'Math' }),
  primitive('log', 'x, base', log, {
    dispatch: 'Math',
    optional: ['base'],
    shownSignature: 'x, base = exp(1)',
    emptyDots: true,
    isSpecial: true,
  }),
  builtin('atan2', 'y, x', atan2),
];
