// The words for a change, which stay few however much has changed.
import type { AtomicVector, RValue } from '../../../runtime/values';
import { elementText } from './elements';
import type { Pairing } from './pairing';
import { subscriptText } from './subscripts';

export const MOST_EXAMPLES = 3;
export const VALUE_WIDTH = 30;

/** Made one at a time, so that those for which there is no room cost nothing. */
export type Phrases = Iterable<string>;

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** The first few, and how many more there are. */
export function examples(
  indices: readonly number[],
  textOf: (index: number) => string,
  noun?: string,
): string {
  const shown = indices.slice(0, MOST_EXAMPLES).map(textOf).join(', ');
  const more = indices.length - MOST_EXAMPLES;
  if (more <= 0) return shown;
  return `${shown} and ${noun === undefined ? `${more.toLocaleString('en')} more` : counted(more, `more ${noun}`)}`;
}

/** With as many digits as it takes to tell the two apart. */
export function fromTo(before: AtomicVector, i: number, after: AtomicVector, j: number): string {
  for (const detail of ['brief', 'full'] as const) {
    const [old, now] = [
      elementText(before, i, VALUE_WIDTH, detail),
      elementText(after, j, VALUE_WIDTH, detail),
    ];
    if (old !== now) return `from ${old} to ${now}`;
  }
  return before.type === 'double' && after.type === 'double'
    ? `from ${before.at(i)} to ${after.at(j)}`
    : `near the end of ${elementText(before, i, VALUE_WIDTH)}`;
}

/** The rows or the columns that have come, gone or moved. */
export function* lineChanges(
  path: string,
  noun: 'row' | 'column',
  { added, removed, isReordered }: Pairing,
  [oldLabels, newLabels]: readonly (RValue | undefined)[],
): Phrases {
  const listed = (indices: readonly number[], labels: RValue | undefined): string =>
    `${noun}${indices.length > 1 ? 's' : ''} ${examples(indices, (index) => subscriptText(labels, index))}`;
  if (removed.length > 0) yield `${listed(removed, oldLabels)} removed from ${path}`;
  if (added.length > 0) yield `${listed(added, newLabels)} added to ${path}`;
  if (isReordered) yield `${noun}s of ${path} reordered`;
}
