// What to ask about at an error: the values that the user's failing code was working on.
import { fieldOf, type Position, type RValue } from '../../../runtime/values';
import type { SourceCatalog } from '../../inspection/sources/catalog';
import { surroundingsOf } from '../../inspection/sources/enclosing-calls';
import { contains } from '../../inspection/sources/stop-points';
import { plainMessage, type Previews } from '../../inspection/values/previews';
import type { CallStack } from '../../inspection/views/call-stack';
import { suspectsIn } from '../../inspection/views/suspects';
import { INNERMOST_FRAME } from '../../link/messages';
import type { SuspectList } from '../../link/origins';
import type { Scene } from '../../replay/goals';
import type { CustomHandlers } from './handlers';

const MOST_SUSPECTS = 20;

export interface SuspectNeeds {
  readonly scene: Scene;
  readonly stack: CallStack;
  readonly previews: Previews;
  readonly sources: Pick<SourceCatalog, 'placeOf'>;
}

/** Compiled code knows its place only to the statement, but the call that a condition blames knows its own. */
function narrowed(position: Position, condition: RValue | null): Position {
  const call = condition && fieldOf(condition, 'call');
  const blamed = call?.type === 'language' ? call.position : null;
  return blamed !== null && contains(position, blamed) ? blamed : position;
}

export function suspectRequests({
  scene,
  stack,
  previews,
  sources,
}: SuspectNeeds): CustomHandlers<'rscope/suspects'> {
  return {
    'rscope/suspects'({ frameId = INNERMOST_FRAME }): SuspectList {
      const { position, scope } = stack.entry(frameId);
      const { event } = scene;
      const condition = event.kind === 'signal' || event.kind === 'uncaught' ? event.condition : null;
      const code = position && surroundingsOf(narrowed(position, condition));
      if (code === null) return { suspects: [] };
      const suspects = suspectsIn(code, scope.env, condition && plainMessage(condition))
        .slice(0, MOST_SUSPECTS)
        .map(({ expression, value }) => ({ expression, value: previews.of(value) }));
      return { suspects, place: sources.placeOf(position) };
    },
  };
}
