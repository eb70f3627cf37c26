// What the stages of a pipe did.
import type { Position, Source } from '../../../runtime/values';
import type { SourceCatalog } from '../../inspection/sources/catalog';
import { contains, pointsBetween, pointsOf, pointsWithin } from '../../inspection/sources/stop-points';
import type { CallStack } from '../../inspection/views/call-stack';
import type { PipeReport, PipeStage } from '../../link/origins';
import { homeOfStage, newMissing, type StageCounts } from '../../origins/pipes';
import type { Oracle } from '../../origins/question';
import type { Scene } from '../../replay/goals';
import type { CustomHandlers } from './handlers';

/** An editor that asks at every stop holds up the next step for this long at most. */
const PATIENCE_MILLISECONDS = 700;

export interface PipeNeeds {
  readonly scene: Scene;
  readonly clock: number;
  readonly stack: CallStack;
  readonly sources: Pick<SourceCatalog, 'placeOf'>;
  readonly oracle: Oracle;
  /** For a live session that is idle. */
  readonly lastSubmission: Source | null;
}

const lastStageIn = (statement: Position | null | undefined): Position | undefined =>
  statement
    ? pointsWithin(statement).findLast((point) => point.role === 'stage' && point.statement === statement)
    : undefined;

/** The last stage of the pipe that the program is in, or that comes just before. */
function pipeNear(position: Position): Position | undefined {
  const statement = position.statement ?? position;
  const earlier = pointsBetween(statement.source, 0, statement.start).filter(
    (point) => point.role === 'statement' && !contains(point, statement),
  );
  const previous = earlier.reduce<Position | undefined>(
    (last, point) => (last && last.end >= point.end ? last : point),
    undefined,
  );
  const isAtItsStart = position === statement;
  return (isAtItsStart ? undefined : lastStageIn(statement)) ?? lastStageIn(previous);
}

/** The last stage of the last pipe at the top level of code that was sent from a file. */
function pipeSubmitted(submission: Source | null): Position | undefined {
  const points = submission?.path ? pointsOf(submission) : [];
  return points.findLast(
    (point) => point.role === 'stage' && point.statement === points.find((outer) => contains(outer, point)),
  );
}

function describe({ sources }: PipeNeeds, counts: StageCounts): PipeStage[] {
  const { position, before, after } = counts;
  const place = sources.placeOf(position);
  if (place === undefined) return [];
  const { rows, columns } = after;
  return [
    {
      place,
      rows,
      columns,
      newMissing: newMissing(counts),
      before: before ? { rows: before.rows, columns: before.columns } : undefined,
    },
  ];
}

export function pipeRequests(needs: PipeNeeds): CustomHandlers<'rscope/pipe'> {
  const { scene, clock, stack, sources, oracle, lastSubmission } = needs;
  return {
    'rscope/pipe'({ frameId, automatic }): PipeReport {
      const { position, scope } = stack.entry(frameId);
      const near =
        scene.event.kind === 'prompt' ? pipeSubmitted(lastSubmission) : position && pipeNear(position);
      if (automatic && !near) return { stages: [] };
      const patience = automatic ? PATIENCE_MILLISECONDS : Infinity;
      const counts = oracle.stages(scene.moment, homeOfStage(scope.env).serial, clock, patience);
      if (counts === null) return { stages: [], putOff: sources.placeOf(near?.statement ?? null) };
      const stages = counts.flatMap((each) => describe(needs, each));
      return { stages: stages.sort(({ place: a }, { place: b }) => a.line - b.line || a.column - b.column) };
    },
  };
}
