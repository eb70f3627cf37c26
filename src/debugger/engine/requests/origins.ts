// Where a value came from, and going there.
import type { Position } from '../../../runtime/values';
import type { SourceCatalog } from '../../inspection/sources/catalog';
import { codeText, shorten } from '../../inspection/values/code-text';
import type { CallStack } from '../../inspection/views/call-stack';
import type { Tables } from '../../inspection/views/tables';
import type { Variables } from '../../inspection/views/variables';
import type { CellAddress, Origin, OriginArguments, OriginStep } from '../../link/origins';
import { Refusal } from '../../link/refusal';
import { outlineOf } from '../../origins/lineage/links';
import { partText } from '../../origins/lineage/wording';
import type { Oracle, Question, TableSources } from '../../origins/question';
import type { Scene } from '../../replay/goals';
import type { Timeline } from '../../replay/timeline';
import type { Watches } from '../evaluation/guard';
import type { Controls, CustomHandlers } from './handlers';
import { type Pending, type Subject, Subjects, Unevaluated } from './subjects';

const LONGEST_CODE = 100;

export interface OriginNeeds {
  readonly scene: Scene;
  /** That of the evaluator, which is further on if the scene is rewound. */
  readonly clock: number;
  readonly stack: CallStack;
  readonly variables: Variables;
  readonly watches: Watches;
  readonly tables: Tables;
  readonly tableSources: TableSources;
  readonly timeline: Pick<Timeline, 'bookmark' | 'bookmarked'>;
  readonly sources: Pick<SourceCatalog, 'placeOf'>;
  readonly oracle: Oracle;
  readonly controls: Pick<Controls, 'goBack'>;
}

function questionOfCell(
  { tables, tableSources, timeline }: OriginNeeds,
  cell: CellAddress,
): [code: string, Question] {
  const { title, value, path } = tables.locate(cell);
  const source = tableSources.get(cell.tableId);
  if (source === undefined) throw new Refusal(`The table '${title}' is not a variable or a part of one.`);
  const question = {
    moment: timeline.bookmarked(source.bookmark),
    root: source.root,
    path: [...source.path, ...path],
  };
  return [partText(title, outlineOf(value), path), question];
}

function subjectOf(
  { stack, variables, watches }: OriginNeeds,
  args: Exclude<OriginArguments, CellAddress>,
): [code: string, find: () => Subject] {
  if ('expression' in args) {
    const subjects = new Subjects(stack.entry(args.frameId).scope, watches);
    return [args.expression.trim(), (): Subject => subjects.ofCode(args.expression)];
  }
  if (!('name' in args)) throw new Refusal("The request 'rscope/origin' needs 'expression', as a string.");
  const { level, row } = variables.find(args);
  return [row.expression ?? row.name, (): Subject => new Subjects(level, watches).ofRow(row)];
}

function placed({ sources }: OriginNeeds, position: Position | null): Pick<OriginStep, 'place' | 'code'> {
  const text = position?.text.slice(0, 2 * LONGEST_CODE) ?? '';
  return { place: sources.placeOf(position), code: shorten(text.replace(/\s+/g, ' '), LONGEST_CODE) };
}

function stepsOf(needs: OriginNeeds, question: Question): OriginStep[] {
  const { scene, oracle, timeline, clock } = needs;
  const { rows, isLost } = oracle.origin(question, clock);
  return rows.map(({ site, description, value }, i) => ({
    ...placed(needs, site?.position ?? scene.level.nearestShown?.position ?? null),
    description,
    value: value(),
    moment: site === null ? undefined : timeline.bookmark(site.moment),
    isLost: (isLost && i === rows.length - 1) || undefined,
  }));
}

/** These have no moment, since it is yet to come. */
function stepsToCome(needs: OriginNeeds, pending: readonly Pending[]): OriginStep[] {
  return pending.map(({ name, code }) => ({
    ...placed(needs, code.position),
    description: `The promise ${name}, which has not been forced yet`,
    value: `<promise> ${codeText(code.expr)}`,
  }));
}

function absence(needs: OriginNeeds, code: string): OriginStep {
  const { place } = placed(needs, needs.scene.level.nearestShown?.position ?? null);
  return {
    place,
    code,
    description: 'There is no such part. The steps below are those of the value that lacks it',
    value: '',
  };
}

function originOf(needs: OriginNeeds, args: OriginArguments): Origin {
  if ('tableId' in args) {
    const [subject, question] = questionOfCell(needs, args);
    return { subject, steps: stepsOf(needs, question) };
  }
  const [subject, find] = subjectOf(needs, args);
  try {
    const { root, path, pending, absentPart } = find();
    const steps = [
      ...(absentPart === undefined ? [] : [absence(needs, absentPart)]),
      ...stepsToCome(needs, pending),
      ...stepsOf(needs, { moment: needs.scene.moment, root, path }),
    ];
    return { subject, steps };
  } catch (thrown) {
    if (thrown instanceof Unevaluated) return { subject, steps: stepsToCome(needs, thrown.pending) };
    throw thrown;
  }
}

export function originRequests(needs: OriginNeeds): CustomHandlers<'rscope/origin' | 'rscope/goTo'> {
  return {
    'rscope/origin': (args) => originOf(needs, args),

    'rscope/goTo'({ moment }): object {
      needs.controls.goBack({
        kind: 'visit',
        moment: needs.timeline.bookmarked(moment),
        reason: { reason: 'goto', description: 'Paused on the trail of a value' },
      });
      return {};
    },
  };
}
