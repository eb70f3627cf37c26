// Where in the user's code each evaluation is.
import type { Registers } from '../../../runtime/eval/core/registers';
import { isMagrittrPipe } from '../../../runtime/syntax/spelling/operators';
import type { Position, RValue } from '../../../runtime/values';
import { isUsers } from '../../inspection/stack/level';
import { Site } from '../lineage/site';
import { type Activation, nearest } from './activation';

/** A promise is seldom forced further than this from the statement that made it. */
const REACH = 200;

export const ownPosition = (expr: RValue): Position | null =>
  expr.type === 'language' ? expr.position : null;

/** The stage that a call is, whichever pipe it is in. */
export function stageOf(expr: RValue): Position | null {
  if (expr.type !== 'language' || isMagrittrPipe(expr.name)) return null;
  if (expr.position?.role === 'stage') return expr.position;
  return expr.argPositions?.find((position) => position?.feeds)?.feeds ?? null;
}

/** Null unless `expr` is the user's. */
export function siteOf(
  expr: RValue,
  given: Position | null,
  parent: Activation,
  now: Registers,
): Site | null {
  const position = given?.role === 'statement' ? given : (ownPosition(expr) ?? given);
  if (position === null || !isUsers(position)) return null;
  const isInStatement = ({ ownSite }: Activation): boolean =>
    ownSite?.position.statement === position.statement;
  const outer =
    position.role === 'statement' ? null : (nearest(parent, isInStatement, REACH)?.ownSite ?? null);
  const site = new Site(expr, position, outer, now.clock);
  if (position.role === 'argument') site.noteEvent('point', now.clock);
  else if (position.role === 'none' && now.forcing?.promise.code.position === position)
    site.noteEvent('force', now.forcing.clock);
  const stage = stageOf(expr);
  return stage === null || stage === position ? site : new Site(expr, stage, site, now.clock);
}

/** A stage is reached when its input is ready. */
export function noteStageReached(stage: Position, from: Activation, clock: number): void {
  nearest(from, ({ ownSite }) => ownSite?.position === stage, REACH)?.ownSite?.noteEvent('point', clock);
}
