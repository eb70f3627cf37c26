// Parameters that can be given in two ways.
import { numberOrNa } from '../../../coercion';
import type { Invocation } from '../../../eval/native';
import { RError, type RValue } from '../../../values';

export function checkRateAndScale(c: Invocation, rate: RValue, scale: RValue): void {
  if (c.isMissing('rate') || c.isMissing('scale')) return;
  const complaint = "specify 'rate' or 'scale' but not both";
  if (Math.abs(numberOrNa(rate) * numberOrNa(scale) - 1) >= 1e-15) throw new RError(complaint);
  c.warn(complaint);
}

/** Whether a negative binomial is given by `mu` rather than by `prob`. */
export function isGivenByMean(c: Invocation): boolean {
  if (!c.isMissing('mu') && !c.isMissing('prob')) throw new RError("'prob' and 'mu' both specified");
  return !c.isMissing('mu');
}
