// Adaptive quadrature with extrapolation: the QAGS and QAGI schemes of Piessens and others (1983).
import { EpsilonTable } from './epsilon-table';
import {
  type Estimate,
  type Integrand,
  integratePanel,
  KRONROD_15,
  KRONROD_21,
  type Panel,
  type Rule,
} from './kronrod';

const TROUBLES = {
  limit: 'maximum number of subdivisions reached',
  roundoff: 'roundoff error was detected',
  singularity: 'extremely bad integrand behaviour',
  extrapolation: 'roundoff error is detected in the extrapolation table',
  divergence: 'the integral is probably divergent',
};

export interface Demands {
  readonly absolute: number;
  readonly relative: number;
  readonly maxPanels: number;
}

export interface Integral extends Estimate {
  readonly panels: number;
  readonly message: string;
}

const widthOf = (panel: Panel): number => Math.abs(panel.to - panel.from);

class Quadrature {
  private readonly whole: Panel;
  /** Those with the largest errors come first. */
  private readonly panels: Panel[];
  private total: Estimate;
  private limit: Estimate & { readonly wideError: number } = { value: NaN, error: Infinity, wideError: 0 };
  private trouble: keyof typeof TROUBLES | null = null;
  /** Counts of the bisections that gained nothing. */
  private readonly setbacks = { plain: 0, refining: 0, growing: 0 };

  constructor(
    private readonly f: Integrand,
    private readonly rule: Rule,
    range: readonly [number, number],
    private readonly demands: Demands,
  ) {
    this.total = this.whole = integratePanel(f, rule, ...range);
    this.panels = [this.whole];
  }

  run(): Integral {
    const { error, magnitude, isUnresolved } = this.whole;
    if (!this.isAccurate(this.whole) && error <= 100 * Number.EPSILON * magnitude) this.trouble = 'roundoff';
    if (this.demands.maxPanels === 1) this.trouble = 'limit';
    const isDone = this.trouble !== null || error === 0 || (this.isAccurate(this.whole) && !isUnresolved);
    if (!isDone) this.subdivide();
    const { value, error: finalError } =
      isDone || this.isAccurate(this.total) ? this.sum() : this.bestEstimate();
    const message = this.trouble === null ? 'OK' : TROUBLES[this.trouble];
    return { value, error: finalError, panels: this.panels.length, message };
  }

  private allowedError(value: number): number {
    return Math.max(this.demands.absolute, this.demands.relative * Math.abs(value));
  }

  private isAccurate({ value, error }: Estimate): boolean {
    return error <= this.allowedError(value);
  }

  private get isRoundedOff(): boolean {
    return this.setbacks.refining >= 5;
  }

  /** Whether enough bisections remain for this panel's turn to come. */
  private isWithinReach(panel: Panel): boolean {
    return this.panels.indexOf(panel) < this.demands.maxPanels + 3 - this.panels.length;
  }

  private sum(): Estimate {
    return { value: this.panels.reduce((sum, panel) => sum + panel.value, 0), error: this.total.error };
  }

  /** Each round narrows the worst panel by a level and cleans up the wider ones, giving a term to extrapolate. */
  private subdivide(): void {
    if (!this.bisect(this.whole, false)) return;
    const table = new EpsilonTable(this.whole.value, this.total.value);
    let allowed = this.allowedError(this.total.value);
    for (let narrow = 0.375 * widthOf(this.whole), stalls = 0; ; narrow /= 2) {
      const wide = (): Panel[] => this.panels.filter((panel) => widthOf(panel) > narrow);
      const wideError = (): number => wide().reduce((sum, panel) => sum + panel.error, 0);
      do {
        if (!this.bisect(this.panels[0], false)) return;
      } while (table.isExhausted || widthOf(this.panels[0]) > narrow);
      while (!this.isRoundedOff && wideError() > allowed && this.isWithinReach(wide()[0])) {
        if (!this.bisect(wide()[0], true)) return;
      }

      const estimate = table.extrapolate(this.total.value);
      if (++stalls > 5 && this.limit.error < 1e-3 * this.total.error) this.trouble = 'extrapolation';
      if (estimate.error < this.limit.error) {
        this.limit = { ...estimate, wideError: wideError() };
        [stalls, allowed] = [0, this.allowedError(estimate.value)];
      }
      if (this.trouble !== null || this.isAccurate(this.limit)) return;
    }
  }

