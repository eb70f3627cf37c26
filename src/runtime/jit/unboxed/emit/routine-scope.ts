import type { Call, RFunction } from '../../../values';
import { type Scalar, UNKNOWN } from '../../scalar-operations/scalars';
import { unsupported } from '../../writing/unsupported';
import { type Path, Scope } from './scope';
import type { Routine, Writer } from './writer';

/** The body of a routine. To give up is to return NaN, and its caller then gives up too. */
export class RoutineScope extends Scope {
  giveUp = 'return NaN;';
  readonly parameters: readonly string[];
  readonly declarations: string;

  constructor(
    out: Writer,
    index: number,
    private readonly routine: Routine,
  ) {
    super(out, index);
    const { layout, vectors } = routine;
    const formals = layout.names.slice(0, layout.formalCount);
    const locals = layout.names.flatMap((_, i) =>
      i < formals.length ? [] : out.copying(UNKNOWN, out.scalarNamed(i)),
    );
    this.parameters = formals.flatMap((name, i) =>
      vectors.includes(name) ? `view${i}` : out.piecesOf(out.scalarNamed(i)).map(String),
    );
    this.declarations = `let ${['passes = 0', ...locals]};`;
  }

  number(path: Path): Scalar {
    const slot = this.slotOf(path);
    if (slot !== undefined)
      return this.routine.vectors.includes(path.name) ? unsupported() : this.out.scalarNamed(slot);
    const input = this.input(path);
    input.isReadAsNumber = true;
    return this.out.scalarOf(input);
  }

  override view(path: Path): string {
    const slot = this.slotOf(path);
    if (slot === undefined) return super.view(path);
    return this.routine.vectors.includes(path.name) ? `view${slot}` : unsupported();
  }

  override holdsText(path: Path): boolean {
    return this.slotOf(path) === undefined && super.holdsText(path);
  }

  /** An argument of the same name would be forced to see if it is a function. */
  override functionOf(call: Call): RFunction {
    return this.routine.fn.code.formalNames.includes(call.name ?? '')
      ? unsupported()
      : super.functionOf(call);
  }

  assign(name: string, operator: string, value: Scalar): void {
    if (operator !== '<-' || !this.routine.layout.indices.has(name)) unsupported();
    this.out.line(`${this.out.copying(value, this.number({ name, fields: [] }))};`);
  }

  target(): string {
    return unsupported();
  }

  leave({ number, kind, parts }: Scalar): void {
    if (parts !== undefined) this.out.line(`re = ${parts.re}; im = ${parts.im};`);
    this.out.line(`{ kind = ${kind}; return ${number}; }`);
  }

  // Having changed nothing, the whole call can be made again, so there is no place to remember.
  beginAt(): void {}

  aroundFor(_progress: string, emit: () => void): void {
    emit();
  }

  private slotOf({ name, fields }: Path): number | undefined {
    const slot = this.routine.layout.indices.get(name);
    return slot !== undefined && fields.length > 0 ? unsupported() : slot;
  }
}
