import type { Node } from '../../runtime/syntax/surface/tree';
import type { RDocument } from './document';
import { isCallOf } from './nodes';

const CONSTRUCTORS = ['data.frame', 'list', 'tibble', 'data.table'];
const OPTIONS = new Set(['stringsAsFactors', 'check.names', 'row.names']);

/** The columns or elements of `data`, where the text or the library shows them. */
export function columnsOf(document: RDocument, data: Node | null, seen = new Set<Node>()): readonly string[] {
  if (data === null || seen.has(data)) return [];
  seen.add(data);
  if (isCallOf(data, ...CONSTRUCTORS)) {
    return data.args.flatMap(({ name }) => (name === null || OPTIONS.has(name.name) ? [] : name.name));
  }
  if (data.kind !== 'name') return [];
  const { analysis, library } = document;
  const variable = analysis.mentionOf.get(data)?.variables[0];
  if (variable === undefined) return library.find(data.name, analysis.packages)?.columns ?? [];
  return [...new Set(variable.definitions.flatMap(({ value }) => columnsOf(document, value, seen)))];
}
