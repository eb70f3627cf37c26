import { asDoubles, numberOrNa } from '../../../coercion';
import type { Invocation } from '../../../eval/native';
import { type Attributes, doubles, fieldOf, lengthOf, NULL, type RValue } from '../../../values';
import { callback } from '../numerics/callbacks';
import { type Box, tabulated } from './minimisation';

/** A problem as the methods of `optim()` see it, with the parameters and the function divided by their scales. */
export class ScaledProblem implements Box {
  readonly start: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly scales: Float64Array;
  readonly fnScale: number;
  /** For finite differences. */
  readonly steps: Float64Array;
  private readonly names: Attributes | null;
  private readonly fn: (x: RValue) => RValue;
  private readonly gr: ((x: RValue) => RValue) | null;

  /** `description` is the list that `.optimProblem()` makes. */
  constructor(
    private readonly c: Invocation,
    private readonly description: RValue,
  ) {
    this.names = this.part('par').attributes;
    this.fn = callback(c, this.part('fn'));
    this.gr = this.part('gr') === NULL ? null : callback(c, this.part('gr'));
    this.fnScale = this.setting('fnscale');
    this.scales = asDoubles(this.part('parscale')).data;
    this.steps = asDoubles(this.part('ndeps')).data;
    [this.start, this.lower, this.upper] = ['par', 'lower', 'upper'].map((name) => {
      const values = asDoubles(this.part(name)).data;
      return tabulated(this.scales.length, (i) => values[i % values.length] / this.scales[i]);
    });
  }

  /** A number from `control`. */
  setting(name: string): number {
    return numberOrNa(this.part(name));
  }

  fail(message: string): never {
    return this.c.r.fail(message, this.part('call'));
  }

  value(x: Float64Array): number {
    const y = this.fn(this.unscaled(x));
    if (lengthOf(y) !== 1) this.fail(`objective function in optim evaluates to length ${lengthOf(y)} not 1`);
    return asDoubles(y, (message) => this.c.r.warn(message, this.part('call'))).at(0) / this.fnScale;
  }

  gradient(x: Float64Array): Float64Array {
    if (this.gr === null) return tabulated(x.length, (i) => this.centralDifference(x, i));
    const slopes = asDoubles(this.gr(this.unscaled(x))).data;
    if (slopes.length !== x.length) {
      this.fail(`gradient in optim evaluated to length ${slopes.length} not ${x.length}`);
    }
    return tabulated(x.length, (i) => (slopes[i] * this.scales[i]) / this.fnScale);
  }

  private part(name: string): RValue {
    return fieldOf(this.description, name) ?? NULL;
  }

  private unscaled(x: Float64Array): RValue {
    const values = tabulated(x.length, (i) =>
      Number.isFinite(x[i]) ? x[i] * this.scales[i] : this.fail('non-finite value supplied by optim'),
    );
    return doubles(values).withAttributes(this.names);
  }

  /** It stays within the bounds. */
  private centralDifference(x: Float64Array, axis: number): number {
    const valueAt = (at: number): number => this.value(tabulated(x.length, (i) => (i === axis ? at : x[i])));
    const step = this.steps[axis];
    const above = Math.min(x[axis] + step, this.upper[axis]);
    const below = Math.max(x[axis] - step, this.lower[axis]);
    const width = above < this.upper[axis] && below > this.lower[axis] ? 2 * step : above - below;
    const slope = (valueAt(above) - valueAt(below)) / width;
    return Number.isFinite(slope) ? slope : this.fail(`non-finite finite-difference value [${axis + 1}]`);
  }
}
