import type { Forcing, Frame, Results } from '../../../runtime/eval/core/frame';
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import type { Flow } from '../../../runtime/eval/core/jumps';
import type { Observer } from '../../../runtime/eval/core/observer';
import type { Tracer } from '../../../runtime/eval/core/tracer';
import type { Closure, Environment, Position, RPromise, RValue } from '../../../runtime/values';
import type { Leg } from './legs';
import type { Route } from './route';

export interface Guided {
  /** The stack is built, and the statement has been reached. */
  arrive(position: Position, env: Environment): void;
  goAstray(detail: string): never;
}

/**
 * Leads the tree walker down a route, so that the evaluator and the library build their own stack again. Nothing of the
 * program is run on the way: each expression that is off the route is skipped, and each call is given its old variables.
 */
export class Reentry implements Observer, Tracer {
  readonly tracer: Tracer = this;
  private taken = 0;

  constructor(
    private readonly r: Interpreter,
    private readonly route: Route,
    private readonly guided: Guided,
  ) {
    for (const leg of route.legs) if (leg.kind === 'force') leg.promise.state = 'pending';
  }

  stopPoint(position: Position, env: Environment): void {
    if (this.next === undefined && position === this.route.destination) this.guided.arrive(position, env);
  }

  expression(expr: RValue, _position: Position | null, _env: Environment, evaluate: () => Flow): Flow {
    const { next } = this;
    if (next?.kind === 'skip') return this.take('skip').value;
    // On the way to any other leg, a function that is not written in R is reading what it has read before.
    if ((next === undefined || next.kind === 'enter') && this.take('enter').expr !== expr)
      this.stray('enter');
    return evaluate();
  }

  firstPass(results: Results): number {
    const leg = this.take('pass');
    leg.results.forEach((old, k) => {
      for (let i = 0; i < old.length; i++) results[k][i] = old[i];
    });
    return leg.index;
  }

  call(frame: Frame): void {
    const { fn, args, env, dispatch } = this.take('call').frame;
    if ((frame.fn as Closure).code !== (fn as Closure).code) this.stray('call');
    Object.assign(frame, { fn, args, env, dispatch });
  }

  force(promise: RPromise): void {
    if (this.next?.kind === 'subject') return void this.take('subject');
    const leg = this.take('force');
    if (leg.promise !== promise) this.stray('force');
    Object.assign(this.r.now.forcing as Forcing, { clock: leg.clock });
  }

  // The image is put in place again on arrival, which undoes these.
  assign(): void {}
  alter(): void {}

  idlePass = (): never => this.stray('pass');
  return = (): never => this.stray('return');
  forced = (): never => this.stray('return');
  delay = (): never => this.stray('effect');
  effect = (): never => this.stray('effect');
  condition = (): never => this.stray('condition');
  uncaught = (): never => this.stray('condition');

  private get next(): Leg | undefined {
    return this.route.legs.at(this.taken);
  }

  private take<Kind extends Leg['kind']>(kind: Kind): Leg & { kind: Kind } {
    const { next } = this;
    if (next?.kind !== kind) this.stray(kind);
    this.taken++;
    return next as Leg & { kind: Kind };
  }

  private stray(event: string): never {
    return this.guided.goAstray(`it met another '${event}' on its way back in`);
  }
}
