import type { Interpreter } from '../runtime/eval/core/interpreter';
import type { Observer } from '../runtime/eval/core/observer';
import { areInterruptsSuspended, interrupt } from '../runtime/eval/top-level/interrupts';
import { PollTimer } from '../runtime/host/poll-timer';
import type { Position } from '../runtime/values';
import type { Keyboard } from './keyboard';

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
