import { realExp, realLog } from '../../../numeric';

/** `log(1 - exp(x))`, without cancellation. */
function logComplement(x: number): number {
  return x > -Math.LN2 ? realLog(-Math.expm1(x)) : Math.log1p(-realExp(x));
}

/** How a probability is stated: of which tail, and whether as a logarithm. */
export class Tail {
  static readonly LOG_LOWER = new Tail(true, true);
  static readonly LOG_UPPER = new Tail(false, true);

  readonly opposite: Tail;

  constructor(
    readonly isLower: boolean,
    readonly isLog: boolean,
    opposite?: Tail,
  ) {
    this.opposite = opposite ?? new Tail(!isLower, isLog, this);
  }

  fromLower(p: number): number {
    if (this.isLower) return this.isLog ? realLog(p) : p;
    return this.isLog ? Math.log1p(-p) : 1 - p;
  }

  fromUpper(p: number): number {
    return this.opposite.fromLower(p);
  }

  fromLogLower(logP: number): number {
    if (this.isLower) return this.isLog ? logP : realExp(logP);
    return this.isLog ? logComplement(logP) : 0 - Math.expm1(logP);
  }

  fromLogUpper(logP: number): number {
    return this.opposite.fromLogLower(logP);
  }

  toLower(p: number): number {
    if (this.isLower) return this.isLog ? realExp(p) : p;
    return this.isLog ? -Math.expm1(p) : 1 - p;
  }

  toLogLower(p: number): number {
    if (this.isLower) return this.isLog ? p : realLog(p);
    return this.isLog ? logComplement(p) : Math.log1p(-p);
  }

  toLogUpper(p: number): number {
    return this.opposite.toLogLower(p);
  }
}
