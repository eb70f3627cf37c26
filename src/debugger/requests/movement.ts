// Going forwards and back.
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { Position } from '../../runtime/values';
import type { RunEvent } from '../engine/events';
import type { Stop } from '../engine/stop';
import { type Goal, START } from '../history/journey';
import { forceMoment, type Moment, statementMoment } from '../history/moments';
import { shorten } from '../inspection/code-text';
import { Refusal } from '../link/refusal';
import { pointsWithin } from '../sources/stop-points';
import { Focus } from '../stepping/focus';
import { type Step, STEPPED } from '../stepping/step';
import { StepInto, StepIntoTarget } from '../stepping/step-into';
import { stepOut } from '../stepping/step-out';
import { StepOver } from '../stepping/step-over';
import type { Handlers } from '.';

const NAMED_CALL =
  /^(?!(?:if|for|while|function|return)\b)(?:[\p{L}\p{N}._$@:]|`[^`]+`|\[\[[^\]]*\]\])+ *\(/u;

function focusOf({ scene, run }: Stop): Focus {
  return new Focus(scene.level, scene.event, run.engine.enteredLevels);
}

function goOn(stop: Stop, makeStep: () => Step | null): undefined {
  stop.requireEvaluator();
  stop.departure = { step: makeStep() };
}

export function goBack(stop: Stop, goal: Goal): undefined {
  stop.run.engine.timeline.requireRecording();
  stop.departure = { goal };
}

function stepIn(stop: Stop, targetId: number | undefined): Step {
  const { run, scene } = stop;
  if (targetId === undefined) return new StepInto(run, 'step', scene.level.nearestShown);
  const { start, end } = run.engine.handles.stepTargets.get(targetId);
  // The target may be from an earlier replay of this scene.
  const target = callsAt(stop.stack.entries[0].position).find(
    (call) => call.start === start && call.end === end,
  );
  if (target === undefined) throw new Refusal('This call is not in the statement that is next.');
  return new StepIntoTarget(run, target, new StepOver(run, focusOf(stop), scene.level));
}

/** The calls by name that are written in the statement at `position`, or on its line. */
function callsAt(position: Position | null): Position[] {
  const statement = position?.statement ?? null;
  if (statement === null) return [];
  const lineOf = (point: Position): number => point.source.locate(point.start).line;
  const points = pointsWithin(statement);
  const functions = points.filter((point) => /^(function|\\) *\(/.test(point.text.slice(0, 20)));
  return points.filter((point) => {
    if (point.statement !== statement && lineOf(point) !== lineOf(statement)) return false;
    if (functions.some((literal) => literal.start <= point.start && point.end <= literal.end)) return false;
    const head = NAMED_CALL.exec(point.text)?.[0];
    // An operation that merely starts with a call has that call as a shorter stop point.
    const startsWithCall = points.some(
      (other) =>
        other.start === point.start &&
        other.end < point.end &&
        other.end >= point.start + (head?.length ?? 0),
    );
    return head !== undefined && !startsWithCall;
  });
}

function restartGoal(stop: Stop, frameId: number): Goal {
  const { level, position } = stop.stack.entry(frameId);
  if (position === null)
    throw new Refusal('This function is not written in R, so it has no first statement.');
  const { activation, ownForcing } = level;
  const restartAt = (moment: Moment): Goal => ({ kind: 'visit', moment, reason: { reason: 'restart' } });
  if (activation === null) return restartAt(START.moment);
  if (level.isPromisedExpression)
    return restartAt(forceMoment(activation.clock, ownForcing?.promise.code.position ?? null));
  const start = statementMoment(activation.clock + 1);
  if (start.clock > stop.scene.moment.clock)
    throw new Refusal('This frame has begun no statement to go back to.');
  return restartAt(start);
}

export const movementRequests = {
  continue(stop): Dap.ContinueResponse['body'] {
    goOn(stop, () => null);
    return { allThreadsContinued: true };
  },

  next: (stop): undefined =>
    goOn(stop, () => new StepOver(stop.run, focusOf(stop), stop.scene.level, stop.scene.moment)),

  stepIn: (stop, { targetId }: Dap.StepInArguments): undefined => goOn(stop, () => stepIn(stop, targetId)),

  stepOut(stop): undefined {
    const { run } = stop;
    const stepOnward = (event: RunEvent): Step => {
      const level = run.levelAt(event);
      return new StepOver(run, new Focus(level, event, run.engine.enteredLevels), level);
    };
    return goOn(stop, () => stepOut(run, stop.stack.entries[0].level, focusOf(stop), stepOnward));
  },

  stepInTargets(stop, { frameId }: Dap.StepInTargetsArguments): Dap.StepInTargetsResponse['body'] {
    const { handles, sources } = stop.run.engine;
    const entry = stop.stack.entry(frameId);
    const targets = callsAt(entry === stop.stack.entries[0] ? entry.position : null).map((call) => ({
      id: handles.stepTargets.add(call),
      label: shorten(call.text.replace(/\s+/g, ' '), 60),
      ...sources.coordinates.range(call),
    }));
    return { targets };
  },

  stepBack(stop): undefined {
    const { moment } = stop.scene;
    const origin = stop.run.engine.timeline.stepEndingAt(moment);
    if (origin !== undefined) return goBack(stop, { kind: 'visit', moment: origin, reason: STEPPED });
    return goBack(stop, { kind: 'last-step', moment, focus: focusOf(stop), failures: 0 });
  },

  reverseContinue: (stop): undefined => goBack(stop, { kind: 'last-breakpoint', moment: stop.scene.moment }),

  restartFrame: (stop, { frameId }: Dap.RestartFrameArguments): undefined =>
    goBack(stop, restartGoal(stop, frameId)),
} satisfies Handlers;
