// What the operators of a model formula mean.
import { numberOrNa } from '../../../coercion';
import { deparse, NO_CONTROL } from '../../../syntax/deparse';
import { isNumeric, type RValue, symbol } from '../../../values';

/** The positions of some of a formula's variables, in order. */
export type Term = readonly number[];

const OPERATORS: ReadonlySet<string | null> = new Set(['+', '-', '*', '/', ':', '^', '%in%', '(']);

function distinct(terms: readonly Term[]): Term[] {
  return [...new Map(terms.map((term) => [term.join(), term])).values()];
}

function interactions(left: readonly Term[], right: readonly Term[]): Term[] {
  return distinct(left.flatMap((a) => right.map((b) => [...new Set([...a, ...b])].sort((i, j) => i - j))));
}

function combine(operator: string | null, left: Term[], right: Term[]): Term[] {
  switch (operator) {
    case '-': {
      const removed = new Set(right.map((term) => term.join()));
      return left.filter((term) => !removed.has(term.join()));
    }
    case ':':
      return interactions(left, right);
    case '*':
      return left.length === 0 ? [] : distinct([...left, ...right, ...interactions(left, right)]);
    case '/':
      return left.length === 0 ? [] : distinct([...left, ...interactions(right, [left.flat()])]);
    case '%in%':
      return interactions(left, [right.flat()]);
    default:
      return distinct([...left, ...right]);
  }
}

/** The variables, the terms and the intercept that a formula describes. */
export class Model {
  readonly variables: RValue[] = [];
  readonly labels: string[] = [];
  readonly terms: readonly Term[];
  hasIntercept = true;

  constructor(
    sides: readonly RValue[],
    private readonly allowsDot: boolean,
    private readonly fail: (message: string) => never,
  ) {
    if (sides.length === 2) this.positionOf(sides[0]);
    this.terms = sides.length === 0 ? [] : this.read(sides[sides.length - 1], true);
  }

  private positionOf(code: RValue): number {
    const label = deparse(code, { ...NO_CONTROL, cutoff: 500, backtick: true }).join('\n    ');
    const known = this.labels.indexOf(label);
    if (known >= 0) return known;
    this.variables.push(code);
    return this.labels.push(label) - 1;
  }

  private read(code: RValue, isAdded: boolean): Term[] {
    if (code.type === 'NULL') return [];
    if (code.type !== 'symbol' && code.type !== 'language') {
      const value = isNumeric(code) ? numberOrNa(code) : NaN;
      if (value !== 0 && value !== 1) this.fail('invalid model formula in ExtractVars');
      this.hasIntercept = (value === 1) === isAdded;
      return [];
    }
    if (code === symbol('.') && !this.allowsDot) this.fail("'.' in formula and no 'data' argument");
    if (code.type === 'symbol' || !OPERATORS.has(code.name)) return [[this.positionOf(code)]];
    const { name, args } = code;
    if (args.length === 0) this.fail('invalid model formula');
    const left = args.length === 2 ? this.read(args[0], isAdded) : [];
    const last = args[args.length - 1];
    return name === '^'
      ? this.power(left, last)
      : combine(name, left, this.read(last, isAdded !== (name === '-')));
  }

  private power(terms: Term[], exponent: RValue): Term[] {
    const count = exponent.type === 'double' || exponent.type === 'integer' ? numberOrNa(exponent) : NaN;
    if (!(count > 1)) this.fail('invalid power in formula');
    let result = terms;
    for (let i = 2; i <= Math.min(count, terms.length + 1); i++) result = interactions(terms, result);
    return result;
  }
}
