// Going forwards and back.
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { encloses, type Position } from '../../../runtime/values';
import type { Coordinates } from '../../inspection/sources/coordinates';
import { pointsWithin } from '../../inspection/sources/stop-points';
import { shorten } from '../../inspection/values/code-text';
import type { CallStack } from '../../inspection/views/call-stack';
import type { Handles } from '../../inspection/views/handles';
import { Refusal } from '../../link/refusal';
import { type Goal, type Scene, START } from '../../replay/goals';
import { forceMoment, type Moment, statementMoment } from '../../replay/moments';
import type { Timeline } from '../../replay/timeline';
import { type Step, STEPPED } from '../stepping/step';
import type { Stepper } from '../stepping/stepper';
import type { Controls, Handlers } from './handlers';

const NAMED_CALL =
  /^(?!(?:if|for|while|function|return)\b)(?:[\p{L}\p{N}._$@:]|`[^`]+`|\[\[[^\]]*\]\])+ *\(/u;

export interface MovementNeeds {
  readonly scene: Scene;
  readonly stack: CallStack;
  readonly stepper: Stepper;
  readonly timeline: Pick<Timeline, 'stepEndingAt'>;
  readonly stepTargets: Handles['stepTargets'];
  readonly coordinates: Coordinates;
  readonly controls: Pick<Controls, 'goOn' | 'goBack'>;
}

function stepIn({ scene, stack, stepper, stepTargets }: MovementNeeds, targetId: number | undefined): Step {
  if (targetId === undefined) return stepper.into(scene.level.nearestShown);
  const { start, end } = stepTargets.get(targetId);
  // The target may be from an earlier replay of this scene.
  const target = callsAt(stack.entries[0].position).find((call) => call.start === start && call.end === end);
  if (target === undefined) throw new Refusal('This call is not in the statement that is next.');
  return stepper.intoTarget(scene, target);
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
    if (functions.some((literal) => encloses(literal, point))) return false;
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

function restartGoal({ scene, stack }: MovementNeeds, frameId: number): Goal {
  const { level, position } = stack.entry(frameId);
  if (position === null)
    throw new Refusal('This function is not written in R, so it has no first statement.');
  const { activation, ownForcing } = level;
  const restartAt = (moment: Moment): Goal => ({ kind: 'visit', moment, reason: { reason: 'restart' } });
  if (activation === null) return restartAt(START.moment);
  if (level.isPromisedExpression)
    return restartAt(forceMoment(activation.clock, ownForcing?.promise.code.position ?? null));
  const start = statementMoment(activation.clock + 1);
  if (start.clock > scene.moment.clock) throw new Refusal('This frame has begun no statement to go back to.');
  return restartAt(start);
}

export function movementRequests(needs: MovementNeeds): Handlers {
  const { scene, stack, stepper, timeline, stepTargets, coordinates, controls } = needs;
  return {
    continue(): Dap.ContinueResponse['body'] {
      controls.goOn(() => null);
      return { allThreadsContinued: true };
    },

    next: () => controls.goOn(() => stepper.over(scene, scene.moment)),

    stepIn: ({ targetId }: Dap.StepInArguments) => controls.goOn(() => stepIn(needs, targetId)),

    stepOut: () => controls.goOn(() => stepper.outOf(stack.entries[0].level, scene)),

    stepInTargets({ frameId }: Dap.StepInTargetsArguments): Dap.StepInTargetsResponse['body'] {
      const entry = stack.entry(frameId);
      const targets = callsAt(entry === stack.entries[0] ? entry.position : null).map((call) => ({
        id: stepTargets.add(call),
        label: shorten(call.text.replace(/\s+/g, ' '), 60),
        ...coordinates.range(call),
      }));
      return { targets };
    },

    stepBack(): undefined {
      const { moment } = scene;
      const origin = timeline.stepEndingAt(moment);
      if (origin !== undefined) return controls.goBack({ kind: 'visit', moment: origin, reason: STEPPED });
      return controls.goBack({ kind: 'last-step', moment, focus: stepper.focusAt(scene), failures: 0 });
    },

    reverseContinue: () => controls.goBack({ kind: 'last-breakpoint', moment: scene.moment }),

    restartFrame: ({ frameId }: Dap.RestartFrameArguments) => controls.goBack(restartGoal(needs, frameId)),
  };
}
