// Parameters that can be given in two ways.
import { numberOrNa } from '../../../coercion';
import type { Invocation } from '../../../eval/native';
import { double, MISSING, RError, type RValue } from '../../../values';

/** The scale of a gamma distribution, for a builtin that lists `scale = 1/rate` as inferred. */
export function gammaScale(c: Invocation, rate: RValue, scale: RValue): RValue {
  if (scale === MISSING) return rate.plainNumber > 0 ? double(1 / rate.plainNumber) : c.force('scale');
  if (c.isMissing('rate')) return scale;
  const complaint = "specify 'rate' or 'scale' but not both";
  if (Math.abs(numberOrNa(rate) * numberOrNa(scale) - 1) >= 1e-15) throw new RError(complaint);
  c.warn(complaint);
  return scale;
}

/** Whether a negative binomial is given by `mu` rather than by `prob`. */
export function isGivenByMean(c: Invocation): boolean {
  if (!c.isMissing('mu') && !c.isMissing('prob')) throw new RError("'prob' and 'mu' both specified");
  return !c.isMissing('mu');
}
