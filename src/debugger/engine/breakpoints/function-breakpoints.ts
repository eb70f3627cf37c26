import type { Frame } from '../../../runtime/eval/core/frame';
import { type Call, type Closure, isCallTo, type Realm, type RValue } from '../../../runtime/values';
import { contains } from '../../inspection/sources/stop-points';
import type { Reason, RunEvent } from '../../inspection/stack/events';
import { isShown, isShownFunction, type Viewpoint } from '../../inspection/stack/level';
import type { LiveStack } from '../../inspection/stack/live-stack';
import { calleeText } from '../../inspection/values/code-text';
import { definedName } from '../../inspection/values/origins';
import type { FunctionBreakpoint } from '../../link/messages';
import type { Trigger, TriggerFor } from './trigger';

/** A call in which to stop at the first statement. With no trigger, it is `debug()` that asked. */
interface Entry {
  readonly frame: Frame;
  readonly trigger: Trigger | null;
}

/** Whether all that the code does is to dispatch, so that the method is the place to stop. */
function onlyDispatches(body: RValue): boolean {
  if (isCallTo(body, '{')) return body.args.length === 1 && onlyDispatches(body.args[0]);
  return body.type === 'language' && (body.name === 'UseMethod' || body.name === 'standardGeneric');
}

/** Whether the call passes a block of the user's, which is then the place to stop in a function of the library. */
function passesBlock({ call }: Frame, viewpoint: Viewpoint): boolean {
  return call.args.some((arg) => isCallTo(arg, '{') && isShown(arg.position, viewpoint));
}

function namesOfCall({ fn }: Call): string[] {
  if (fn.type === 'symbol') return [fn.name];
  if (fn.type !== 'language' || fn.args.length !== 2 || !['$', '::', ':::'].includes(fn.name ?? ''))
    return [];
  const [owner, member] = fn.args;
  if (member.type !== 'symbol') return [];
  return owner.type === 'symbol' ? [member.name, `${owner.name}${fn.name}${member.name}`] : [member.name];
}

function reasonFor(call: Call): Reason {
  return { reason: 'function breakpoint', description: `Paused in ${calleeText(call)}()` };
}

/** Function breakpoints, `debug()` and `debugonce()`. */
export class FunctionBreakpoints {
  private byName = new Map<string, Trigger>();
  private entry: Entry | null = null;

  constructor(
    private readonly realm: Pick<Realm, 'beginEra'>,
    private readonly stack: LiveStack,
    private readonly triggerFor: TriggerFor,
  ) {}

  get isEntering(): boolean {
    return this.entry !== null;
  }

  get hearsCalls(): boolean {
    return this.byName.size > 0 || this.isEntering;
  }

  update(breakpoints: readonly FunctionBreakpoint[]): void {
    const named = breakpoints.map((breakpoint): [string, Trigger] => [
      breakpoint.name,
      this.triggerFor(breakpoint),
    ]);
    this.byName = new Map(named.filter(([, trigger]) => trigger.isNeeded));
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  check(event: RunEvent): Reason | null {
    if (event.kind === 'call') return this.noteCall(event.frame) ? this.fire(event) : null;
    const { entry } = this;
    if (entry === null) return event.kind === 'point' ? this.checkCaptured(event) : null;
    if (event.kind === 'return' && event.frame === entry.frame) return this.fire(event);
    return event.kind === 'point' && this.isFirstStatement(entry.frame, event) ? this.fire(event) : null;
  }

  /** A function that the companion has made has no frame here, so its first statement stands for the call. */
  private checkCaptured(event: RunEvent & { kind: 'point' }): Reason | null {
    const code = this.byName.size === 0 ? null : this.stack.levelAt(event).captured;
    if (!code?.ownCall) return null;
    const first = isCallTo(code.expr, '{') ? code.expr.argPosition(0) : code.position;
    const trigger = event.position === first ? this.byName.get(code.ownCall.name ?? '') : undefined;
    return trigger?.fire(event, reasonFor(code.ownCall)) ?? null;
  }

  /** Gives whether to stop at once, as for a function that has no statement to stop at. */
  private noteCall(frame: Frame): boolean {
    const { fn } = frame;
    if (frame.args === null || fn.type !== 'closure') return false;
    const trigger = this.triggerOf(frame, fn);
    if (trigger !== undefined || fn.debugMode !== 'off') this.entry = { frame, trigger: trigger ?? null };
    else if (this.entry !== null && this.isMethodOf(this.entry.frame, frame))
      this.entry = { ...this.entry, frame };
    else return false;
    if (fn.debugMode === 'once') {
      this.realm.beginEra();
      fn.debugMode = 'off';
    }
    if (onlyDispatches(fn.code.body) || isShownFunction(fn, this.stack)) return false;
    return fn.code.position === null && !passesBlock(frame, this.stack);
  }

  private triggerOf({ call, dispatch }: Frame, { code }: Closure): Trigger | undefined {
    if (this.byName.size === 0) return undefined;
    const isUsers = isShown(code.position, this.stack);
    // What the library calls FUN or f is not the user's function of that name.
    const called = isShown(call.position, this.stack) || dispatch !== null ? namesOfCall(call) : [];
    const names = [...called, ...(isUsers ? [definedName(code), dispatch?.generic] : [])];
    return names.map((name) => this.byName.get(name ?? '')).find((trigger) => trigger !== undefined);
  }

  private isMethodOf(generic: Frame, frame: Frame): boolean {
    if (!onlyDispatches((generic.fn as Closure).code.body)) return false;
    return frame.call.position === generic.call.position && frame.forcing === generic.forcing;
  }

  private isFirstStatement(frame: Frame, { position }: RunEvent & { kind: 'point' }): boolean {
    const { stack } = this;
    const { code } = frame.fn as Closure;
    if (position.role !== 'statement' || onlyDispatches(code.body)) return false;
    if (!isShown(position, stack)) return contains(code.position, position) && !passesBlock(frame, stack);
    return stack.frame === frame || contains(frame.call.position, position);
  }

  private fire(event: RunEvent): Reason | null {
    const { entry } = this;
    this.entry = null;
    if (entry === null) return null;
    const reason = reasonFor(entry.frame.call);
    return entry.trigger === null ? reason : entry.trigger.fire(event, reason);
  }
}
