import type { Scalar } from '../../scalar-operations/scalars';
import { unsupported } from '../../writing/unsupported';
import type { Input } from '../running/inputs';
import type { Exit, Place } from '../running/resuming';
import { type Path, Scope } from './scope';
import type { Writer } from './writer';

/** Where the unit itself runs. Its variables are JavaScript's from start to end. */
export class MainScope extends Scope {
  readonly exits: Exit[] = [];
  giveUp = '{ exit = 0; break main; }';
  /** The label that code breaks to when it gives up. */
  private wayOut = 'main';

  constructor(out: Writer) {
    super(out, 0);
  }

  number(path: Path): Scalar {
    const input = this.input(path);
    input.isReadAsNumber = true;
    return this.out.scalarNamed(input.index);
  }

  assign(name: string, operator: string, value: Scalar): void {
    const { index, view } = this.assigned(name, operator);
    if (view !== null) unsupported();
    this.out.line(`${this.out.copying(value, this.out.scalarNamed(index))};`);
    this.out.line(`if (!isSet${index}) { isSet${index} = true; assigned[assignedCount++] = ${index}; }`);
  }

  target(name: string, operator: string): string {
    const view = this.view({ name, fields: [] });
    this.assigned(name, operator);
    return view;
  }

  leave(value: Scalar): void {
    const { number, kind } = value;
    this.requireKnown(value);
    this.out.line(`{ result = ${number}; kind = ${kind}; break main; }`);
  }

  beginAt(place: Place, moment: Exit['moment'] = 'before'): void {
    this.out.line(`${this.out.isObserved ? 'tickMark = ticks; ' : ''}callMark = calls;`);
    this.giveUp = `{ exit = ${this.exits.push({ place, moment }) - 1}; break ${this.wayOut}; }`;
    if (moment === 'head' && this.out.isObserved) this.giveUpIf('unit.isToPause');
  }

  aroundFor(progress: string, emit: () => void): void {
    const { out, wayOut: outer } = this;
    const [done, inner] = [out.freshName('done'), out.freshName('gaveUp')];
    out.block(`${done}:`, () => {
      this.wayOut = inner;
      try {
        out.block(`${inner}:`, () => {
          emit();
          out.line(`break ${done};`);
        });
      } finally {
        this.wayOut = outer;
      }
      out.line(`unit.progress.push(${progress}); break ${outer};`);
    });
  }

  /** The function that takes the variables in, runs `body`, and tells the unit what came of it. */
  functionAround(body: readonly string[]): string[] {
    const { out } = this;
    const own = out.variables.filter(({ scope }) => scope === 0);
    const changed = own.filter(({ assignedBy, view }) => assignedBy !== null && view === null);
    return [
      'function (sequence, from) {',
      'let exit = -1, result = NaN, passes = 0, assignedCount = 0, tickMark = 0, callMark = 0;',
      'const depth = unit.depthLeft;',
      // With no routine to share them, the counts can stay in registers.
      `${out.routines.length === 0 ? 'let ' : ''}ticks = 0, calls = 0;`,
      ...own.map(
        (input) =>
          `let ${out.copying(out.scalarOf(input), out.scalarNamed(input.index))}, isSet${input.index} = false;`,
      ),
      'main: {',
      ...body,
      '}',
      ...changed.map((input) => `${out.copying(out.scalarNamed(input.index), out.scalarOf(input))};`),
      'unit.exitIndex = exit; unit.number = result; unit.kind = kind;',
      'unit.passes = passes; unit.assignedCount = assignedCount;',
      'unit.ticks = exit < 0 ? ticks : tickMark; unit.calls = exit < 0 ? calls : callMark;',
      '}',
    ];
  }

  private assigned(name: string, operator: string): Input {
    const input = this.input({ name, fields: [] });
    if ((input.assignedBy ??= operator) !== operator) unsupported();
    return input;
  }
}
