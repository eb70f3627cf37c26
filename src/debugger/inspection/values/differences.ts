// What sets a new vector, list or data frame apart from the old one, in a few words. It runs no R code.
import { identical } from '../../../runtime/library/base/types/identical';
import {
  compactCount,
  dimnamesOf,
  dimOf,
  expandRowNames,
  isAtomic,
  isDataFrame,
  isVector,
  type List,
  namesOf,
  NULL,
  rowCount,
  type RValue,
  S4_MARK,
  type Vector,
} from '../../../runtime/values';
import { shorten } from './code-text';
import { bareElement, elementText, typeWord } from './elements';
import { likenessOf } from './likeness';
import { holdsForAll, IN_PLACE, indicesWhere, type Items, pair, type Pairing } from './pairing';
import { counted, examples, fromTo, lineChanges, MOST_EXAMPLES, type Phrases, VALUE_WIDTH } from './phrases';
import type { Previews } from './previews';
import { attributePath, elementPath, subscriptText } from './subscripts';

/** No further difference is told past this many characters. */
const WIDTH = 160;
const DEEPEST = 8;

/** These follow the elements, so they change whenever any come, go or move. */
const SHAPE_ATTRIBUTES = ['names', 'row.names', 'dim', 'dimnames', 'tsp'];

/** A value before and after, and the code for it. */
interface Versions<T extends RValue = Vector> {
  readonly path: string;
  readonly before: T;
  readonly after: T;
  readonly depth: number;
}

/** How to speak of the elements of a vector. */
interface Naming {
  readonly noun: string;
  pathOf(index: number): string;
}

const isScalar = (x: RValue): boolean => isAtomic(x) && x.length === 1 && dimOf(x) === null;

function elementsOf(x: Vector): Items {
  return { count: x.length, keys: namesOf(x) };
}

/** Rows that are numbered from 1 may have been numbered afresh, so the new numbers tell nothing. */
function rowsOf(x: List, isNew: boolean): Items {
  const stored = x.attr('row.names') ?? NULL;
  const names = isNew && compactCount(stored) !== null ? NULL : expandRowNames(stored);
  return { count: rowCount(x), keys: isAtomic(names) ? names.data : null };
}

/** Whether a column has one element for each row, as a matrix or a data frame within a data frame has not. */
function isPlainColumn(column: RValue, frame: List): column is Vector {
  return (
    isVector(column) && !isDataFrame(column) && dimOf(column) === null && column.length === rowCount(frame)
  );
}

/** The indices of each item that is in both versions. */
function pairsIn({ sources }: Pairing, count: number): [before: number, after: number][] {
  const pairs = Array.from({ length: count }, (_, j): [number, number] => [sources?.[j] ?? j, j]);
  return pairs.filter(([i]) => i >= 0);
}

class Comparison {
  constructor(private readonly previews: Previews) {}

  /** Null if the one has simply taken the place of the other. */
  ofParts({ before, after, ...rest }: Versions<RValue>): Phrases | null {
    if (!isVector(before) || !isVector(after) || rest.depth > DEEPEST) return null;
    if ((isScalar(before) && isScalar(after)) || isAtomic(before) !== isAtomic(after)) return null;
    if (isDataFrame(before) && isDataFrame(after)) return this.ofFrames({ ...rest, before, after });
    const versions = { ...rest, before, after };
    const isReshaped = String(dimOf(before)) !== String(dimOf(after)) && before.length !== after.length;
    return isReshaped ? this.ofResizedMatrices(versions) : this.ofVectors(versions);
  }

  private *ofValues(versions: Versions<RValue>): Phrases {
    const { path, before, after } = versions;
    if (identical(before, after)) return;
    yield* this.ofParts(versions) ?? [`${path} from ${this.textOf(before)} to ${this.textOf(after)}`];
  }

  private textOf(x: RValue): string {
    return shorten(this.previews.of(x), 2 * VALUE_WIDTH);
  }

