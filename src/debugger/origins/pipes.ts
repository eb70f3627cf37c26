// What each stage of a pipe did to its table.
import type { Flow } from '../../runtime/eval/core/jumps';
import type { Tracer } from '../../runtime/eval/core/tracer';
import {
  dimOf,
  type Environment,
  isAtomic,
  isDataFrame,
  namesOf,
  type Position,
  rowCount,
  type RValue,
} from '../../runtime/values';
import { isUsers } from '../inspection/stack/level';
import { isTable } from '../inspection/views/tables';
import { flawAt, flawsIn } from './parts/flaws';
import { childrenOf } from './parts/paths';
import { ownPosition, stageOf } from './tracing/sites';

export interface TableCounts {
  readonly rows: number;
  readonly columns: number;
  /** The NAs of each column, by its name. */
  readonly missing: ReadonlyMap<unknown, number>;
}

export interface StageCounts {
  readonly position: Position;
  readonly before: TableCounts | null;
  readonly after: TableCounts;
}

/** The environment in which a pipe is written, for one that `%>%` has made for a stage. */
export function homeOfStage(env: Environment): Environment {
  return !env.isForeign && env.role === 'stage' && env.parent !== null ? homeOfStage(env.parent) : env;
}

/** NAs that a stage takes from one column do not make up for those that it adds to another, unless the column is renamed. */
export function newMissing({ before, after }: StageCounts): number {
  const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);
  const gone = [...(before?.missing ?? [])]
    .filter(([name]) => !after.missing.has(name))
    .map(([, count]) => count);
  return sum(
    [...after.missing].map(([name, count]) => {
      const renamed = before?.missing.has(name) ? -1 : gone.indexOf(count);
      return renamed >= 0
        ? count - gone.splice(renamed, 1)[0]
        : Math.max(0, count - (before?.missing.get(name) ?? 0));
    }),
  );
}

/** Counts the tables that go into and come out of the stages that are written in one environment. */
export class PipeTracer implements Tracer {
  private readonly inputs = new Map<Position, TableCounts | null>();
  private readonly latest = new Map<Position, StageCounts>();
  /** Most stages leave most columns as they are. */
  private missing = new WeakMap<RValue, number>();

  /** `keepWalked` hears of a stage that compiled code must leave to the tree walker. */
  constructor(
    private readonly serial: number,
    private readonly keepWalked: (stage: Position) => void,
  ) {}

  get stages(): StageCounts[] {
    return [...this.latest.values()];
  }

  expression(expr: RValue, position: Position | null, env: Environment, evaluate: () => Flow): Flow {
    const stage = stageOf(expr);
    const next = position?.feeds ?? ownPosition(expr)?.feeds ?? null;
    if (!isUsers(stage ?? next)) return evaluate();
    const isWanted = homeOfStage(env).serial === this.serial;
    if (isWanted && stage !== null) this.forget(stage);
    const flow = evaluate();
    if (flow.type === 'jump' || !isTable(flow)) return flow;
    if (stage !== null) this.keepWalked(stage);
    if (!isWanted) return flow;
    const after = this.count(flow);
    if (stage !== null)
      this.latest.set(stage, { position: stage, before: this.inputs.get(stage) ?? null, after });
    if (next !== null) this.inputs.set(next, after);
    return flow;
  }

  alter(): void {
    this.missing = new WeakMap();
  }

  private forget(stage: Position): void {
    this.latest.delete(stage);
    this.inputs.delete(stage);
  }

  private count(table: RValue): TableCounts {
    if (!isDataFrame(table)) {
      const [rows, columns] = dimOf(table) ?? [];
      return { rows, columns, missing: new Map([[null, this.missingIn(table)]]) };
    }
    const missing = new Map(
      table.data.map((column, i) => [namesOf(table)?.[i] ?? i, this.missingIn(column)]),
    );
    return { rows: rowCount(table), columns: table.length, missing };
  }

  /** NaN is missing too, as it is to `is.na()`. */
  private missingIn(x: RValue): number {
    if (!isAtomic(x))
      return isDataFrame(x) ? childrenOf(x).reduce((total, part) => total + this.missingIn(part), 0) : 0;
    const count = this.missing.get(x) ?? flawsIn(x).filter((index) => flawAt(x, index) !== 'Inf').length;
    this.missing.set(x, count);
    return count;
  }
}
