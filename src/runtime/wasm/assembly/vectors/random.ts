// Many draws at once: the Mersenne Twister four words at a time, and the normal quantile function on pairs.
import { Doubles, Integers } from '../basics/doubles';
import { addProduct, both, mul, sub, where } from '../basics/pairs';
import { logarithms } from './exponentials';

const WORDS = 624;
const SHIFT = 397;
const WORD_UNIT: f64 = 1.0 / 4294967296;
/** What a word of zero becomes. */
const HALF_STEP: f64 = 0.5 * 2.328306437080797e-10;

/** The words, and a copy of the next ones after them, so that no index wraps round. */
const STREAM = changetype<Integers>(memory.data(4 * 2 * WORDS, 16));

function twist(words: Integers): void {
  STREAM.copy(words, WORDS);
  for (let i = 0; i < WORDS; i += 4) {
    const joined = v128.bitselect(STREAM.four(i), STREAM.four(i + 1), i32x4.splat(0x80000000));
    const matrix = v128.and(i32x4.shr_s(i32x4.shl(joined, 31), 31), i32x4.splat(0x9908b0df));
    STREAM.setFour(WORDS + i, v128.xor(v128.xor(STREAM.four(i + SHIFT), i32x4.shr_u(joined, 1)), matrix));
  }
  words.copy(STREAM.from(WORDS), WORDS);
}

/** Of the first two words. */
function uniformPair(words: v128): v128 {
  return f64x2.pmax(both(HALF_STEP), mul(f64x2.convert_low_i32x4_u(words), both(WORD_UNIT)));
}

function temper(out: Doubles, words: Integers, count: i32): void {
  for (let i = 0; i < count; i += 4) {
    let four = words.four(i);
    four = v128.xor(four, i32x4.shr_u(four, 11));
    four = v128.xor(four, v128.and(i32x4.shl(four, 7), i32x4.splat(0x9d2c5680)));
    four = v128.xor(four, v128.and(i32x4.shl(four, 15), i32x4.splat(0xefc60000)));
    four = v128.xor(four, i32x4.shr_u(four, 18));
    out.setPair(i, uniformPair(four));
    out.setPair(i + 2, uniformPair(v128.shuffle<i32>(four, four, 2, 3, 2, 3)));
  }
}

/** `seed` is laid out as `.Random.seed`. Up to three elements after the last are overwritten too. */
export function uniforms(out: Doubles, count: i32, seed: Integers): void {
  const words = seed.from(2);
  for (let done = 0; done < count;) {
    if (<u32>seed[1] >= <u32>WORDS) {
      twist(words);
      seed[1] = 0;
    }
    const taken = min(count - done, WORDS - seed[1]);
    temper(out.from(done), words.from(seed[1]), taken);
    seed[1] += taken;
    done += taken;
  }
}

const COARSE_STEPS: f64 = 134217728;

/** Each is made of two draws, as for inversion. `out` has room for all those. */
export function fineUniforms(out: Doubles, count: i32, seed: Integers): void {
  uniforms(out, 2 * count, seed);
  for (let i = 0; i < count; i++)
    out[i] = (floor(COARSE_STEPS * out[2 * i]) + out[2 * i + 1]) * (1 / COARSE_STEPS);
}

const TERMS = 8;

/** The coefficients run from the highest power down. */
function polynomial(terms: Doubles, x: v128): v128 {
  const quadratic = addProduct(terms.twice(2), addProduct(terms.twice(1), terms.twice(0), x), x);
  const quartic = addProduct(terms.twice(4), addProduct(terms.twice(3), quadratic, x), x);
  return addProduct(terms.twice(7), addProduct(terms.twice(6), addProduct(terms.twice(5), quartic, x), x), x);
}

/** Overwrites the logarithms of small probabilities with their positive quantiles, or NaN in the far tail. */
function tailQuantiles(x: Doubles, count: i32, terms: Doubles): void {
  for (let i = 0; i < count; i += 2) {
    const root = f64x2.sqrt(f64x2.neg(x.pair(i)));
    const r = sub(root, both(1.6));
    const quantile = f64x2.div(
      inline.always(polynomial(terms, r)),
      inline.always(polynomial(terms.from(TERMS), r)),
    );
    x.setPair(i, where(f64x2.le(root, both(5)), quantile, both(NaN)));
  }
}

/**
 * `normal-quantile.ts`, but for NaN in the far tails. `terms` has its numerators and denominators for the centre
 * and for the tails, and `spare` has room for twice as many elements.
 */
export function normalQuantiles(
  out: Doubles,
  p: Doubles,
  count: i32,
  terms: Doubles,
  tables: Doubles,
  spare: Doubles,
): void {
  for (let i = 0; i < count; i += 2) {
    const q = sub(p.pair(i), both(0.5));
    const r = sub(both(0.180625), mul(q, q));
    const numerator = mul(q, inline.always(polynomial(terms, r)));
    out.setPair(i, f64x2.div(numerator, inline.always(polynomial(terms.from(TERMS), r))));
  }
  const places = changetype<Integers>(spare.from(count + 1));
  let tails = 0;
  for (let i = 0; i < count; i++) {
    places[tails] = i;
    tails += i32(abs(p[i] - 0.5) > 0.425);
  }
  for (let k = 0; k < tails; k++) spare[k] = min(p[places[k]], 1 - p[places[k]]);
  logarithms(spare, spare, tails, tables);
  tailQuantiles(spare, tails, terms.from(2 * TERMS));
  for (let k = 0; k < tails; k++) out[places[k]] = copysign(spare[k], p[places[k]] - 0.5);
}
