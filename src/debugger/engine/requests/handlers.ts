import type { Environment } from '../../../runtime/values';
import type { Level } from '../../inspection/stack/level';
import type { CustomRequests } from '../../link/custom';
import { Refusal } from '../../link/refusal';
import type { Goal } from '../../replay/goals';
import type { Command } from '../../replay/timeline';
import type { Outcome } from '../evaluation/commands';
import type { Result } from '../evaluation/excursion';
import type { Step } from '../stepping/step';

/** Each gives the body of its response, or throws a `Refusal`. */
export type Handlers = Readonly<Record<string, (args: never) => object | undefined>>;

export type CustomHandlers<Commands extends keyof CustomRequests> = {
  [Command in Commands]: (args: CustomRequests[Command]['arguments']) => CustomRequests[Command]['body'];
};

/** How a request moves or changes the program. */
export interface Controls {
  /** With no step, the program continues. */
  goOn(makeStep: () => Step | null): undefined;
  goBack(goal: Goal): undefined;
  /** Runs code for real in `scope`, as if from `level`. An R error is a refusal. */
  perform(level: Level, scope: Environment, command: Omit<Command, 'scope' | 'depth'>): Outcome;
}

export function succeeded<T>(result: Result<T>): T {
  if ('failure' in result) throw new Refusal(result.failure);
  return result.value;
}
