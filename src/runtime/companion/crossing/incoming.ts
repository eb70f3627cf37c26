// Reading a step of the companion's.
import type { Interpreter } from '../../eval/native';
import { type Origin, Reader } from '../../library/base/io/serialization/reader';
import {
  Closure,
  type Environment,
  ExternalPointer,
  FunctionCode,
  isVector,
  type Postponable,
  RError,
  RPromise,
  type RValue,
} from '../../values';
import { attributesFrom } from '../wire/attribute-lists';
import type { Columns } from './columns';
import { ForeignEnvironment, type Owner } from './foreign-environment';
import { makeForeign } from './foreign-function';
import { ForeignPointer, type References } from './references';
import { Received, textsOf } from '../wire/steps';

/** Below the serial numbers of all that rscope makes. */
const serialFor = (id: number): number => id - 2 ** 31;

/** How the things that are shared in a way of their own are found. */
export interface Finding {
  mirrored(id: number): Environment | undefined;
  namespaceNamed(name: string): RValue;
  packageNamed(name: string): RValue;
  counterpart(packageName: string, name: string): RValue;
}

/** What a handle among the constants of byte code stands for. */
function handleIn(constants: readonly RValue[]): unknown {
  const isHandle = (value: RValue): value is ExternalPointer =>
    value.type === 'externalptr' &&
    (value.target instanceof FunctionCode || value.target instanceof RPromise);
  return constants.find(isHandle)?.target;
}

/** Makes every name for `value` see `changed`, as they would in R, where compiled code has written into it. */
function overwrite(value: RValue, changed: RValue): void {
  const isSameKind = value.type === changed.type && (isVector(value) || value.type === 'S4');
  if (isSameKind) Object.assign(value, changed);
}

type Resolve = (name: readonly string[]) => RValue;

export class Incoming {
  /** The results and arguments that have come from the companion. */
  readonly made = new WeakSet<RValue>();
  private readonly origin: Origin;

  constructor(
    private readonly r: Interpreter,
    private readonly references: References,
    private readonly finding: Finding,
    private readonly home: Owner,
    private readonly columns: Columns,
  ) {
    this.origin = {
      namespaceNamed: (name): RValue => finding.namespaceNamed(name),
      packageNamed: (name): RValue => finding.packageNamed(name),
      closure: (code, env, constants): RValue => {
        const own = handleIn(constants);
        return new Closure(own instanceof FunctionCode ? own : makeForeign(code, r.realm), env);
      },
    };
  }

  /** Acts on a step that only defines something. Any other is the caller's. */
  read(bytes: Uint8Array): Received | null {
    const step = new Received(this.decode(bytes));
    switch (step.text('op')) {
      case 'keep':
        this.made.add(this.references.hold(step.number('id'), step.value('value')));
        return null;
      case 'change':
        this.change(step);
        return null;
      case 'column':
        this.references.hold(step.number('id'), this.columns.make(step));
        return null;
      case 'columnChange':
        this.changeColumn(step);
        return null;
      case 'pastLost':
        this.columns.losePast();
        return null;
      case 'attributes':
        this.setAttributes(step);
        return null;
      default:
        return step;
    }
  }

  decode(bytes: Uint8Array, resolve: Resolve = this.resolve, origin = this.origin): RValue {
    return new Reader(this.r, bytes, { hook: (name) => resolve(textsOf(name)), origin }).read();
  }

  /** The innermost of promises that stand for one another, as those passed on in `...` do. */
  readPromise(bytes: Uint8Array, resolve?: Resolve): RPromise | { expr: RValue; env: Environment } {
    let innermost: RPromise | { expr: RValue; env: Environment } | undefined;
    const notePromise: Origin['notePromise'] = (expr, env, constants) => {
      const own = handleIn(constants);
      innermost ??= own instanceof RPromise ? own : { expr, env };
    };
    this.decode(bytes, resolve, { ...this.origin, notePromise });
    if (innermost === undefined) throw new RError('the companion sent no promise');
    return innermost;
  }

  private change(step: Received): void {
    const value = this.references.held.get(step.number('id')) as RValue | undefined;
    if (value === undefined) return;
    this.r.now.observer?.tracer?.alter?.(value);
    overwrite(value, step.value('value'));
  }

  private changeColumn(step: Received): void {
    const column = this.references.held.get(step.number('id')) as Postponable | undefined;
    if (column === undefined) return;
    this.r.now.observer?.tracer?.alter?.(column);
    this.columns.change(column, step);
  }

  private setAttributes(step: Received): void {
    const object = step.value('of');
    const holder = object.type === 'externalptr' ? object.target : object;
    if (holder instanceof ForeignPointer || holder instanceof ForeignEnvironment)
      holder.attributes = attributesFrom(step);
  }

  readonly resolve: Resolve = ([kind, ...name]) => {
    const { r, references } = this;
    if (kind === 'named') return this.finding.counterpart(name[0], name[1]);
    const id = Number(name[0]);
    const known = references.held.get(id);
    if (kind === 'environment')
      return (
        (known as Environment) ??
        references.hold(id, new ForeignEnvironment(r.emptyEnv, this.home, serialFor(id)))
      );
    if (kind === 'pointer')
      return this.pointer(known ?? references.hold(id, new ForeignPointer(serialFor(id))));
    if (kind === 'kept') return known as RValue;
    return (
      this.finding.mirrored(id) ??
      new ExternalPointer(references.functions.get(id) ?? references.promises.get(id), 0)
    );
  };

  private pointer(held: object): RValue {
    if (!(held instanceof ForeignPointer)) return held as ExternalPointer;
    return new ExternalPointer(held, held.serial).withAttributes(held.attributes);
  }
}
