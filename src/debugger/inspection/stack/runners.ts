// A runner is library code that runs the user's files for a launch, as that of tests does.
import type { Level } from './level';

/** Whether a runner, and no code of the user's, has led straight to this level. */
export function isOnRunner({ below }: Level): boolean {
  for (let level = below; level !== null && !level.isShown; level = level.below)
    if (level.ownFrame?.mark === 'runner') return true;
  return false;
}

/** Whether this is the top level of the program, or of a file that a runner has read. */
export function isTopLevel(level: Level): boolean {
  return level.kind === 'top' || (level.kind === 'evaluated' && level.host === null && isOnRunner(level));
}

/** Whether a runner has led here and no code of the user's is running, so that a stop would have nothing to show. */
export const isRunnersOwn = (level: Level): boolean => level.nearestShown === null && isOnRunner(level);
