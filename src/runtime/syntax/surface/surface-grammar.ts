import { MISSING, NULL, type Position, type RValue } from '../../values';
import { Grammar } from '../parsing/grammar';
import type { Parsed } from '../parsing/stop-points';
import type { CallArgument, Formal, NameNode, Node } from './tree';

/** Reads the same grammar, and builds the surface tree beside R's calls. */
export class SurfaceGrammar extends Grammar {
  private readonly nodes = new Map<Position, Node>();

  // What has been read of the calls and functions that are still open.
  private argumentHeads: Omit<CallArgument, 'value'>[] = [];
  private formalNodes: Formal[] = [];

  nodeOf({ expr, position }: Parsed): Node {
    const { start, end } = position;
    const node = this.nodes.get(position);
    if (node !== undefined) return node;
    if (expr.type === 'symbol' && expr !== MISSING) return { kind: 'name', name: expr.name, start, end };
    return { kind: 'constant', value: expr === MISSING ? NULL : expr, start, end };
  }

  protected override call(operator: string, start: number, parts: readonly Parsed[]): Parsed {
    const parsed = super.call(operator, start, parts);
    const operands = parts.map((part) => this.nodeOf(part));
    return this.record(parsed, { kind: 'operation', operator, operands, start, end: parsed.position.end });
  }

  protected override nativePipe(input: Parsed, stage: Parsed): Parsed {
    const parsed = super.nativePipe(input, stage);
    const { start, end } = parsed.position;
    const operands = [this.nodeOf(input), this.nodeOf(stage)];
    return this.record(parsed, { kind: 'operation', operator: '|>', operands, start, end });
  }

  protected override postfix(left: Parsed): Parsed | null {
    const { kind: bracket, start: open } = this.tokens;
    if (bracket !== '(' && bracket !== '[' && bracket !== '[[') return super.postfix(left);
    const outer = this.argumentHeads;
    const heads: typeof outer = (this.argumentHeads = []);
    const parsed = super.postfix(left);
    this.argumentHeads = outer;
    if (parsed?.expr.type !== 'language') return parsed;
    const call = parsed.expr;
    const args = heads.map((head, i) => {
      const index = call.args.length - heads.length + i;
      const position = call.argPosition(index);
      return { ...head, value: position === null ? null : this.nodeOf({ expr: call.args[index], position }) };
    });
    const { start, end } = parsed.position;
    return this.record(parsed, { kind: 'call', callee: this.nodeOf(left), bracket, open, args, start, end });
  }

  protected override argumentName(): string {
    const from = this.tokens.previousEnd;
    const node = this.nameHere();
    const name = super.argumentName();
    this.argumentHeads.push({ from, name: name === '' ? null : node });
    return name;
  }

  protected override functionDefinition(): Parsed {
    const outer = this.formalNodes;
    const formals: Formal[] = (this.formalNodes = []);
    const parsed = super.functionDefinition();
    this.formalNodes = outer;
    const { expr, position } = parsed;
    const bodyPosition = expr.type === 'language' ? expr.argPosition(1) : null;
    if (expr.type !== 'language' || bodyPosition === null) return parsed;
    const body = this.nodeOf({ expr: expr.args[1], position: bodyPosition });
    return this.record(parsed, { kind: 'function', formals, body, start: position.start, end: position.end });
  }

  protected override formal(defaults: Map<string, RValue>): Parsed | null {
    const name = this.nameHere();
    const value = super.formal(defaults);
    this.formalNodes.push({ name, value: value === null ? null : this.nodeOf(value) });
    return value;
  }

  private nameHere(): NameNode {
    const { value: name, start, end } = this.tokens;
    return { kind: 'name', name, start, end };
  }

  private record(parsed: Parsed, node: Node): Parsed {
    this.nodes.set(parsed.position, node);
    return parsed;
  }
}