  private ofVectors(versions: Versions): Phrases | null {
    const { before, after } = versions;
    const pairing = pair(elementsOf(before), elementsOf(after), likenessOf(before, after));
    return pairing && this.ofPairedVectors(versions, pairing);
  }

  private *ofPairedVectors(versions: Versions, pairing: Pairing): Phrases {
    const { path, before, after } = versions;
    const listed = (indices: readonly number[], x: Vector): string => {
      const valueAt = (i: number): string =>
        isAtomic(x) ? elementText(x, i, VALUE_WIDTH) : this.textOf(x.at(i));
      return examples(indices, (i) => `${elementPath(path, x, i)} = ${valueAt(i)}`, 'element');
    };
    if (pairing.removed.length > 0) yield `${listed(pairing.removed, before)} removed`;
    if (pairing.added.length > 0) yield `${listed(pairing.added, after)} added`;
    if (pairing.isReordered) yield `elements of ${path} reordered`;
    const naming = { noun: 'element', pathOf: (index: number): string => elementPath(path, after, index) };
    yield* this.ofContents(versions, pairing, naming);
  }

  /** The type, the elements that are in both, and the attributes. */
  private *ofContents(versions: Versions, pairing: Pairing, { noun, pathOf }: Naming): Phrases {
    const { before, after, depth } = versions;
    const areAlike = likenessOf(before, after);
    const sourceOf = (j: number): number => pairing.sources?.[j] ?? j;
    const changed = indicesWhere(after.length, (j) => sourceOf(j) >= 0 && !areAlike(sourceOf(j), j));
    yield* this.ofTypes(versions);
    if (isAtomic(before) && isAtomic(after) && changed.length > 0) {
      const isNewNa = (j: number): boolean => bareElement(after, j) === null;
      const newNas = changed.length > MOST_EXAMPLES ? changed.filter(isNewNa).length : 0;
      const told = examples(changed, (j) => `${pathOf(j)} ${fromTo(before, sourceOf(j), after, j)}`, noun);
      yield newNas > 0 ? `${told} (${counted(newNas, 'new NA')})` : told;
    } else if (!isAtomic(before) && !isAtomic(after)) {
      for (const j of changed)
        yield* this.ofValues({
          path: pathOf(j),
          before: before.at(sourceOf(j)),
          after: after.at(j),
          depth: depth + 1,
        });
    }
    yield* this.ofAttributes(versions, pairing === IN_PLACE ? [] : SHAPE_ATTRIBUTES);
  }

  private *ofTypes({ path, before, after }: Versions): Phrases {
    const [old, now] =
      typeWord(before) === typeWord(after) ? [before.type, after.type] : [typeWord(before), typeWord(after)];
    if (old !== now) yield `type of ${path} from ${old} to ${now}`;
  }

  private *ofAttributes({ path, before, after, depth }: Versions, ignored: readonly string[]): Phrases {
    const toldByType = typeWord(before) === typeWord(after) ? [] : ['class', 'levels'];
    const names = new Set([...(before.attributes?.names ?? []), ...(after.attributes?.names ?? [])]);
    for (const name of [...ignored, ...toldByType, S4_MARK]) names.delete(name);
    for (const name of names) {
      const [old, now] = [before, after]
        .map((x) => x.attr(name) ?? NULL)
        .map((value) => (name === 'row.names' ? expandRowNames(value) : value));
      yield* this.ofValues({ path: attributePath(path, name), before: old, after: now, depth: depth + 1 });
    }
  }

