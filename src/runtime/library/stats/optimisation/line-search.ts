// The line search of Moré and Thuente (1994).

export interface Trial {
  readonly step: number;
  readonly value: number;
  readonly slope: number;
}

const MAX_TRIALS = 20;
/** The shares of the first slope that the two Wolfe conditions ask for. */
const SUFFICIENT_DECREASE = 0.001;
const SUFFICIENT_LEVELLING = 0.9;
/** A bracket that does not shrink to this share in two trials is bisected. */
const SHRINKAGE = 0.66;

function secantStep(a: Trial, b: Trial): number {
  return a.step + (a.slope / (a.slope - b.slope)) * (b.step - a.step);
}

/** The minimum of the cubic through two trials, or NaN if it has none. */
function cubicStep(a: Trial, b: Trial): number {
  const theta = (3 * (a.value - b.value)) / (b.step - a.step) + a.slope + b.slope;
  const gamma = Math.sign(b.step - a.step) * Math.sqrt(theta * theta - a.slope * b.slope);
  return a.step + ((gamma - a.slope + theta) / (gamma - a.slope + gamma + b.slope)) * (b.step - a.step);
}

function furtherFrom(origin: number, first: number, second: number): number {
  return Math.abs(second - origin) > Math.abs(first - origin) ? second : first;
}

function stepBackFrom(latest: Trial, best: Trial): number {
  const span = latest.step - best.step;
  const cubic = cubicStep(best, latest);
  const quadratic = best.step + (best.slope / ((best.value - latest.value) / span + best.slope) / 2) * span;
  return Math.abs(cubic - best.step) < Math.abs(quadratic - best.step) ? cubic : (cubic + quadratic) / 2;
}

/** The steps among which the minimum is sought. */
class Interval {
  best: Trial;
  isBracketed = false;
  private other: Trial;
  private low = 0;
  private high: number;
  private widths: readonly [earlier: number, latest: number];

  constructor(origin: Trial, firstStep: number, longest: number) {
    this.best = this.other = origin;
    this.high = 5 * firstStep;
    this.widths = [2 * longest, longest];
  }

  /** Whether trying this step can tell nothing more. */
  isSpent(step: number): boolean {
    const { low, high } = this;
    return this.isBracketed && (step <= low || step >= high || high - low <= 0.1 * high);
  }

  /** Takes in a trial and proposes the next step, judging the function less a line of slope `tilt`. */
  narrow(trial: Trial, tilt: number): number {
    const tilted = ({ step, value, slope }: Trial): Trial => ({
      step,
      value: value - step * tilt,
      slope: slope - tilt,
    });
    const [latest, best] = [tilted(trial), tilted(this.best)];
    let step: number;
    if (latest.value > best.value) {
      step = stepBackFrom(latest, best);
      [this.other, this.isBracketed] = [trial, true];
    } else if (latest.slope * Math.sign(best.slope) < 0) {
      step = furtherFrom(latest.step, secantStep(latest, best), cubicStep(latest, best));
      [this.other, this.best, this.isBracketed] = [this.best, trial, true];
    } else {
      step = this.stepBeyond(latest, best, tilted(this.other));
      this.best = trial;
    }
    return this.safeguarded(step);
  }

  private stepBeyond(latest: Trial, best: Trial, other: Trial): number {
    const isForward = latest.step > best.step;
    const edge = isForward ? this.high : this.low;
    if (Math.abs(latest.slope) >= Math.abs(best.slope))
      return this.isBracketed ? cubicStep(latest, other) : edge;
    const minimum = cubicStep(latest, best);
    const cubic = (isForward ? minimum > latest.step : minimum <= latest.step) ? minimum : edge;
    const secant = secantStep(latest, best);
    if (!this.isBracketed)
      return Math.min(Math.max(furtherFrom(latest.step, secant, cubic), this.low), this.high);
    const nearer = Math.abs(cubic - latest.step) < Math.abs(secant - latest.step) ? cubic : secant;
    return (isForward ? Math.min : Math.max)(nearer, latest.step + SHRINKAGE * (other.step - latest.step));
  }

  /** Also sets the limits for the step after this one. */
  private safeguarded(step: number): number {
    const [from, to] = [this.best.step, this.other.step];
    if (!this.isBracketed) {
      [this.low, this.high] = [step + 1.1 * (step - from), step + 4 * (step - from)];
      return step;
    }
    const isSlow = Math.abs(to - from) >= SHRINKAGE * this.widths[0];
    this.widths = [this.widths[1], Math.abs(to - from)];
    [this.low, this.high] = [Math.min(from, to), Math.max(from, to)];
    return isSlow ? from + (to - from) / 2 : step;
  }
}

/** Null if no acceptable step is found. */
export function wolfeSearch<T extends Trial>(
  probe: (step: number) => T,
  origin: Trial,
  firstStep: number,
  longest: number,
): T | null {
  if (origin.slope >= 0) return null;
  const required = SUFFICIENT_DECREASE * origin.slope;
  const interval = new Interval(origin, firstStep, longest);
  let hasTurned = false;
  for (let count = 0, step = firstStep; count < MAX_TRIALS; count++) {
    const trial = probe(step);
    const hasDecreased = trial.value <= origin.value + step * required;
    const isLevel = Math.abs(trial.slope) <= -SUFFICIENT_LEVELLING * origin.slope;
    const isAtLimit = step === longest && trial.slope <= required;
    if ((hasDecreased && (isLevel || isAtLimit)) || interval.isSpent(step)) return trial;
    hasTurned ||= hasDecreased && trial.slope >= 0;
    const isTilted = !hasTurned && !hasDecreased && trial.value <= interval.best.value;
    step = Math.min(Math.max(interval.narrow(trial, isTilted ? required : 0), 0), longest);
    if (interval.isSpent(step)) step = interval.best.step;
  }
  return null;
}
