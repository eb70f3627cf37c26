import type { Submission } from '../../../runtime/host/host';
import type { Environment, RValue } from '../../../runtime/values';
import type { ReloadReport } from '../../fixing/reloader';
import type { Fix } from '../../fixing/revisions';
import type { Level } from '../../inspection/stack/level';
import type { CustomRequests } from '../../link/custom';
import { Refusal } from '../../link/refusal';
import type { Command } from '../../replay/edits';
import type { Goal } from '../../replay/goals';
import type { Wording } from '../console/desk';
import type { Result } from '../evaluation/attempt';
import type { Step } from '../stepping/step';

/** Each gives the body of its response, or throws a `Refusal`. */
export type Handlers = Readonly<Record<string, (args: never) => object | undefined>>;

export type CustomHandlers<Commands extends keyof CustomRequests> = {
  [Command in Commands]: (args: CustomRequests[Command]['arguments']) => CustomRequests[Command]['body'];
};

/** A submission, and how it is to be run. */
export interface Errand {
  readonly code: Submission;
  readonly level: Level;
  /** Null unless it was typed. */
  readonly wording: Wording | null;
  readonly step: Step | null;
}

/** How a request moves or changes the program. */
export interface Controls {
  /** With no step, the program continues. */
  goOn(makeStep: () => Step | null): undefined;
  goBack(goal: Goal): undefined;
  interrupt(): undefined;
  /** Runs code for real in `scope`, as if from `level`. An R error is a refusal. */
  perform(level: Level, scope: Environment, code: string, target?: Command['target']): RValue;
  /** Has the request served again, if the program must first be brought to the scene that is shown. */
  requireEvaluator(): void;
  /** Call it after `requireEvaluator`. It takes over the answering of the request. */
  submit(errand: Errand): undefined;
  reload(fix: Fix): ReloadReport;
}

export function succeeded<T>(result: Result<T>): T {
  if ('failure' in result) throw new Refusal(result.failure);
  return result.value;
}
