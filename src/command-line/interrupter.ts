import { signal, withRestart } from '../runtime/eval/conditions/signalling';
import type { Interpreter } from '../runtime/eval/core/interpreter';
import { Abort } from '../runtime/eval/core/jumps';
import type { Observer } from '../runtime/eval/core/observer';
import { PollTimer } from '../runtime/host/poll-timer';
import { isFunction, list, type Position, withClass } from '../runtime/values';
import type { Keyboard } from './keyboard';

/** Offers an `interrupt` condition to the handlers, and returns to the prompt unless one of them resumes. */
function interrupt(r: Interpreter): void {
  const resumption = withRestart(r, 'resume', () => {
    signal(r, withClass(list([]), 'interrupt', 'condition'));
    const hook = r.option('interrupt');
    if (hook !== undefined && isFunction(hook)) r.call(hook, []);
  });
  if (resumption !== null) return;
  r.writeError('\n');
  throw new Abort();
}

/** The innermost call of `suspendInterrupts()` or `allowInterrupts()` decides. */
function areInterruptsSuspended(r: Interpreter): boolean {
  const suspend = r.get(r.baseNamespace, 'suspendInterrupts');
  const allow = r.get(r.baseNamespace, 'allowInterrupts');
  let { frame } = r.now;
  while (frame !== null && frame.fn !== suspend && frame.fn !== allow) frame = frame.previous;
  return frame !== null && frame.fn === suspend;
}

/** Watches the running code for a chance to act on Ctrl+C. */
export class Interrupter implements Observer {
  private readonly timer = new PollTimer();
  private isPending = false;

  constructor(
    private readonly r: Interpreter,
    private readonly keyboard: Keyboard,
  ) {
    keyboard.onInterrupt = (): void => this.interruptOrPostpone();
  }

  stopPoint(position: Position): void {
    position.armed = false;
    if (position.role === 'statement') this.idlePass();
  }

  idlePass(): void {
    const { r, timer } = this;
    if (r.now.clock < r.now.alarm) return;
    timer.noteLook(r.now.clock);
    r.now.alarm = timer.due;
    if (this.isPending) this.interruptOrPostpone();
    else this.keyboard.poll();
  }

  call(): void {
    this.keyboard.poll();
  }

  return(): void {
    if (this.isPending) this.r.now.alarm = 0;
  }

  delay(): void {}
  force(): void {}
  forced(): void {}
  assign(): void {}
  alter(): void {}
  effect(): void {}
  condition(): void {}
  uncaught(): void {}

  private interruptOrPostpone(): void {
    this.isPending = areInterruptsSuspended(this.r);
    if (!this.isPending) interrupt(this.r);
  }
}
