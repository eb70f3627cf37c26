// Matching arguments once for each way in which a function is called.
import {
  type Argument,
  argumentNames,
  type ArgumentNames,
  Arguments,
  MISSING,
  NO_ARGUMENTS,
} from '../../values';
import { matchArguments } from './match-arguments';

const MOST_POSITIONAL_KEPT = 16;
const NAMED_KEPT = 8;

/** Where so many arguments, with these names, go among a function's formals. */
export class Placement {
  readonly count: number;
  readonly names: ArgumentNames;
  /** For each formal, the index of its argument. It is -1 for none, and for `...`. */
  private readonly sources: number[];
  private readonly dotIndices: number[] = [];
  private readonly dotNames: ArgumentNames;

  /** Throws if the arguments do not match. */
  constructor(formals: readonly string[], args: Arguments) {
    this.count = args.length;
    this.names = args.names;
    this.sources = formals.map(() => -1);
    matchArguments(formals, args).forEach((target, i) => {
      if (formals[target] === '...') this.dotIndices.push(i);
      else this.sources[target] = i;
    });
    this.dotNames = args.names && argumentNames(this.dotIndices.map((i) => args.nameAt(i)));
  }

  argumentFor(formal: number, { values }: Arguments): Argument {
    const source = this.sources[formal];
    return source < 0 ? MISSING : values[source];
  }

  dotsOf(args: Arguments): Arguments {
    const { dotIndices } = this;
    if (dotIndices.length === 0) return NO_ARGUMENTS;
    if (dotIndices.length === this.count && this.dotNames === args.names) return args;
    const values = new Array<Argument>(dotIndices.length);
    for (let i = 0; i < values.length; i++) values[i] = args.values[dotIndices[i]];
    return new Arguments(values, this.dotNames);
  }

  hasNames(names: readonly string[]): boolean {
    const own = this.names as readonly string[];
    if (own === names) return true;
    if (own.length !== names.length) return false;
    for (let i = 0; i < own.length; i++) if (own[i] !== names[i]) return false;
    return true;
  }
}

/** The recent placements of one function. */
export class Placements {
  private readonly byCount: (Placement | undefined)[] = [];
  private readonly named: Placement[] = [];

  constructor(private readonly formals: readonly string[]) {}

  /** Undefined unless such arguments have been matched before. */
  known({ values, names }: Arguments): Placement | undefined {
    const { byCount, named } = this;
    if (names === null) return values.length < byCount.length ? byCount[values.length] : undefined;
    for (let i = 0; i < named.length; i++) if (named[i].hasNames(names)) return named[i];
    return undefined;
  }

  /** Throws if the arguments do not match. */
  match(args: Arguments): Placement {
    const placement = new Placement(this.formals, args);
    if (args.names !== null && this.named.unshift(placement) > NAMED_KEPT) this.named.pop();
    if (args.names === null && args.length <= MOST_POSITIONAL_KEPT) this.byCount[args.length] = placement;
    return placement;
  }
}
