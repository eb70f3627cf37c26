// Where a value came from, and going there.
import type { SourceCatalog } from '../../inspection/sources/catalog';
import { shorten } from '../../inspection/values/code-text';
import type { CallStack } from '../../inspection/views/call-stack';
import type { Tables } from '../../inspection/views/tables';
import type { Variables } from '../../inspection/views/variables';
import type { CellAddress, Origin, OriginArguments, OriginStep } from '../../link/origins';
import { Refusal } from '../../link/refusal';
import { outlineOf } from '../../origins/lineage/links';
import { partText } from '../../origins/lineage/wording';
import type { Oracle, Question, TableSources } from '../../origins/question';
import type { Row } from '../../origins/rows';
import type { Scene } from '../../replay/goals';
import type { Timeline } from '../../replay/timeline';
import type { Watches } from '../evaluation/guard';
import type { Controls, CustomHandlers } from './handlers';
import { Subjects } from './subjects';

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

function questionOfCell({ tables, tableSources, timeline }: OriginNeeds, cell: CellAddress): Question {
  const { title, value, path } = tables.locate(cell);
  const source = tableSources.get(cell.tableId);
  if (source === undefined) throw new Refusal(`The table '${title}' is not a variable or a part of one.`);
  const subject = partText(title, outlineOf(value), path);
  return {
    moment: timeline.bookmarked(source.bookmark),
    root: source.root,
    path: [...source.path, ...path],
    subject,
  };
}

function questionOf(needs: OriginNeeds, args: OriginArguments): Question {
  const { scene, stack, variables, watches } = needs;
  if ('tableId' in args) return questionOfCell(needs, args);
  if (!('expression' in args || 'name' in args))
    throw new Refusal("The request 'rscope/origin' needs 'expression', as a string.");
  const { level, row } =
    'expression' in args ? { level: stack.entry(args.frameId).scope, row: null } : variables.find(args);
  const subjects = new Subjects(level, watches);
  const subject = 'expression' in args ? args.expression.trim() : (row?.expression ?? args.name);
  const { root, path } = row === null ? subjects.ofCode(subject) : subjects.ofRow(row);
  return { moment: scene.moment, root, path, subject };
}

function stepOf(
  { scene, sources, timeline }: OriginNeeds,
  { site, description, value }: Row<string>,
): OriginStep {
  const position = site?.position ?? scene.level.nearestShown?.position ?? null;
  return {
    place: sources.placeOf(position),
    code: shorten(position?.text.slice(0, 2 * LONGEST_CODE).replace(/\s+/g, ' ') ?? '', LONGEST_CODE),
    description: description.replace(
      /^[a-z]+(?= (?:here|by|to|as|through|in|into|trail|default|delayed|changed)\b)/,
      (word) => word[0].toUpperCase() + word.slice(1),
    ),
    value,
    moment: site === null ? undefined : timeline.bookmark(site.moment),
  };
}

export function originRequests(needs: OriginNeeds): CustomHandlers<'rscope/origin' | 'rscope/goTo'> {
  return {
    'rscope/origin'(args): Origin {
      const question = questionOf(needs, args);
      const { rows, isLost } = needs.oracle.origin(question, needs.clock);
      const steps = rows.map((row) => stepOf(needs, row));
      return {
        subject: question.subject,
        steps: isLost ? steps.with(-1, { ...steps[steps.length - 1], isLost }) : steps,
      };
    },

    'rscope/goTo'({ moment }): object {
      needs.controls.goBack({
        kind: 'visit',
        moment: needs.timeline.bookmarked(moment),
        reason: { reason: 'goto' },
      });
      return {};
    },
  };
}
