import type { Frame } from '../../../runtime/eval/core/frame';
import { backtickIfNeeded } from '../../../runtime/syntax/spelling/names';
import { type Binding, type Environment, type Realm, shareBinding } from '../../../runtime/values';
import { argumentsIn } from '../../inspection/promises/ledger';
import type { Reason, RunEvent } from '../../inspection/stack/events';
import type { LiveStack } from '../../inspection/stack/live-stack';
import { callText } from '../../inspection/values/code-text';
import { differencesText } from '../../inspection/values/differences';
import { type Previews, settledValue } from '../../inspection/values/previews';
import { environmentWithSerial } from '../../inspection/values/reachable';
import type { BindingAddress, DataBreakpoint } from '../../link/messages';
import type { TriggerFor } from './trigger';

type Describe = () => string;

/** The words may take a comparison of large values. Reverse passes many writes and stops at one, so they wait until read. */
function described(hit: Reason, describe: Describe): Reason {
  let words: string | undefined;
  return {
    get description(): string {
      return (words ??= describe());
    },
    get text(): string {
      return (words ??= describe());
    },
    ...hit,
  };
}

/** Breakpoints on the writing of a binding, by a call too, and on the forcing of a promise. */
export class DataBreakpoints {
  private breakpoints: readonly DataBreakpoint[] = [];
  private readonly watched = new Map<number, Environment>();

  constructor(
    private readonly realm: Realm,
    private readonly stack: LiveStack,
    private readonly previews: Previews,
    private readonly triggerFor: TriggerFor,
    /** For an environment that was made before the run began, and that only a loop's results may lead to. */
    private readonly findOld: (serial: number) => Environment | undefined,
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
    for (const breakpoint of this.breakpoints) this.watch(breakpoint);
  }

  /** Watches a binding from now on, or from when its environment is made. */
  watch({ serial, name }: BindingAddress): void {
    this.realm.serialsToWatch.add(serial);
    this.realm.namesToWatch.add(name);
    if (serial > this.realm.serials.last) return;

    const env =
      this.watched.get(serial) ?? environmentWithSerial(this.stack.top, serial) ?? this.findOld(serial);
    if (env === undefined) return;
    this.keep(env);
    // A change in place would be over before the write is heard of.
    shareBinding(env.binding(name));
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
      const describe = this.match(breakpoint, event);
      const hit = describe && this.triggerFor(breakpoint).fire(event, { reason: 'data breakpoint' });
      if (hit) return described(hit, describe);
    }
    return null;
  }

  private keep(env: Environment): void {
    if (this.watched.get(env.serial) !== env) env.watchNames();
    this.watched.set(env.serial, env);
  }

  private matchBinding({ env, call, args }: Frame, name: string): Describe | null {
    // The frame of a function that is not written in R only borrows the number of the next environment.
    if (args === null || env.serial > this.realm.serials.last) return null;
    const binding = env.binding(name) ?? new Map(argumentsIn(env)).get(name);
    if (binding === undefined) return null;
    const preview = this.previews.ofBinding(binding);
    return () => `The call ${callText(call)} binds ${name} to ${preview}.`;
  }

  /** Null unless the event is one that the breakpoint is for. */
  private match({ serial, name, access }: DataBreakpoint, event: RunEvent): Describe | null {
    const env = this.watched.get(serial);
    if (event.kind === 'call')
      return event.frame.env === env && access !== 'read' ? this.matchBinding(event.frame, name) : null;
    if (event.kind === 'force' && access !== 'write' && env !== undefined) {
      const { promise } = event.forcing;
      const isBound =
        env.binding(name) === promise ||
        [...argumentsIn(env)].some(([key, bound]) => key === name && bound === promise);
      return isBound ? (): string => `The promise ${name} is about to be forced.` : null;
    }
    if (event.kind !== 'write' || access === 'read' || event.env !== env || event.name !== name) return null;
    shareBinding(event.binding);
    return this.describeWrite(name, env.binding(name), event.binding);
  }

  private describeWrite(name: string, old: Binding | undefined, now: Binding | undefined): Describe {
    const { previews } = this;
    if (now === undefined) return () => `${name} is about to be removed.`;
    const from = old === undefined ? '' : ` from ${previews.ofBinding(old)}`;
    const whole = `${name} is about to change${from} to ${previews.ofBinding(now)}.`;
    const [before, after] = [settledValue(old), settledValue(now)];
    return () => {
      const differences = before && after && differencesText(backtickIfNeeded(name), before, after, previews);
      if (differences === '') return `${name} is about to be assigned the value that it has.`;
      return differences ? `${name} is about to change: ${differences}.` : whole;
    };
  }
}