  /** Tells whether there is reason to go on. */
  private bisect(panel: Panel, isRefining: boolean): boolean {
    const { f, rule, panels, setbacks } = this;
    const middle = (panel.from + panel.to) / 2;
    const halves = [integratePanel(f, rule, panel.from, middle), integratePanel(f, rule, middle, panel.to)];
    const [value, error] = [halves[0].value + halves[1].value, halves[0].error + halves[1].error];
    this.total = {
      value: this.total.value + value - panel.value,
      error: this.total.error + error - panel.error,
    };
    panels.splice(panels.indexOf(panel), 1, ...halves);
    panels.sort((a, b) => b.error - a.error);
    if (!halves.some((half) => half.isUnresolved)) {
      const isUnchanged =
        Math.abs(panel.value - value) <= 1e-5 * Math.abs(value) && error >= 0.99 * panel.error;
      if (isUnchanged) setbacks[isRefining ? 'refining' : 'plain']++;
      if (panels.length > 10 && error > panel.error) setbacks.growing++;
    }
    if (setbacks.plain + setbacks.refining >= 10 || setbacks.growing >= 20) this.trouble = 'roundoff';
    if (panels.length === this.demands.maxPanels) this.trouble = 'limit';
    const reach = Math.max(Math.abs(panel.from), Math.abs(panel.to));
    if (reach <= (1 + 100 * Number.EPSILON) * (Math.abs(middle) + 2e-305)) this.trouble = 'singularity';
    return this.trouble === null && !this.isAccurate(this.total);
  }

  /** The extrapolated limit, unless the plain sum is more to be trusted. */
  private bestEstimate(): Estimate {
    const { total, whole } = this;
    if (this.limit.error === Infinity) return this.sum();
    const { value } = this.limit;
    const error = this.limit.error + (this.isRoundedOff ? this.limit.wideError : 0);
    if (this.isRoundedOff) this.trouble ??= 'roundoff';
    if (this.trouble !== null) {
      const ratio = value === 0 || total.value === 0 ? 1 : Math.abs(value / total.value);
      if (error > total.error * ratio) return this.sum();
      if (total.value === 0) return { value, error };
    }
    const changesSign = Math.abs(whole.value) < (1 - 50 * Number.EPSILON) * whole.magnitude;
    const cancels = changesSign && Math.max(Math.abs(value), Math.abs(total.value)) <= whole.magnitude / 100;
    const ratio = value / total.value;
    if (!cancels && (ratio < 0.01 || ratio > 100 || total.error > Math.abs(total.value)))
      this.trouble = 'divergence';
    return { value, error };
  }
}

/** An infinite range is mapped to the unit interval. */
export function integrate(f: Integrand, from: number, to: number, demands: Demands): Integral {
  if (Number.isFinite(from) && Number.isFinite(to))
    return new Quadrature(f, KRONROD_21, [from, to], demands).run();
  const bound = [from, to].find(Number.isFinite);
  const directions = bound === undefined ? [1, -1] : [Number.isFinite(from) ? 1 : -1];
  const mapped: Integrand = (points) => {
    const [near, far] = directions.map((sign) => f(points.map((t) => (bound ?? 0) + (sign * (1 - t)) / t)));
    return points.map((t, i) => (bound === undefined ? near[i] + far[i] : near[i]) / t / t);
  };
  return new Quadrature(mapped, KRONROD_15, [0, 1], demands).run();
}
