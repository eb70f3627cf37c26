// Gauss-Kronrod rules, with the error estimate of QUADPACK (Piessens and others, 1983).

/** Gives the values at all the points at once. */
export type Integrand = (points: number[]) => ArrayLike<number>;

/** A pair of points at this distance from the centre, with their weights in the two rules. */
type Node = readonly [distance: number, kronrod: number, gauss: number];

export interface Rule {
  readonly centre: Node;
  readonly pairs: readonly Node[];
}

export const KRONROD_21: Rule = {
  centre: [0, 0.1494455540029169, 0],
  pairs: [
    [0.9739065285171717, 0.032558162307964725, 0.06667134430868814],
    [0.8650633666889845, 0.07503967481091996, 0.1494513491505806],
    [0.6794095682990244, 0.10938715880229764, 0.21908636251598204],
    [0.4333953941292472, 0.13470921731147334, 0.26926671930999635],
    [0.14887433898163122, 0.14773910490133849, 0.29552422471475287],
    [0.9956571630258081, 0.011694638867371874, 0],
    [0.9301574913557082, 0.054755896574351995, 0],
    [0.7808177265864169, 0.0931254545836976, 0],
    [0.5627571346686047, 0.12349197626206584, 0],
    [0.2943928627014602, 0.14277593857706009, 0],
  ],
};

export const KRONROD_15: Rule = {
  centre: [0, 0.20948214108472782, 0.4179591836734694],
  pairs: [
    [0.9914553711208126, 0.022935322010529224, 0],
    [0.9491079123427585, 0.06309209262997856, 0.1294849661688697],
    [0.8648644233597691, 0.10479001032225019, 0],
    [0.7415311855993945, 0.14065325971552592, 0.27970539148927664],
    [0.5860872354676911, 0.1690047266392679, 0],
    [0.4058451513773972, 0.19035057806478542, 0.3818300505051189],
    [0.20778495500789848, 0.20443294007529889, 0],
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

export function integratePanel(f: Integrand, rule: Rule, from: number, to: number): Panel {
  const [centre, radius] = [(from + to) / 2, (to - from) / 2];
  const y = f([centre, ...rule.pairs.flatMap(([x]) => [centre - radius * x, centre + radius * x])]);
  const sum = (weight: 1 | 2, of: (y: number) => number): number =>
    rule.pairs.reduce(
      (total, node, i) => total + node[weight] * (of(y[2 * i + 1]) + of(y[2 * i + 2])),
      rule.centre[weight] * of(y[0]),
    );
  const [kronrod, gauss] = [sum(1, Number), sum(2, Number)];
  const magnitude = sum(1, Math.abs) * Math.abs(radius);
  const spread = sum(1, (value) => Math.abs(value - kronrod / 2)) * Math.abs(radius);
  const difference = Math.abs((kronrod - gauss) * radius);
  const scaled = spread === 0 ? difference : spread * Math.min(1, ((200 * difference) / spread) ** 1.5);
  const error = Math.max(scaled, 50 * Number.EPSILON * magnitude);
  return { from, to, value: kronrod * radius, error, magnitude, isUnresolved: error === spread };
}
