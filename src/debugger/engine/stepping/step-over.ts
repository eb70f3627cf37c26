import type { Frame } from '../../../runtime/eval/core/frame';
import type { Position } from '../../../runtime/values';
import { contains, pointsWithin } from '../../inspection/sources/stop-points';
import type { Reason, RunEvent } from '../../inspection/stack/events';
import type { Focus } from '../../inspection/stack/focus';
import { isShown, type Level } from '../../inspection/stack/level';
import type { LiveStack } from '../../inspection/stack/live-stack';
import type { Moment } from '../../replay/moments';
import type { Arming } from './arming';
import type { HandlerEntry } from './handler-entry';
import { type Step, STEPPED } from './step';

/** Goes to the next statement or pipe stage of the code in focus, or into one of its handlers or its exit code. */
export class StepOver implements Step {
  /** A call of one of the user's functions that is being passed over. */
  awaited: Frame | null = null;
  private readonly armedCalls = new Set<Position>();

  constructor(
    private readonly stack: LiveStack,
    private readonly arming: Arming,
    private readonly focus: Focus,
    private readonly handlers: HandlerEntry,
    top: Level,
    readonly undoneAt?: Moment,
  ) {
    for (let { frame } = top; frame !== null; frame = frame.previous) this.armArguments(frame);
  }

  get hearsAllPoints(): boolean {
    return this.awaited === null || this.handlers.isWaiting;
  }

  get hearsCalls(): boolean {
    return this.hearsAllPoints;
  }

  check(event: RunEvent): Reason | null {
    const { stack, arming } = this;
    if (this.handlers.isReachedAt(event)) return STEPPED;
    if (event.kind === 'return' && event.frame === this.awaited) this.awaited = null;
    if (event.kind === 'call' && this.awaited === null) this.passOver(event.frame);
    if (event.kind !== 'point' || !isShown(event.position, stack)) return null;
    const level = stack.levelAt(event);
    if (this.focus.accepts(event, level)) return STEPPED;
    if (stack.isExitCode(event.position) && this.focus.isForemost(level)) return STEPPED;
    const { fn } = level.ownFrame ?? {};
    // The body of a function that is written among the arguments is no block.
    const isInArgument =
      fn?.type === 'closure' && [...this.armedCalls].some((call) => contains(call, fn.code.position));
    if ((level.kind === 'function' && isInArgument) || level.captured?.isFunctionBody)
      arming.release('step', event.position);
    return null;
  }

  private passOver(frame: Frame): void {
    const { fn } = frame;
    if (frame.args === null || fn.type !== 'closure' || !isShown(fn.code.position, this.stack)) return;
    this.awaited = frame;
    for (let outer: Frame | null = frame; outer !== null && this.armArguments(outer);) outer = outer.previous;
  }

  /** The function may run blocks and pipe stages that were passed to it. Gives whether the call is new. */
  private armArguments({ call: { position } }: Frame): boolean {
    if (!isShown(position, this.stack)) return true;
    if (this.armedCalls.has(position)) return false;
    this.armedCalls.add(position);
    const blocks = pointsWithin(position).filter((point) => point.role === 'statement' && point !== position);
    const stages = pointsWithin(position.statement ?? position).filter((point) => point.role === 'stage');
    this.arming.add('step', [...blocks, ...stages]);
    return true;
  }
}
