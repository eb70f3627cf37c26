// Where in the user's code a test has come to a finding.
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import type { Position } from '../../../runtime/values';
import { rangeOf } from '../../inspection/sources/coordinates';
import { contains } from '../../inspection/sources/stop-points';
import type { Level } from '../../inspection/stack/level';
import { LiveStack } from '../../inspection/stack/live-stack';
import { briefText } from '../../inspection/values/code-text';
import type { Place } from '../../link/custom';
import type { Finding } from '../../link/testing';
import type { TestRun } from './test-run';

const MOST_LEVELS = 50;
const NOTHING_REVEALED = { includes: (): boolean => false, outlineOf: (): null => null };

function nameOf({ kind, ownFrame }: Level): string {
  return kind === 'function' && ownFrame !== null ? briefText(ownFrame.call) : 'the test';
}

export function whereabouts(
  r: Interpreter,
  test: Pick<TestRun, 'path' | 'isInFile'>,
): Pick<Finding, 'place' | 'stack'> {
  const placeOf = (position: Position): Place => ({
    ...rangeOf(position),
    path: (test.isInFile(position) ? test.path : position.source.path) ?? '',
  });
  const calls: { level: Level; position: Position }[] = [];
  for (const level of new LiveStack(r, true, NOTHING_REVEALED).top.downwards()) {
    const position = level.isShown ? level.position : null;
    if (position === null) continue;
    // Code that is written around the last call adds no place, but may tell which function that is in.
    const last = calls.at(-1);
    if (last === undefined || last.level.kind === 'function' || !contains(position, last.position))
      calls.push({ level, position });
    else last.level = level;
  }
  const { position } = calls.find((call) => test.isInFile(call.position)) ?? calls.at(0) ?? {};
  return {
    place: position === undefined ? null : placeOf(position),
    stack: calls
      .slice(0, MOST_LEVELS)
      .map((call) => ({ name: nameOf(call.level), place: placeOf(call.position) })),
  };
}
