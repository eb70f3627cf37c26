import type { Interpreter } from '../../runtime/eval/core/interpreter';
import type { Restore } from '../../runtime/eval/core/snapshot';
import { type Binding, type Environment, isOwned, isVector, type RPromise } from '../../runtime/values';
import type { PromiseLedger } from '../inspection/promises/ledger';
import { isStepPoint } from '../inspection/sources/stop-points';
import type { RunEvent } from '../inspection/stack/events';
import type { Level } from '../inspection/stack/level';
import type { LiveStack } from '../inspection/stack/live-stack';
import { type Goal, type Scene, START, type StepSearch } from './goals';
import { addressOf, isSameMoment, type Moment, type Moments, statementMoment } from './moments';
import { undoAll, undoOfWrite } from './undo';

const STATEMENTS_KEPT = 3000;
/** Nothing is changed in place meanwhile, so each write keeps a copy. This many elements may be kept. */
const ELEMENTS_KEPT = 4e6;

interface Checkpoint {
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

  private readonly checkpoints: Checkpoint[] = [];
  /** The stack when the first event was heard. */
  private opening: Level | null = null;
  private undos: (() => void)[] = [];
  /** Changes before this many cannot be undone. */
  private firstUndoable = 0;
  private isKeeping = false;
  private keepsFrom: number;
  private elements = 0;
  private readonly watched = new Set<Environment>();
  private wasCompiling = true;

  constructor(
    private readonly r: Interpreter,
    private readonly stack: LiveStack,
    private readonly moments: Moments,
    private readonly ledger: Pick<PromiseLedger, 'undoToNow' | 'noteUndone'>,
    private readonly end: number,
  ) {
    this.opensAt = this.keepsFrom = Math.max(0, end - STATEMENTS_KEPT);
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
    this.checkpoints.push({ event, level, moment: this.moments.of(event), changes });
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
    if ((this.elements += vector?.length ?? 0) < ELEMENTS_KEPT) return;
    this.forbidUndo();
    this.close();
    this.keepsFrom = Math.floor((this.r.now.clock + this.end) / 2) + 1;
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
    const index = this.checkpoints.findLastIndex(({ event, level, moment }) =>
      goal.kind === 'visit' ? isSameMoment(moment, goal.moment) : goal.focus.accepts(event, level),
    );
    if (index < 0) return goal.kind === 'visit' ? goal : this.searchEarlier(goal);
    const { event, level, moment, changes } = this.checkpoints[index];
    const reason = goal.kind === 'visit' ? goal.reason : { reason: 'step' };
    if (changes < this.firstUndoable) return { kind: 'visit', moment, reason };
    this.checkpoints.length = index;
    undoAll(this.r, this.undos.splice(changes - this.firstUndoable));
    return { event, level, moment, reason, isRewound: true };
  }

  /** The code in focus was waiting for one call all this while, so its last step came just before that call. */
  private searchEarlier(goal: StepSearch): Goal {
    if (this.opensAt === 0 || this.opening === null) return START;
    const { level, callee } = goal.focus.locate(this.opening);
    const failures = goal.failures + 1;
    const statement = level?.position?.statement ?? null;
    const start = callee?.activation?.clock ?? 0;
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
