// Doing each part of a document's run at R's top level, with any error placed on the document's own lines.
import path from 'node:path';
import type { Interpreter } from '../runtime/eval/core/interpreter';
import { atTopLevel } from '../runtime/eval/top-level/top-level';
import { ParseError } from '../runtime/syntax/parsing/parser';
import { Position } from '../runtime/values';
import { underChunkHandlers } from './chunk-conditions';
import type { ChunkPlan } from './chunk-plan';

/** Thrown once an error has been reported that ends the run. */
export class Halted {
  constructor(readonly place: Position) {}
}

/** Such as `report.Rmd:12`. */
export function placeLabel({ source, start }: Position): string {
  return `${path.basename(source.path ?? '<text>')}:${source.locate(start).line}`;
}

function signalSyntaxErrors(r: Interpreter, action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const place = new Position(error.source, error.offset, error.end);
    if (place.source.path !== null) r.now.position = place;
    r.fail(`${placeLabel(place)}:${error.column}: ${error.message}`, null);
  }
}

/** Tells whether `action` got through, as it need not in a chunk that may have errors. Throws `Halted`. */
export function attemptAt(
  r: Interpreter,
  place: Position,
  plan: ChunkPlan | null,
  action: () => void,
): boolean {
  const signalling = (): void => signalSyntaxErrors(r, action);
  let hasFailed = false;
  r.now.position = place;
  const goesOn = atTopLevel(r, () => {
    if (plan === null) signalling();
    else hasFailed = underChunkHandlers(r, plan, signalling);
  });
  if (!goesOn) throw new Halted(place);
  return !hasFailed;
}

/** For the work around the document's code, any error in which ends the run. Throws `Halted`. */
export function valueAt<T>(r: Interpreter, place: Position, compute: () => T): T {
  let value: T | undefined;
  attemptAt(r, place, null, () => (value = compute()));
  return value as T;
}
