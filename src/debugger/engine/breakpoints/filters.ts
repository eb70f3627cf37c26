// The exception filters: conditions being signalled, and promises being forced.
import { dispatchClasses } from '../../../runtime/eval/core/classes';
import type { Handler } from '../../../runtime/eval/core/handlers';
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import type { Binding, RPromise, RValue } from '../../../runtime/values';
import { argumentsIn, type PromiseLedger } from '../../inspection/promises/ledger';
import { recordOf } from '../../inspection/promises/record';
import { changedReadings, readingsOf } from '../../inspection/promises/staleness';
import type { ConditionEvent, Reason, RunEvent } from '../../inspection/stack/events';
import type { LiveStack } from '../../inspection/stack/live-stack';
import { isRunnersOwn } from '../../inspection/stack/runners';
import { shorten } from '../../inspection/values/code-text';
import { plainMessage, type Previews } from '../../inspection/values/previews';
import type { BreakpointSettings, FilterId } from '../../link/messages';

export class Filters {
  private filters: BreakpointSettings['filters'] = {};
  /** An error that has already stopped the program once. */
  private lastError: RValue | null = null;

  constructor(
    private readonly r: Interpreter,
    private readonly stack: LiveStack,
    private readonly ledger: PromiseLedger,
    private readonly previews: Previews,
  ) {}

  get hearsCalls(): boolean {
    return this.filters.promise !== undefined || this.filters.stalePromise !== undefined;
  }

  get hearsHandledConditions(): boolean {
    const { caughtError, warning, message } = this.filters;
    return (caughtError ?? warning ?? message) !== undefined;
  }

  get hearsTestFailures(): boolean {
    return this.filters.testFailure !== undefined;
  }

  update(filters: BreakpointSettings['filters']): void {
    const { ledger } = this;
    this.filters = filters;
    ledger.thoroughness = filters.stalePromise ? 'readings' : filters.promise ? 'all' : 'sample';
    ledger.nextEntry = 0;
  }

  check(event: RunEvent): Reason | null {
    if (event.kind === 'signal' || event.kind === 'uncaught') return this.checkCondition(event);
    if (event.kind === 'force')
      return this.checkStale(event.forcing.promise) ?? this.checkForce(event.forcing.promise);
    if (event.kind === 'return' && this.filters.stalePromise !== undefined && event.frame.args !== null) {
      // A default is meant to see what its function does to the variables.
      for (const [, promise] of argumentsIn(event.frame.env)) {
        const record = recordOf(promise);
        if (record?.readings && promise.code.kind === 'default') record.readings = readingsOf(promise);
      }
    }
    return null;
  }

  private admits(id: FilterId, names: readonly string[]): boolean {
    const wanted = this.filters[id];
    return wanted !== undefined && (wanted.length === 0 || wanted.some((name) => names.includes(name)));
  }

  private checkCondition(event: ConditionEvent): Reason | null {
    const { condition } = event;
    const classes = dispatchClasses(this.r, condition);
    const heading = this.headingOf(event, classes);
    if (heading === null || isRunnersOwn(this.stack.levelAt(event))) return null;
    this.lastError = event.kind === 'signal' && classes.includes('error') ? condition : null;
    const text = shorten(plainMessage(condition), 500);
    return { reason: 'exception', description: `${heading}: ${text}`, text };
  }

  private headingOf(event: ConditionEvent, classes: readonly string[]): string | null {
    const isNew = event.condition !== this.lastError;
    if (event.kind === 'uncaught') return isNew && this.admits('error', classes) ? 'Error' : null;
    if (event.failsTest) return isNew && this.admits('testFailure', classes) ? 'Test failure' : null;
    const heading = this.signalHeading(classes);
    return heading === null || this.isLibrarysOwn(event) ? null : heading;
  }

  private signalHeading(classes: readonly string[]): string | null {
    if (classes.includes('warning')) return this.admits('warning', classes) ? 'Warning' : null;
    if (classes.includes('message')) return this.admits('message', classes) ? 'Message' : null;
    if (!classes.includes('error') || !this.admits('caughtError', classes)) return null;
    let handler: Handler | null = this.r.now.handlers;
    while (handler !== null && !classes.includes(handler.className)) handler = handler.next;
    return handler === null ? null : 'Caught error';
  }

  /** Whether the library deals with the condition itself, so that the user's code never sees it. */
  private isLibrarysOwn(event: ConditionEvent): boolean {
    for (const level of this.stack.levelAt(event).downwards()) {
      if (level.isShown) return false;
      const frame = level.ownFrame;
      if (frame?.mark === 'handler' && frame.call.position?.source.isLibrary) return true;
    }
    return false;
  }

  private checkForce(promise: RPromise): Reason | null {
    const name = this.filters.promise === undefined ? null : this.ledger.enteredByStep(promise);
    if (name === null || !this.admits('promise', [name])) return null;
    return { reason: 'promise', description: `The promise ${name} is about to be forced` };
  }

  private checkStale(promise: RPromise): Reason | null {
    const record = recordOf(promise);
    if (!record?.readings || !this.admits('stalePromise', [record.name])) return null;
    const changes = changedReadings(promise, record.readings);
    if (changes.length === 0) return null;
    if (this.ledger.runningCalls(this.r.now.frame).has(record.receiver.callId)) return null;
    const show = (binding: Binding | undefined): string =>
      binding === undefined ? 'gone' : this.previews.ofBinding(binding);
    const story = changes.map(
      ({ name, before, after }) => `${name} was ${show(before)} when it was made, and is ${show(after)} now`,
    );
    const description = `The promise ${record.name} of ${record.receiver.call} is stale: ${story.join('; ')}.`;
    return { reason: 'promise', description, text: description };
  }
}
