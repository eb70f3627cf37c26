// What a chunk's options mean for a run, once they have been evaluated.
import { asStrings } from '../runtime/coercion';
import type { Statement } from '../runtime/eval/top-level/script';
import { fieldOf, isNumeric, NULL, RError, type RValue } from '../runtime/values';

/** What follows an error: the next statement, the next chunk, or nothing. */
export type AfterError = 'goOn' | 'leaveChunk' | 'halt';

/** By the number that the option `error` may be. */
const AFTER_ERROR: readonly AfterError[] = ['goOn', 'leaveChunk', 'halt'];

/** The index of each statement's group. Statements that share a line count as one. */
function groupsOf(statements: readonly Statement[]): number[] {
  let group = 0;
  return statements.map(({ position: { source, start } }, i) => {
    const previous = statements[i - 1]?.position;
    const isOnSameLine =
      previous?.source === source && !source.text.slice(previous.end, start).includes('\n');
    return isOnSameLine ? group : ++group;
  });
}

export class ChunkPlan {
  readonly runs: boolean;
  readonly afterError: AfterError;
  readonly hidesOutput: boolean;
  readonly hiddenConditions: readonly ('message' | 'warning')[];
  /** For `eval = c(1, 3)` or `eval = -2`. */
  private readonly chosen: readonly number[] | null;

  /** Throws an `RError`. */
  constructor(readonly options: RValue) {
    const evaluation = this.option('eval');
    const isNumbers = evaluation.type === 'integer' || evaluation.type === 'double';
    if (
      !isNumbers &&
      (evaluation.type !== 'logical' || evaluation.length !== 1 || this.texts('eval')[0] === 'NA')
    )
      throw new RError("the chunk option 'eval' must be TRUE, FALSE or the numbers of expressions");
    this.chosen = isNumbers ? [...evaluation.data] : null;
    this.runs = !this.isOff('eval');

    const isHidden = this.isOff('include') || this.isOff('output');
    this.hidesOutput = isHidden || this.isOff('results') || this.texts('results')[0] === 'hide';
    this.hiddenConditions = (['message', 'warning'] as const).filter((name) => isHidden || this.isOff(name));
    this.afterError = this.readErrorOption();
  }

  /** Null for an option that is not set. */
  optionalTexts(name: string): string[] | null {
    return this.option(name) === NULL ? null : this.texts(name);
  }

  texts(name: string): string[] {
    return asStrings(this.option(name)).data.map((text) => text ?? 'NA');
  }

  /** Whether the option `eval` takes in this one of a chunk's statements. */
  chooses(statement: Statement, all: readonly Statement[]): boolean {
    const { chosen } = this;
    if (chosen === null) return true;
    const group = groupsOf(all)[all.indexOf(statement)];
    return chosen.some((index) => index < 0) ? !chosen.includes(-group) : chosen.includes(group);
  }

  private readErrorOption(): AfterError {
    const error = this.option('error');
    if (!isNumeric(error) || error.length !== 1) return 'halt';
    if (error.type !== 'logical') return AFTER_ERROR.at(error.at(0)) ?? 'halt';
    // An error that no one would see ends the run.
    return error.at(0) === 1 && !this.isOff('include') ? 'goOn' : 'halt';
  }

  private isOff(name: string): boolean {
    const value = this.option(name);
    return value.type === 'logical' && value.length === 1 && value.at(0) === 0;
  }

  private option(name: string): RValue {
    return fieldOf(this.options, name) ?? NULL;
  }
}
