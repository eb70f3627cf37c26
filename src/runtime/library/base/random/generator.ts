// The Mersenne Twister (Matsumoto and Nishimura, 1998), with its state in `.Random.seed` as R lays it out.
import type { Interpreter } from '../../../eval/native';
import { entrust, integers, type IntegerVector, isOwnedBy, RError, unsupported } from '../../../values';

const SEED = '.Random.seed';
const WORDS = 624;
const SHIFT = 397;
/** `.Random.seed` holds the code of the kinds, the position of the next word, and then the words. */
const HEADER = 2;

/** Mersenne-Twister (3), Inversion (400) and Rejection (10000). */
export const DEFAULT_KINDS = 10403;
export const ROUNDING_KINDS = 403;

const HALF_STEP = 0.5 * 2.328306437080797e-10;

function seededState(seed: number, kinds: number): Int32Array {
  const state = new Int32Array(HEADER + WORDS);
  let value = seed | 0;
  for (let i = -49; i < state.length; i++) {
    value = (Math.imul(69069, value) + 1) | 0;
    if (i >= HEADER) state[i] = value;
  }
  state.set([kinds, WORDS]);
  return state;
}

function twisted(word: number, next: number, far: number): number {
  const joined = (word & 0x80000000) | (next & 0x7fffffff);
  return far ^ (joined >>> 1) ^ (((joined << 31) >> 31) & 0x9908b0df);
}

function twist(state: Int32Array): void {
  const last = HEADER + WORDS - 1;
  let i = HEADER;
  for (; i + SHIFT <= last; i++) state[i] = twisted(state[i], state[i + 1], state[i + SHIFT]);
  for (; i < last; i++) state[i] = twisted(state[i], state[i + 1], state[i + SHIFT - WORDS]);
  state[last] = twisted(state[last], state[HEADER], state[last + SHIFT - WORDS]);
  state[1] = 0;
}

function uniformOf(stateWord: number): number {
  let word = stateWord ^ (stateWord >>> 11);
  word ^= (word << 7) & 0x9d2c5680;
  word ^= (word << 15) & 0xefc60000;
  word ^= word >>> 18;
  return word === 0 ? HALF_STEP : (word >>> 0) * 2.3283064365386963e-10;
}

/** The kinds that a seed is for. Any but ours are left to the companion. */
function ownKinds(seed: IntegerVector): number {
  if (seed.at(0) === DEFAULT_KINDS || seed.at(0) === ROUNDING_KINDS) return seed.at(0);
  throw unsupported(`the kind of generator in '${SEED}'`);
}

export class Generator {
  private state: Int32Array = Int32Array.of(DEFAULT_KINDS);

  constructor(private readonly r: Interpreter) {}

  get kinds(): number {
    const seed = this.r.globalEnv.binding(SEED);
    return typeof seed === 'object' && seed.type === 'integer' ? ownKinds(seed) : this.state[0];
  }

  /** All of `.Random.seed`, for code that moves it on by itself. It is good only after `resume`. */
  get seed(): Int32Array {
    return this.state;
  }

  /** Whether it samples as R did before 3.6. */
  get isRounding(): boolean {
    return this.state[0] === ROUNDING_KINDS;
  }

  reseed(seed: number | null, kinds: number): void {
    this.adopt(integers(seededState(seed ?? this.r.host.entropy(), kinds)));
  }

  /** Changes the kinds, and goes on from the same place in the stream. */
  setKinds(kinds: number): void {
    this.resume().state[0] = kinds;
  }

  /**
   * Gets ready to draw. Draws change `.Random.seed` in place, so it is copied first if anything has read
   * it since, or might want it back. Binding it again tells the side-effect guard.
   */
  resume(): this {
    const bound = this.r.globalEnv.binding(SEED);
    const isOwn = typeof bound === 'object' && bound.type === 'integer' && isOwnedBy(bound, this);
    if (isOwn && this.r.globalEnv.isUnguarded(SEED)) {
      this.adopt(bound);
      return this;
    }
    const seed = this.r.get(this.r.globalEnv, SEED);
    if (seed?.type !== 'integer') {
      const complaint = `'${SEED}' is not an integer vector but of type '${seed?.type}', so ignored`;
      if (seed !== undefined) this.r.warn(complaint, this.r.currentCall);
      this.reseed(null, this.state[0]);
      return this;
    }
    ownKinds(seed);
    if (seed.length !== HEADER + WORDS) throw new RError(`'${SEED}' has wrong length`);
    this.adopt(integers(seed.data.slice()));
    return this;
  }

  /** Strictly between 0 and 1. */
  uniform(): number {
    const { state } = this;
    if (state[1] >>> 0 >= WORDS) twist(state);
    return uniformOf(state[HEADER + state[1]++]);
  }

  /** One of 0, ..., `count - 1`: just enough random bits, drawn until they are in range. */
  index(count: number): number {
    if (this.isRounding) return Math.floor(count * this.uniform());
    if (count <= 0) return 0;
    const bits = count <= 2 ** 31 ? 32 - Math.clz32(Math.ceil(count) - 1) : Math.ceil(Math.log2(count));
    for (;;) {
      let value = Math.floor(this.uniform() * 65536) & ((1 << (bits % 16)) - 1);
      for (let left = bits; left >= 16; left -= 16)
        value = value * 65536 + Math.floor(this.uniform() * 65536);
      if (value < count) return value;
    }
  }

  private adopt(seed: IntegerVector): void {
    this.r.globalEnv.define(SEED, seed);
    entrust(seed, this);
    this.state = seed.data;
  }
}

/** The session's generator, ready to draw. Ask again after any R code has run. */
export function generatorOf(r: Interpreter): Generator {
  return r.state.part(Generator).resume();
}
