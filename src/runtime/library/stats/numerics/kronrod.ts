// Gauss-Kronrod rules, with the error estimate of QUADPACK (Piessens and others, 1983).

/** Gives the values at all the points at once. */
export type Integrand = (points: number[]) => ArrayLike<number>;

/** A pair of points at this distance from the centre, with their weights in the two rules. */
interface Node {
  readonly distance: number;
  readonly kronrod: number;
  readonly gauss: number;
}

export interface Rule {
  readonly centre: Node;
  readonly pairs: readonly Node[];
}

export const KRONROD_21: Rule = {
  centre: { distance: 0, kronrod: 0.1494455540029169, gauss: 0 },
  pairs: [
    { distance: 0.9739065285171717, kronrod: 0.032558162307964725, gauss: 0.06667134430868814 },
    { distance: 0.8650633666889845, kronrod: 0.07503967481091996, gauss: 0.1494513491505806 },
    { distance: 0.6794095682990244, kronrod: 0.10938715880229764, gauss: 0.21908636251598204 },
    { distance: 0.4333953941292472, kronrod: 0.13470921731147334, gauss: 0.26926671930999635 },
    { distance: 0.14887433898163122, kronrod: 0.14773910490133849, gauss: 0.29552422471475287 },
    { distance: 0.9956571630258081, kronrod: 0.011694638867371874, gauss: 0 },
    { distance: 0.9301574913557082, kronrod: 0.054755896574351995, gauss: 0 },
    { distance: 0.7808177265864169, kronrod: 0.0931254545836976, gauss: 0 },
    { distance: 0.5627571346686047, kronrod: 0.12349197626206584, gauss: 0 },
    { distance: 0.2943928627014602, kronrod: 0.14277593857706009, gauss: 0 },
  ],
};

export const KRONROD_15: Rule = {
  centre: { distance: 0, kronrod: 0.20948214108472782, gauss: 0.4179591836734694 },
  pairs: [
    { distance: 0.9914553711208126, kronrod: 0.022935322010529224, gauss: 0 },
    { distance: 0.9491079123427585, kronrod: 0.06309209262997856, gauss: 0.1294849661688697 },
    { distance: 0.8648644233597691, kronrod: 0.10479001032225019, gauss: 0 },
    { distance: 0.7415311855993945, kronrod: 0.14065325971552592, gauss: 0.27970539148927664 },
    { distance: 0.5860872354676911, kronrod: 0.1690047266392679, gauss: 0 },
    { distance: 0.4058451513773972, kronrod: 0.19035057806478542, gauss: 0.3818300505051189 },
    { distance: 0.20778495500789848, kronrod: 0.20443294007529889, gauss: 0 },
  ],
};

export interface Estimate {
  readonly value: number;
  readonly error: number;
}

export interface Panel extends Estimate {
  readonly from: number;
  readonly to: number;
  /** The integral of the absolute value. */
  readonly magnitude: number;
  /** Whether the two rules differ so much that `error` is only the spread of the integrand. */
  readonly isUnresolved: boolean;
}

/** The Kronrod sum of the distances of `y` from `level`. */
function departureFrom(level: number, y: ArrayLike<number>, { centre, pairs }: Rule): number {
  let sum = centre.kronrod * Math.abs(y[0] - level);
  for (let i = 0; i < pairs.length; i++) {
    sum += pairs[i].kronrod * (Math.abs(y[2 * i + 1] - level) + Math.abs(y[2 * i + 2] - level));
  }
  return sum;
}

export function integratePanel(f: Integrand, rule: Rule, from: number, to: number): Panel {
  const [centre, radius] = [(from + to) / 2, (to - from) / 2];
  const points = [centre];
  for (const { distance } of rule.pairs) points.push(centre - radius * distance, centre + radius * distance);
  const y = f(points);
  let [kronrod, gauss] = [rule.centre.kronrod * y[0], rule.centre.gauss * y[0]];
  rule.pairs.forEach((node, i) => {
    kronrod += node.kronrod * (y[2 * i + 1] + y[2 * i + 2]);
    gauss += node.gauss * (y[2 * i + 1] + y[2 * i + 2]);
  });
  const magnitude = departureFrom(0, y, rule) * Math.abs(radius);
  const spread = departureFrom(kronrod / 2, y, rule) * Math.abs(radius);
  const difference = Math.abs((kronrod - gauss) * radius);
  const scaled = spread === 0 ? difference : spread * Math.min(1, ((200 * difference) / spread) ** 1.5);
  const error = Math.max(scaled, 50 * Number.EPSILON * magnitude);
  return { from, to, value: kronrod * radius, error, magnitude, isUnresolved: error === spread };
}
