import type { Interpreter } from '../../runtime/eval/core/interpreter';
import type { Restore } from '../../runtime/eval/core/snapshot';
import { type Binding, type Environment, isOwned, isVector, type RPromise } from '../../runtime/values';
import type { PromiseLedger } from '../inspection/promises/ledger';
import { isStepPoint } from '../inspection/sources/stop-points';
import type { RunEvent } from '../inspection/stack/events';
import type { Level } from '../inspection/stack/level';
import type { LiveStack } from '../inspection/stack/live-stack';
import { type Goal, type Scene, START, type StepSearch } from './goals';
import { hasInnerSteps } from './long-calls';
import { addressOf, isSameMoment, type Moment, type Moments, statementMoment } from './moments';
import { undoAll, undoOfWrite } from './undo';

/** How much may be kept. Nothing is changed in place meanwhile, so each write keeps a copy of so many `elements`. */
const FROM_START = { statements: 3000, elements: 4e6 };
/** The next replay will be short too, so there is little to gain. */
const FROM_CHECKPOINT = { statements: 200, elements: 2e5 };

interface Waypoint {
  readonly event: RunEvent;
  readonly level: Level;
  readonly moment: Moment;
  /** How many changes had been made by then. */
  readonly changes: number;
}

/**
 * The last statements of a replay, with a way to undo each change that they made. Stepping back among them
 * needs no further replay.
 */
export class RecentPast {
  readonly opensAt: number;

  private readonly waypoints: Waypoint[] = [];
  /** The stack when the first event was heard. */
  private opening: Level | null = null;
  private undos: (() => void)[] = [];
  /** Changes before this many cannot be undone. */
  private firstUndoable = 0;
  private isKeeping = false;
  private keepsFrom: number;
  private elements = 0;
  private readonly most: typeof FROM_START;
  private readonly watched = new Set<Environment>();
  private wasCompiling = true;

  constructor(
    private readonly r: Interpreter,
    private readonly stack: LiveStack,
    private readonly moments: Moments,
    private readonly ledger: Pick<PromiseLedger, 'undoToNow' | 'noteUndone'>,
    /** The clock of the checkpoint from which the replay runs, or 0. */
    private readonly start: number,
    private readonly end: number,
  ) {
    this.most = start === 0 ? FROM_START : FROM_CHECKPOINT;
    this.opensAt = this.keepsFrom = Math.max(0, end - this.most.statements);
  }

  get isOpening(): boolean {
    return this.opening === null && this.r.now.clock >= this.opensAt;
  }

  /** Notes the stack, unless an event has been heard. */
  open(level: Level): void {
    this.opening ??= level;
  }

  hear(event: RunEvent): void {
    const { r, stack } = this;
    if (r.now.clock < this.opensAt) return;
    this.opening ??= stack.levelAt(event);
    if (event.kind === 'force' || event.kind === 'forced')
      this.notePromise(event.forcing.promise, event.forcing.env, event.kind);
    if (event.kind !== 'point' || !isStepPoint(event.position)) return;
    const level = stack.levelAt(event);
    if (!this.isKeeping && r.now.clock >= this.keepsFrom) this.startKeeping(level);
    if (!level.isShown) return;
    if (this.isKeeping) this.undos.push(this.undoToNow());
    const changes = this.isKeeping ? this.firstUndoable + this.undos.length - 1 : -1;
    this.waypoints.push({ event, level, moment: this.moments.of(event), changes });
  }

  noteWrite(env: Environment, name: string, binding: Binding | undefined): void {
    if (!this.isKeeping) return;
    const old = env.binding(name);
    const vector = typeof binding === 'object' && 'na' in binding && isVector(binding) ? binding : null;
    const isChangedInPlace = vector !== null && vector === old && isOwned(vector);
    const isLocked = old === undefined ? env.isLocked : env.isBindingLocked(name);
    // A removed name has lost its place, a lock would refuse the undoing, and loading a package is not all heard.
    const isLasting = binding === undefined || isLocked || env === this.r.namespaces;
    if (isLasting || isChangedInPlace) return this.forbidUndo();
    this.undos.push(undoOfWrite(env, name));
    if ((this.elements += vector?.length ?? 0) < this.most.elements) return;
    this.forbidUndo();
    this.close();
    this.keepsFrom = this.start > 0 ? Infinity : Math.floor((this.r.now.clock + this.end) / 2) + 1;
  }

