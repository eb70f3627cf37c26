import type { Frame } from '../../../runtime/eval/core/frame';
import { type Environment, type Realm, shareBinding } from '../../../runtime/values';
import { argumentsIn } from '../../inspection/promises/ledger';
import type { Reason, RunEvent } from '../../inspection/stack/events';
import type { LiveStack } from '../../inspection/stack/live-stack';
import { callText } from '../../inspection/values/code-text';
import type { Previews } from '../../inspection/values/previews';
import { environmentWithSerial } from '../../inspection/values/reachable';
import type { DataBreakpoint } from '../../link/messages';
import type { TriggerFor } from './trigger';

/** Breakpoints on the writing of a binding, by a call too, and on the forcing of a promise. */
export class DataBreakpoints {
  private breakpoints: readonly DataBreakpoint[] = [];
  private readonly watched = new Map<number, Environment>();

  constructor(
    private readonly realm: Realm,
    private readonly stack: LiveStack,
    private readonly previews: Previews,
    private readonly triggerFor: TriggerFor,
  ) {}

  /** In a replay, the frame to watch may be still to come. */
  get hearsCalls(): boolean {
    const { serials, serialsToWatch } = this.realm;
    if (serialsToWatch.size === 0) return false;
    return (
      this.breakpoints.some(({ access }) => access !== 'write') ||
      [...serialsToWatch].some((due) => due > serials.last)
    );
  }

  update(breakpoints: readonly DataBreakpoint[]): void {
    this.breakpoints = breakpoints.filter((breakpoint) => this.triggerFor(breakpoint).isNeeded);
    // A change in place would be over before the write is heard of.
    for (const { serial, name } of this.breakpoints) shareBinding(this.watch(serial)?.binding(name));
  }

  /** Watches an environment from now on, or from when it is made. */
  watch(serial: number): Environment | undefined {
    this.realm.serialsToWatch.add(serial);
    if (serial > this.realm.serials.last) return undefined;

    const env = this.watched.get(serial) ?? environmentWithSerial(this.stack.top, serial);
    if (env !== undefined) this.keep(env);
    return env;
  }

  covers(env: Environment, name: string): boolean {
    return this.breakpoints.some(
      (breakpoint) => breakpoint.serial === env.serial && breakpoint.name === name,
    );
  }

  check(event: RunEvent): Reason | null {
    const { serialsToWatch } = this.realm;
    if (serialsToWatch.size === 0) return null;
    if (event.kind === 'call' && serialsToWatch.has(event.frame.env.serial)) this.keep(event.frame.env);
    if (event.kind === 'write') this.keep(event.env);
    for (const breakpoint of this.breakpoints) {
      const description = this.describe(breakpoint, event);
      if (description === null) continue;
      const reason = { reason: 'data breakpoint', description, text: description };
      const hit = this.triggerFor(breakpoint).fire(event, reason);
      if (hit !== null) return hit;
    }
    return null;
  }

  private keep(env: Environment): void {
    if (this.watched.get(env.serial) !== env) env.watch();
    this.watched.set(env.serial, env);
  }

  private describeBinding({ env, call, args }: Frame, name: string): string | null {
    // The frame of a function that is not written in R only borrows the number of the next environment.
    if (args === null || env.serial > this.realm.serials.last) return null;
    const binding = env.binding(name) ?? new Map(argumentsIn(env)).get(name);
    if (binding === undefined) return null;
    return `The call ${callText(call)} binds ${name} to ${this.previews.ofBinding(binding)}.`;
  }

  /** Null unless the event is one that the breakpoint is for. */
  private describe({ serial, name, access }: DataBreakpoint, event: RunEvent): string | null {
    const env = this.watched.get(serial);
    if (event.kind === 'call')
      return event.frame.env === env && access !== 'read' ? this.describeBinding(event.frame, name) : null;
    if (event.kind === 'force' && access !== 'write' && env !== undefined) {
      const { promise } = event.forcing;
      const isBound =
        env.binding(name) === promise ||
        [...argumentsIn(env)].some(([key, bound]) => key === name && bound === promise);
      return isBound ? `The promise ${name} is about to be forced.` : null;
    }
    if (event.kind !== 'write' || access === 'read' || event.env !== env || event.name !== name) return null;
    shareBinding(event.binding);
    const { previews } = this;
    const old = env.binding(name);
    if (event.binding === undefined) return `${name} is about to be removed.`;
    const from = old === undefined ? '' : ` from ${previews.ofBinding(old)}`;
    return `${name} is about to change${from} to ${previews.ofBinding(event.binding)}.`;
  }
}
