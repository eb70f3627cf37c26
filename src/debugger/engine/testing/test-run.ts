// How far a launch of tests has come, and what it has found.
import path from 'node:path';
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import { decodeScript } from '../../../runtime/syntax/decode';
import { type Position, Source } from '../../../runtime/values';
import type {
  BlockChoice,
  Finding,
  RunningBlock,
  TestFile,
  TestNews,
  TestOutcome,
  TestStep,
} from '../../link/testing';
import { choicesOf, mayHoldChoice, writtenChains } from './selection';

export type ResultType = Finding['type'] | 'success';
export type Tally = Record<ResultType, number>;

/** The file, or a block in it. */
interface Open {
  readonly blocks: readonly RunningBlock[];
  readonly isChosen: boolean;
  readonly startTime: number;
  /** With those of the blocks inside it. */
  readonly tally: Tally;
  readonly findings: Finding[];
  hasChildren: boolean;
}

export interface Audience {
  hear(news: TestNews): void;
  /** A test with no other tests in it has ended. */
  hearOfTest(blocks: readonly RunningBlock[], outcome: TestOutcome): void;
}

const emptyTally = (): Tally => ({ success: 0, failure: 0, error: 0, warning: 0, skip: 0 });

function outcomeOf({ tally, hasChildren }: Open): TestOutcome {
  if (tally.error > 0) return 'errored';
  if (tally.failure > 0) return 'failed';
  return tally.skip > 0 && (!hasChildren || tally.success === 0) ? 'skipped' : 'passed';
}

export class TestRun {
  readonly tally = emptyTally();
  /** What is wrong with the choices of the launch. */
  readonly complaints: string[] = [];

  private readonly open: Open[] = [];
  private file: TestFile = { path: '', blocks: [] };
  /** The file's path as it was given, and with links resolved. */
  private spellings: readonly unknown[] = [];
  private written: RunningBlock[][] = [];
  private unmet = new Set<BlockChoice>();

  constructor(
    private readonly r: Interpreter,
    private readonly audience: Audience,
  ) {}

  get depth(): number {
    return this.open.length;
  }

  get path(): string {
    return this.file.path;
  }

  isInFile(position: Position): boolean {
    return this.spellings.includes(position.source.path);
  }

  beginFile(file: TestFile): void {
    const read = file.blocks.length > 0 ? this.r.host.readFile(file.path) : null;
    this.written =
      read !== null && 'value' in read ? writtenChains(new Source(decodeScript(read.value))) : [];
    const real = this.r.host.realPath(file.path);
    this.spellings = 'value' in real ? [file.path, real.value] : [file.path];
    this.file = file;
    this.unmet = new Set(file.blocks);
    this.begin([], file.blocks.length === 0);
  }

  /** Tells whether the block is to run. One that a helper file makes is outside any choice. */
  beginBlock(name: string, position: Position | null, isGroup: boolean): boolean {
    const outer = this.open.at(-1);
    const block = {
      name,
      start: position !== null && this.isInFile(position) ? position.source.locate(position.start) : null,
    };
    const blocks = [...(outer?.blocks ?? []), block];
    const choices = choicesOf(this.file.blocks, blocks);
    const isChosen = (outer?.isChosen ?? true) || choices.length > 0;
    if (!isChosen && !mayHoldChoice(this.file.blocks, this.written, block, isGroup)) return false;
    for (const choice of choices) this.unmet.delete(choice);
    if (outer !== undefined) outer.hasChildren = true;
    this.begin(blocks, isChosen);
    return true;
  }

  record(finding: Finding | null): void {
    for (const { tally } of [this, ...this.open]) tally[finding?.type ?? 'success']++;
    if (finding === null) return;
    this.open.at(-1)?.findings.push(finding);
    this.tell({ kind: 'finding', finding });
  }

  end(): void {
    const current = this.open[this.open.length - 1];
    const { blocks, tally, findings, isChosen, hasChildren, startTime } = current;
    const isTest = blocks.length > 0 && isChosen && !hasChildren;
    if (isTest && Object.values(tally).every((count) => count === 0))
      this.record({ type: 'skip', message: 'Reason: empty test', place: null, stack: [] });
    if (blocks.length === 0 && tally.error + tally.skip === 0) this.complainOfUnmet();
    const outcome = outcomeOf(current);
    if (isTest) this.audience.hearOfTest(blocks, outcome);
    const milliseconds = Math.round((this.r.host.now() - startTime) * 1000);
    this.tell({ kind: 'end', outcome, milliseconds, findings });
    this.open.pop();
  }

  private begin(blocks: readonly RunningBlock[], isChosen: boolean): void {
    this.open.push({
      blocks,
      isChosen,
      startTime: this.r.host.now(),
      tally: emptyTally(),
      findings: [],
      hasChildren: false,
    });
    this.tell({ kind: 'start' });
  }

  private tell(step: TestStep): void {
    this.audience.hear({ ...step, file: this.file.path, blocks: this.open[this.open.length - 1].blocks });
  }

  private complainOfUnmet(): void {
    const file = path.basename(this.file.path);
    const known = this.written.map((chain) => `\n  ${chain.map(({ name }) => name).join(': ')}`).join('');
    for (const choice of this.unmet) {
      const which = typeof choice === 'string' ? `named "${choice}"` : `on line ${choice.line}`;
      this.complaints.push(`No test ${which} was run in ${file}.${known && ` The tests in it are:${known}`}`);
    }
  }
}
