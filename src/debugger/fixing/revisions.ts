// Fixing the past. A replay reads the new text of a file wherever the run read the old, and so does just the same
// until it comes to a statement that differs.
import { excerptOf } from '../../runtime/eval/top-level/prompt';
import type { Submission } from '../../runtime/host/host';
import type { Position, Source } from '../../runtime/values';
import type { SourceCatalog } from '../inspection/sources/catalog';
import { pointsOf } from '../inspection/sources/stop-points';
import { Changes } from './changes';
import { addedFunctions, definitionIn, statementsAsWritten } from './code';
import { counterpartOf } from './counterparts';

/** A file as the user has saved it. */
export interface Fix {
  readonly path: string;
  readonly text: string;
}

interface Pedigree {
  readonly fix: Fix;
  readonly changes: Changes;
  /** The functions that are new, with this fix or an earlier one. */
  readonly added: ReadonlySet<string>;
  readonly omitted: ReadonlySet<string>;
}

const pedigrees = new WeakMap<Source, Pedigree>();

/**
 * What to read in place of `old`. A function that is new, and that the old text did not name, is no change until it is
 * called. Its definition is left out of the replay, which has no time for it, and is made when the replay stops.
 */
export function revise(old: Source, fix: Fix, isBaseFunction: (name: string) => boolean): Source {
  if (old.fileText === fix.text) return old;
  const source = counterpartOf(old, fix.text);
  const statements = statementsAsWritten(source);
  if (statements === null) return old;
  const earlier = pedigrees.get(old);
  const added = addedFunctions(old, fix.text);
  const oldWords = new Set(old.fileText.match(/[\p{L}\p{N}._]+|%[^%\n]*%/gu));
  const omitted = new Set([
    ...(earlier?.omitted ?? []),
    ...[...added].filter((name) => isPlainAndUnused(name, oldWords)),
  ]);
  for (const { expr, position } of statements)
    if (omitted.has(definitionIn(expr)?.name ?? '')) source.omitted.add(position.start);
  const running = statements.filter(({ position }) => !source.omitted.has(position.start));
  const changes = new Changes(statementsAsWritten(old) ?? [], running, isBaseFunction);
  pedigrees.set(source, { fix, changes, added: new Set([...(earlier?.added ?? []), ...added]), omitted });
  return source;
}

/** A method is used without being named. */
function isPlainAndUnused(name: string, words: ReadonlySet<string>): boolean {
  const endings = [...name.matchAll(/(?<=.)\./g)].map(({ index }) => name.slice(index + 1));
  return ![name.replace(/<-$/, ''), ...endings].some((word) => words.has(word));
}

/** A submission as it would be sent from the new text. */
export function resubmitted(
  old: Submission,
  fix: Fix,
  sources: Pick<SourceCatalog, 'identityOf'>,
): Submission {
  if (old.place === undefined || sources.identityOf(old.place.path) !== sources.identityOf(fix.path))
    return old;
  const source = counterpartOf(excerptOf(old), fix.text);
  if (statementsAsWritten(source) === null) return old;
  return {
    text: source.text.slice(source.start),
    place: { ...old.place, fileText: fix.text, start: source.start },
  };
}

/** The functions that a source has only because it was revised. */
export function functionsAddedTo(source: Source): ReadonlySet<string> {
  return pedigrees.get(source)?.added ?? new Set();
}

/** Whether the run would do something new here because of `fix`. */
export function isChangedBy(fix: Fix, { source, start, role }: Position): boolean {
  const pedigree = pedigrees.get(source);
  return pedigree?.fix === fix && role === 'statement' && pedigree.changes.statements.has(start);
}

/** Call it once a source has been parsed. */
export function markFixedFunctions(source: Source): void {
  const starts = pedigrees.get(source)?.changes.functions;
  if (starts === undefined) return;
  for (const point of pointsOf(source)) point.isFix ||= starts.has(point.start);
}
