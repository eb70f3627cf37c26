// Lending a vector to a function that only looks at it, so that its variable may go on changing it in place.
// A loan ends only if the call ran nothing but compiled code that keeps no environment: see `exposures`.
import { type Argument, Environment, type PromiseCode, RPromise, type RValue } from '../values';
import type { Interpreter } from './interpreter';

/** The owner of a vector while a promise holds it. Reading that promise as a value clears it, as for any owner. */
class Loan {
  constructor(
    readonly lender: Environment,
    readonly code: PromiseCode,
    readonly madeIn: Environment,
  ) {}
}

/** A shorter vector is as quickly copied. */
const SHORTEST_LENT = 32;

/** Lends `value`, if a variable owns it, to the promise of `code` that was made in `env`. */
export function lend(r: Interpreter, value: RValue, code: PromiseCode, env: Environment): boolean {
  const { owner } = value;
  if (!(owner instanceof Environment) || !('length' in value) || value.length < SHORTEST_LENT) return false;
  value.owner = new Loan(owner, code, env);
  r.loans++;
  return true;
}

/** After a call from `env` whose frame nothing can reach any more. */
export function endLoans(args: readonly Argument[], env: Environment): void {
  for (let i = 0; i < args.length; i++) {
    const promise = args[i];
    if (!(promise instanceof RPromise) || typeof promise.value !== 'object') continue;
    const loan = promise.value.owner;
    if (loan instanceof Loan && loan.code === promise.code && loan.madeIn === env)
      promise.value.owner = loan.lender;
  }
}
