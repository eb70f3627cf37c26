import { Call, isCallTo, Position, type RValue, type Source, symbol } from '../../values';
import { ASSIGNMENTS } from '../spelling/operators';

/** An expression with the place where it was written. */
export interface Parsed {
  readonly expr: RValue;
  readonly position: Position;
}

/** Makes the parser's positions, and decides their roles and the statements that they belong to. */
export class StopPoints {
  /** The positions whose statement is not finished yet. */
  private readonly pending: Position[] = [];
  private readonly pipes = new Set<Position>();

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

  /** The call that an operator, a keyword or a pair of brackets stands for. */
  operation(name: string, operands: readonly Parsed[], position: Position): Parsed {
    const args: RValue[] = [];
    const positions: Position[] = [];
    for (const operand of operands) {
      this.markArgument(operand);
      args.push(operand.expr);
      positions.push(operand.position);
    }
    if (ASSIGNMENTS.has(name)) this.markAssignmentTarget(args[0]);
    return { expr: new Call(symbol(name), args, null, position, positions), position };
  }

  markPipe(pipe: Parsed, input: Parsed, stage: Parsed): void {
    input.position.feeds = stage.position;
    stage.position.role = isCallTo(stage.expr, '{') ? 'none' : 'stage';
    // A pipe that feeds another is no stop point: its last stage already is one.
    if (this.pipes.delete(input.position)) input.position.role = 'none';
    this.pipes.add(pipe.position);
  }

  /** The calls in the target of `names(x)[1] <- v` are not run as they are written. */
  private markAssignmentTarget(target: RValue | undefined): void {
    for (let part = target; part?.type === 'language' && part.position !== null; part = part.args[0]) {
      part.position.role = 'none';
    }
  }
}
