// data.table evaluates what is between its brackets among its columns.
import type { Node } from '../../runtime/syntax/surface/tree';
import type { RDocument } from '../analysis/document';
import { type Enclosure, type Mention, tagOf, valueIn } from '../analysis/model';
import { argumentNamed, isCallOf } from '../analysis/nodes';
import { type Project, remembered } from '../project/project';
import { columnsOf, type Mask, maskAmong } from './columns';
import { kindOf } from './kinds';
import { meaningOf } from './lookup';

const MASKED_TAGS = [null, 'i', 'j', 'by', 'keyby'];

const usesDataTable = remembered(
  (project, document: RDocument) =>
    document.text.includes('data.table::') ||
    project.searchPathOf(document).some(({ packageName }) => packageName === 'data.table'),
);

/** Whether the variable is only ever given what these make. */
function isMadeBy(project: Project, document: RDocument, node: Node, ...makers: string[]): boolean {
  const mention = document.analysis.mentionOf.get(node);
  const definitions = mention
    ? meaningOf(project, mention).variables.flatMap((each) => each.definitions)
    : [];
  return (
    definitions.length > 0 &&
    definitions.every(
      ({ kind, value }) => kind === 'assignment' && value !== null && isCallOf(value, ...makers),
    )
  );
}

/** A table that is being looked into may be indexed in its own definition. */
const pending = new Set<Node>();

/** Null unless the argument may be an index of a data.table that has a column named as `mention`. */
export function tableMask(
  project: Project,
  enclosure: Enclosure,
  { name, node: written }: Mention,
): Mask | null {
  const { node, scope } = enclosure.site;
  const { document } = scope;
  if (node.bracket !== '[' || !usesDataTable(project, document)) return null;
  // A name that is all of `i` is always the caller's.
  const isVariable = enclosure.index === 0 && tagOf(enclosure) === null && valueIn(enclosure) === written;
  if (isVariable || !MASKED_TAGS.includes(tagOf(enclosure)) || argumentNamed(node, 'with') !== null)
    return null;
  const table = { label: 'a data.table', data: node.callee };
  if (pending.has(node)) return { scope: table, standing: 'possible' };
  pending.add(node);
  try {
    if (kindOf(project, document, node.callee) === 'vector') return null;
    if (isMadeBy(project, document, node.callee, 'matrix', 'array', 'c', 'vector')) return null;
    const mask = maskAmong(columnsOf(project, document, node.callee), table, name);
    const isTable = isMadeBy(project, document, node.callee, 'data.table', 'as.data.table');
    return mask === null || isTable ? mask : { ...mask, standing: 'possible' };
  } finally {
    pending.delete(node);
  }
}