  /** Null unless a matrix has only gained or lost whole rows, or whole columns. */
  private ofResizedMatrices(versions: Versions): Phrases | null {
    const { path, before, after } = versions;
    const [old, now] = [dimOf(before), dimOf(after)];
    if (old?.length !== 2 || now?.length !== 2 || (old[0] !== now[0] && old[1] !== now[1])) return null;
    const axis = old[0] === now[0] ? 1 : 0;
    const cell = ([rows]: Int32Array, line: number, along: number): number =>
      axis === 0 ? line + along * rows : along + line * rows;
    const areAlike = likenessOf(before, after);
    const pairing = pair({ count: old[axis] }, { count: now[axis] }, (i, j) =>
      holdsForAll(old[1 - axis], (k) => areAlike(cell(old, i, k), cell(now, j, k))),
    );
    const labels = [before, after].map((x) => dimnamesOf(x)?.at(axis));
    return (
      pairing && [
        ...lineChanges(path, axis === 0 ? 'row' : 'column', pairing, labels),
        ...this.ofTypes(versions),
      ]
    );
  }

  private ofFrames(versions: Versions<List>): Phrases | null {
    const { before, after } = versions;
    const columns = pair(elementsOf(before), elementsOf(after), likenessOf(before, after));
    return columns && this.ofPairedFrames(versions, columns);
  }

  private *ofPairedFrames(versions: Versions<List>, columns: Pairing): Phrases {
    const { path, before, after } = versions;
    const shared = pairsIn(columns, after.length);
    const tests = shared.flatMap(([i, j]) => {
      const [old, now] = [before.at(i), after.at(j)];
      return isPlainColumn(old, before) && isPlainColumn(now, after) ? [likenessOf(old, now)] : [];
    });
    const rows = pair(rowsOf(before, false), rowsOf(after, true), (i, j) =>
      tests.every((test) => test(i, j)),
    );
    const labels = (name: string): (RValue | undefined)[] => [before.attr(name), after.attr(name)];
    if (rows === null)
      yield `${counted(rowCount(before), 'row')} of ${path} replaced by ${counted(rowCount(after), 'row')}`;
    else yield* lineChanges(path, 'row', rows, labels('row.names'));
    yield* lineChanges(path, 'column', columns, labels('names'));
    yield* this.ofTypes(versions);
    if (rows !== null) for (const indices of shared) yield* this.ofColumns(versions, indices, rows);
    const moved = [...(rows === IN_PLACE ? [] : ['row.names']), ...(columns === IN_PLACE ? [] : ['names'])];
    yield* this.ofAttributes(versions, moved);
  }

  private ofColumns(frames: Versions<List>, [i, j]: readonly number[], rows: Pairing): Phrases {
    const [before, after] = [frames.before.at(i), frames.after.at(j)];
    const column = { path: elementPath(frames.path, frames.after, j), depth: frames.depth + 1 };
    if (before === after && rows === IN_PLACE) return [];
    if (!isPlainColumn(before, frames.before) || !isPlainColumn(after, frames.after))
      return rows === IN_PLACE ? this.ofValues({ ...column, before, after }) : [];
    const rowNames = frames.after.attr('row.names');
    const pathOf = (row: number): string => {
      if (!isAtomic(after)) return `${column.path}[[${row + 1}]]`;
      if (rowNames?.type !== 'character') return `${column.path}[${row + 1}]`;
      return `${frames.path}[${subscriptText(rowNames, row)}, ${subscriptText(frames.after.attr('names'), j)}]`;
    };
    return this.ofContents({ ...column, before, after }, rows, { noun: 'row', pathOf });
  }
}

/**
 * Such as `d$price[3] from 10 to NA`, where `path` is the code for the value. Null for scalars, and where the new
 * value has too little in common with the old. Empty if they are the same.
 */
export function differencesText(
  path: string,
  before: RValue,
  after: RValue,
  previews: Previews,
): string | null {
  const phrases = new Comparison(previews).ofParts({ path, before, after, depth: 0 });
  if (phrases === null) return null;
  const told: string[] = [];
  for (const phrase of phrases) {
    if (told.join('; ').length > WIDTH) return [...told, 'and more'].join('; ');
    told.push(phrase);
  }
  return told.length > 0 || identical(before, after) ? told.join('; ') : null;
}