  /** Something has changed that cannot be undone. */
  forbidUndo(): void {
    this.firstUndoable += this.undos.length + 1;
    this.undos = [];
    this.elements = 0;
  }

  close(): void {
    if (!this.isKeeping) return;
    const { r } = this;
    this.isKeeping = false;
    r.realm.oversight.relax();
    r.now.mayCompile = this.wasCompiling;
    for (const env of this.watched) env.unwatch();
    this.watched.clear();
  }

  /** Puts the variables back as they were at the goal and gives that scene, or else gives the replay to make. */
  reach(goal: Goal): Scene | Goal {
    if (goal.kind !== 'last-step' && (goal.kind !== 'visit' || goal.reason === null)) return goal;
    const index = this.waypoints.findLastIndex(({ event, level, moment }) =>
      goal.kind === 'visit' ? isSameMoment(moment, goal.moment) : goal.focus.accepts(event, level),
    );
    if (index < 0) return goal.kind === 'visit' ? goal : this.searchEarlier(goal);
    const { event, level, moment, changes } = this.waypoints[index];
    const reason = goal.kind === 'visit' ? goal.reason : { reason: 'step' };
    if (changes < this.firstUndoable) return { kind: 'visit', moment, reason };
    this.waypoints.length = index;
    undoAll(this.r, this.undos.splice(changes - this.firstUndoable));
    return { event, level, moment, reason, isRewound: true };
  }

  /** If the code in focus was waiting for one call all this while, its last step came just before that call. */
  private searchEarlier({ horizon = this.opensAt, focus, failures: before }: StepSearch): Goal {
    if (this.opensAt + this.start === 0 || this.opening === null) return START;
    const { level, callee } = focus.locate(this.opening);
    const start = callee?.activation?.clock ?? 0;
    const code = callee?.ownFrame?.call ?? callee?.ownForcing?.promise.expr;
    const goal = { kind: 'last-step', focus, failures: before, moment: statementMoment(this.end) } as const;
    if (this.start > 0 && start > 0 && code !== undefined && !hasInnerSteps(code))
      return { ...goal, moment: statementMoment(start + 1) };
    if (this.start > horizon) return { ...goal, moment: statementMoment(this.start), horizon };
    const failures = before + 1;
    const statement = level?.position?.statement ?? null;
    if (start > 0 && failures < 3) return { ...goal, failures, moment: statementMoment(start + 1) };
    return statement === null ? START : { ...goal, failures, statement: addressOf(statement) };
  }

  private startKeeping(level: Level): void {
    const { r } = this;
    this.isKeeping = true;
    r.realm.oversight.watchEverything(Infinity);
    this.wasCompiling = r.now.mayCompile;
    r.now.mayCompile = false;
    // Compiled code that is still running writes straight to the slots of an environment that is not watched.
    for (const { env } of level.downwards()) {
      for (let home: Environment | null = env; home !== null && !home.isTopLevel; home = home.parent)
        this.watched.add(home);
    }
    for (const env of this.watched.add(r.globalEnv).add(r.namespaces)) env.watch();
  }

  private notePromise(promise: RPromise, env: Environment, kind: 'force' | 'forced'): void {
    if (!this.isKeeping) return;
    const state = kind === 'forced' ? 'forcing' : promise.state;
    this.undos.push(() => {
      Object.assign(promise, { value: undefined, env, state });
      this.ledger.noteUndone(promise);
    });
  }

  /** What is not undone one change at a time. */
  private undoToNow(): Restore {
    const [restoreState, restoreLedger] = [this.r.state.checkpoint(), this.ledger.undoToNow()];
    return () => {
      restoreState();
      restoreLedger();
    };
  }
}
