import { copyOf } from '../../../runtime/eval/core/copies';
import { framesUpTo } from '../../../runtime/eval/core/frame';
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import { Registers, type Task } from '../../../runtime/eval/core/registers';
import type { Restore } from '../../../runtime/eval/core/snapshot';
import { interceptHost } from '../../../runtime/host/requests';
import { type Environment, Oversight, type Position, type RValue } from '../../../runtime/values';
import type { Image } from './image';
import type { Imager } from './imager';
import type { FrameState, Leg } from './legs';
import { type Guided, Reentry } from './reentry';
import { type Route, stateOf } from './route';

/** The lists of values that a leg holds. */
function rootsOf(leg: Leg): (readonly unknown[])[] {
  if (leg.kind === 'pass') return leg.results.filter((results) => Array.isArray(results));
  if (leg.kind === 'force') return [[leg.promise]];
  if (leg.kind !== 'call') return [[leg.kind === 'skip' ? leg.value : null]];
  const { fn, args, env, dispatch, onExit } = leg.frame;
  return [[fn, args, env, dispatch?.object, ...(onExit ?? [])]];
}

/** An interpreter as it was when a statement was about to begin: its memory, its registers, and the route to there. */
export class Checkpoint {
  readonly clock: number;
  readonly image: Image;
  /** Outermost first. */
  readonly frames: readonly FrameState[];

  private readonly era: number | null;
  private readonly lastSerial: number;
  private readonly registers: Pick<Registers, 'visible' | 'handlers' | 'pendingWarnings'>;

  /** `held` is what the debugger keeps for the program. It throws `TooSlow` after so many `milliseconds`. */
  constructor(
    private readonly r: Interpreter,
    imager: Imager,
    private readonly task: Task,
    private readonly route: Route,
    private readonly env: Environment,
    held: readonly unknown[],
    milliseconds = Infinity,
  ) {
    const { clock, visible, pendingWarnings, frame } = r.now;
    let { handlers } = r.now;
    // Those of a call are set up again on the way in.
    while (handlers?.given?.to) handlers = handlers.next;
    this.clock = clock;
    this.era = r.realm.era;
    this.lastSerial = r.realm.serials.last;
    this.registers = { visible, handlers, pendingWarnings };
    this.frames = framesUpTo(frame).map(stateOf);
    const roots = [[task.code, pendingWarnings, ...held], ...route.legs.flatMap(rootsOf)];
    this.image = imager.take(roots, milliseconds);
  }

  /** False once something has changed that no image holds. */
  get isValid(): boolean {
    return this.era === this.r.realm.era;
  }

  /** Gives a way to put the interpreter back as it is now, whatever is run from this checkpoint meanwhile. */
  savePresent(): Restore {
    const { now, realm } = this.r;
    const copies = [now, realm.oversight, realm.serialsToWatch, realm.namesToWatch].map(copyOf);
    const [restoreMemory, lastSerial] = [this.image.saveCounterpart(), realm.serials.last];
    return () => {
      restoreMemory();
      for (const copy of copies) copy.restore();
      realm.serials.rewindTo(lastSerial);
      realm.epoch++;
    };
  }

  /** The caller then begins the task again, which leads straight to the statement. */
  enter(guided: Guided): void {
    const { r } = this;
    const { host } = r.now;
    const noHost = interceptHost(
      ({ method }) => method === 'write' || guided.goAstray(`it called ${method}`),
    );
    const arrive = (position: Position, env: Environment): void => {
      if (!this.restoreFrames() || env !== this.env) guided.goAstray('it came back in with another stack');
      this.restoreMemory();
      Object.assign(r.now, {
        ...this.registers,
        handlers: r.now.handlers,
        host,
        clock: this.clock,
        mayCompile: true,
      });
      guided.arrive(position, env);
    };
    this.restoreMemory();
    Object.assign(r.now, new Registers(noHost), { handlers: this.registers.handlers, mayCompile: false });
    Object.assign(r.realm.oversight, new Oversight());
    r.realm.serialsToWatch.clear();
    r.realm.namesToWatch.clear();
    // The route leads through this very copy of the statement.
    r.state.keepSource = (): RValue => this.task.code;
    r.attach(new Reentry(r, this.route, { arrive, goAstray: guided.goAstray }));
  }

  private restoreMemory(): void {
    const { realm } = this.r;
    this.image.restore();
    realm.serials.rewindTo(this.lastSerial);
    realm.epoch++;
  }

  /** Gives whether the stack is the one that was saved. */
  private restoreFrames(): boolean {
    const frames = framesUpTo(this.r.now.frame);
    if (frames.length !== this.frames.length) return false;
    if (frames.some(({ env }, i) => env !== this.frames[i].env)) return false;
    frames.forEach((frame, i) => Object.assign(frame, stateOf(this.frames[i])));
    return true;
  }
}
