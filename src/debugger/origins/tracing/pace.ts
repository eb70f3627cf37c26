// Tracing is hundreds of times slower than compiled code. So code that repeats is soon left to run in the dark,
// but for the statements that the plan asks for.
import { framesUpTo } from '../../../runtime/eval/core/frame';
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import type { Environment, Position } from '../../../runtime/values';
import { isUsers } from '../../inspection/stack/level';
import { type Activation, nearest } from './activation';
import type { Stretch } from './gap';
import type { Plan } from './plan';
import type { Variables } from './variables';

// Credit is counted in evaluations, and not in time, so that a question always gets the same answer.
const FIRST_CREDIT = 60_000;
const CREDIT_FOR_NEW_CODE = 15_000;
const ELEMENTS_AN_EVALUATION = 200;

export class Pace {
  isDark = false;
  /** How often tracing has stopped. */
  darkCount = 0;
  /** The latest, which may be over. */
  stretch: Stretch | null = null;

  /** The evaluation that repeats, until it ends. */
  private hot: Activation | null = null;
  private credit = FIRST_CREDIT;
  private nextLook = 0;
  private readonly known = new WeakSet<Position>();
  /** For each statement since the last that was new: the number of its last activation. */
  private readonly latest = new Map<Position, number>();
  private lastOldSerial = 0;

  constructor(
    private readonly r: Interpreter,
    private readonly plan: Plan,
    private readonly variables: Variables,
    /** Hears that `isDark` or `alarm` has changed. */
    private readonly onChange: () => void,
  ) {}

  /** The next statement that it must hear of. Compiled code hands the tree walker only those that are heard. */
  get alarm(): number {
    if (this.hot === null) return Infinity;
    const next = this.plan.nextTraced(this.r.now.clock);
    return this.isDark ? Math.min(next, this.variables.needsLooks ? this.nextLook : Infinity) : 0;
  }

  charge(elements = 0): void {
    this.credit -= 1 + elements / ELEMENTS_AN_EVALUATION;
  }

  noteStatement(activation: Activation, position: Position): void {
    if (this.hot !== null) return;
    if (isUsers(position) && !this.known.has(position)) this.noteNewCode(position);
    const before = this.latest.get(position);
    this.latest.set(position, activation.number);
    if (this.credit > 0 || before === undefined) return;
    const repeating = nearest(activation, ({ number }) => number < before);
    if (repeating === null || repeating.parent === null) return;
    const { clock } = this.r.now;
    this.hot = repeating;
    this.stretch = { site: repeating.site, from: clock, to: clock, hasSeenEnd: false };
    this.keepUp();
    this.onChange();
  }

  noteEnd(activation: Activation): void {
    if (activation !== this.hot || this.stretch === null) return;
    this.stretch.hasSeenEnd = !this.isDark;
    this.stretch.to = this.r.now.clock;
    if (this.isDark) this.look();
    this.hot = null;
    this.isDark = false;
    this.onChange();
  }

  /** Call it at each statement that is heard. */
  keepUp(): void {
    const { r, stretch, isDark: wasDark } = this;
    const { clock } = r.now;
    if (this.hot === null || stretch === null) return;
    stretch.to = clock;
    this.isDark = this.plan.nextTraced(clock) > clock;
    stretch.hasSeenEnd = !this.isDark;
    if (this.isDark && !wasDark) this.goDark(stretch);
    if (this.isDark !== wasDark || (this.isDark && clock >= this.nextLook)) this.look();
  }

  private noteNewCode(position: Position): void {
    this.known.add(position);
    this.latest.clear();
    this.variables.noteNewCode();
    this.credit = Math.max(this.credit, CREDIT_FOR_NEW_CODE);
    this.lastOldSerial = this.r.realm.serials.last;
  }

  private goDark(stretch: Stretch): void {
    const { frame, clock } = this.r.now;
    const running = new Set(framesUpTo(frame).map(({ env }) => env));
    const isAlive = (env: Environment): boolean =>
      env.serial <= this.lastOldSerial || env.role !== 'frame' || running.has(env);
    this.darkCount++;
    const { oversight, serials } = this.r.realm;
    oversight.inspect(() => this.variables.goDark(stretch, isAlive, serials.last, clock));
  }

  private look(): void {
    const { now, realm } = this.r;
    realm.oversight.inspect(() =>
      this.variables.look(this.stretch as Stretch, realm.serials.last, now.clock),
    );
    this.nextLook = now.clock + this.plan.interval;
  }
}
