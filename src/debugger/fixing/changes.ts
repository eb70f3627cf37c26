// The statements at which a new text of a file first does something else than the old one.
import type { Statement } from '../../runtime/eval/top-level/script';
import { type Call, isCallTo, type Position, type RValue } from '../../runtime/values';
import { alignStatements, codeKey } from './code';

/** Their arguments are data, which may matter without being evaluated. */
const QUOTERS = new Set<unknown>(['quote', 'bquote', 'substitute', 'expression', 'alist', '~']);
const COLLECTORS = new Set<unknown>(['list', 'c']);

/**
 * Who has the code in hand.
 * - `evaluator`: it is run where it stands, so its own statements are reached.
 * - `receiver`: it is an argument of a function that may be a package's. A function given so is called back.
 * - `unknown`: it may be looked at, or evaluated in the companion, which has it only as it was.
 */
type Holder = 'evaluator' | 'receiver' | 'unknown';

function asBlock(expr: RValue, position: Position | null): Statement[] {
  if (isCallTo(expr, '{')) return expr.args.flatMap((part, i) => asBlock(part, expr.argPosition(i)));
  return position === null ? [] : [{ expr, position }];
}

const flattened = (statements: readonly Statement[]): Statement[] =>
  statements.flatMap(({ expr, position }) => asBlock(expr, position));

const haveOneShape = (a: Call, b: Call): boolean =>
  codeKey(a.fn) === codeKey(b.fn) && a.args.length === b.args.length && a.names?.join() === b.names?.join();

export class Changes {
  /** Where each statement that differs begins, in the new text. */
  readonly statements = new Set<number>();
  /** Where each `function` expression that differs begins. */
  readonly functions = new Set<number>();

  constructor(
    before: readonly Statement[],
    after: readonly Statement[],
    private readonly isBaseFunction: (name: string) => boolean,
  ) {
    this.compareBlocks(flattened(before), flattened(after));
  }

  /** Gives false if there is no statement left to stand for the change. */
  private compareBlocks(before: readonly Statement[], after: readonly Statement[]): boolean {
    const pairs = alignStatements(before, after);
    const unchanged = new Set<number>();
    const afterDeletion = new Set<number>();
    let next = 0;
    pairs.forEach((index, i) => {
      if (index < 0) return void afterDeletion.add(Math.min(next, after.length - 1));
      if (this.isExplained(before[i].expr, after[index].expr, 'evaluator')) unchanged.add(index);
      next = index + 1;
    });
    after.forEach(({ position }, i) => {
      if (!unchanged.has(i) || afterDeletion.has(i)) this.statements.add(position.start);
    });
    return after.length > 0 || before.length === 0;
  }

  /** Whether all that differs is in statements within, which have been noted. */
  private isExplained(old: RValue, now: RValue, holder: Holder): boolean {
    if (codeKey(old) === codeKey(now)) return true;
    if (old.type !== 'language' || now.type !== 'language' || holder === 'unknown') return false;
    if (old.name === 'function' && now.name === 'function') return this.compareFunctions(old, now);
    if (!haveOneShape(old, now)) return false;
    const inner = this.holderWithin(now, holder);
    const verdicts = now.args.map((part, i) => {
      const isBlock = isCallTo(part, '{') || now.argPosition(i)?.role === 'statement';
      if (!isBlock || inner !== 'evaluator') return this.isExplained(old.args[i], part, inner);
      return this.compareBlocks(asBlock(old.args[i], old.argPosition(i)), asBlock(part, now.argPosition(i)));
    });
    return !verdicts.includes(false);
  }

  private compareFunctions(old: Call, now: Call): boolean {
    const [before, after] = [old, now].map((literal) => asBlock(literal.args[1], literal.argPosition(1)));
    if (now.position !== null) this.functions.add(now.position.start);
    if (after.length > 0 && codeKey(old.args[0]) !== codeKey(now.args[0]))
      this.statements.add(after[0].position.start);
    return this.compareBlocks(before, after) && after.length > 0;
  }

  private holderWithin({ name }: Call, holder: Holder): Holder {
    if (holder === 'receiver') return COLLECTORS.has(name) ? holder : 'unknown';
    if (QUOTERS.has(name)) return 'unknown';
    return name !== null && this.isBaseFunction(name) ? 'evaluator' : 'receiver';
  }
}
