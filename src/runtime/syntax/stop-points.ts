import { type Call, isCallTo, Position, type RValue, type Source } from '../values';

/** An expression with the place where it was written. */
export interface Parsed {
  readonly expr: RValue;
  readonly position: Position;
}

/** Makes the parser's positions, and decides their roles and the statements that they belong to. */
export class StopPoints {
  /** The positions whose statement is not finished yet. */
  private readonly pending: Position[] = [];

  constructor(private readonly source: Source) {}

  position(start: number, end: number): Position {
    const position = new Position(this.source, start, end);
    this.pending.push(position);
    return position;
  }

  /** Gives the mark that `endStatement` needs. */
  beginStatement(): number {
    return this.pending.length;
  }

  /** Braces are no statement, except that at top level nothing else can stand for one. */
  endStatement(mark: number, { expr, position }: Parsed, isTopLevel: boolean): void {
    if (!isCallTo(expr, '{')) position.role = 'statement';
    else if (!isTopLevel) return;
    const { pending } = this;
    for (let i = mark; i < pending.length; i++) {
      pending[i].statement = position;
      if (pending[i].role !== 'none') this.source.stopPoints.push(pending[i]);
    }
    pending.length = mark;
  }

  markArgument({ expr, position }: Parsed): void {
    if (expr.type === 'language' && expr.name !== '{' && position.role === 'none') position.role = 'argument';
  }

  /** The calls in the target of `names(x)[1] <- v` are not run as they are written. */
  markAssignmentTarget(assignment: Call): void {
    let target: RValue | undefined = assignment.args[0];
    for (; target?.type === 'language' && target.position !== null; target = target.args[0]) {
      target.position.role = 'none';
    }
  }

  markStage(input: Parsed, stage: Parsed): void {
    input.position.feeds = stage.position;
    stage.position.role = isCallTo(stage.expr, '{') ? 'none' : 'stage';
  }
}
