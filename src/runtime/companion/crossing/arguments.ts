// Arguments and other bindings, as they are described to the companion and by it. R/promises.R is the other end.
import type { Interpreter } from '../../eval/native';
import { readBinding } from '../../eval/variables/variables';
import { deparse } from '../../syntax/deparse';
import {
  ActiveBinding,
  type Argument,
  Arguments,
  type Binding,
  box,
  type Call,
  type Environment,
  ForeignPromiseCode,
  isMissing,
  list,
  MISSING,
  type Position,
  type PromiseCode,
  RPromise,
  type RSymbol,
  type RValue,
} from '../../values';
import { argumentFrom, argumentsFrom, bindingFrom, type PromiseMaker } from './described-bindings';
import type { References } from './references';
import { type Received, record } from '../wire/steps';

/** What is needed of the link. */
export interface ValueCrossing {
  /** Has the companion force the promise that `home` holds, and leaves its visibility. */
  force(home: RValue): RValue;
  /** What stands in a step for a value that package code may change in place. */
  lend(value: RValue): RValue;
  /** The code and environment of a promise that has been serialized, or the promise if it is one of ours. */
  readPromise(bytes: Uint8Array): RPromise | { expr: RValue; env: Environment };
  /** Hears of a promise that crosses unforced, whose code the package may capture. */
  offer(code: PromiseCode): void;
}

/** Code that has come back from the companion has no position, so it is known by its text. */
function placeIn(written: Call | null, expr: RValue): [Call | null, Position | null] {
  const text = written === null ? '' : deparse(expr).join();
  const index = written?.args.findIndex((arg) => deparse(arg).join() === text) ?? -1;
  return written === null || index < 0 ? [null, null] : [written, written.argPosition(index)];
}

export class ArgumentCrossing {
  constructor(
    private readonly r: Interpreter,
    private readonly references: References,
    private readonly values: ValueCrossing,
  ) {}

  /** Reading it so ends any variable's right to change it in place. */
  valueOf(binding: Binding): RValue {
    return box(readBinding(this.r, binding));
  }

  describe(argument: Argument): RValue {
    if (argument === MISSING) return list([]);
    const isPromise = argument instanceof RPromise;
    if (!isPromise || argument.value !== undefined)
      return record({
        expr: isPromise ? argument.expr : undefined,
        value: this.values.lend(this.valueOf(argument)),
      });
    this.values.offer(argument.code);
    const id = this.references.newId();
    this.references.promises.set(id, argument);
    return record({ expr: argument.expr, env: argument.env as Environment, id: String(id) });
  }

  /** Nothing else has the promises written in `call`. One that only names a variable is left to read the mirror. */
  describeAll({ values, names }: Arguments, call?: Call): RValue {
    const isOwnVariable = (argument: Argument): argument is RPromise =>
      argument instanceof RPromise &&
      argument.state === 'pending' &&
      argument.code.call === call &&
      argument.expr.type === 'symbol' &&
      !this.isInputOfStage(argument, argument.expr);
    return list(
      values.map((argument) =>
        isOwnVariable(argument)
          ? record({ expr: argument.expr, env: argument.env as Environment })
          : this.describe(argument),
      ),
      names,
    );
  }

  /** A debugger stops at a stage when its input is read, which rscope must so do itself. */
  private isInputOfStage({ code, env }: RPromise, variable: RSymbol): boolean {
    return (
      this.r.now.observer !== null &&
      Boolean(code.position?.feeds) &&
      !isMissing(variable, env as Environment)
    );
  }

  /** For an environment of the companion's. */
  describeBinding(binding: Binding): RValue {
    if (binding instanceof ActiveBinding) return record({ active: binding.fn });
    if (binding instanceof Arguments) return record({ dots: this.describeAll(binding) });
    return record({ argument: this.describe(binding instanceof RPromise ? binding : this.valueOf(binding)) });
  }

  /** `written` is the call that it may be an argument of. */
  argumentFrom(described: Received, written: Call | null = null): Argument {
    return argumentFrom(described, this.promiseMaker(written));
  }

  argumentsFrom(described: Received, written: Call | null = null): Arguments {
    return argumentsFrom(described, this.promiseMaker(written));
  }

  bindingFrom(described: Received): Binding {
    return bindingFrom(described, this.promiseMaker(null));
  }

  private promiseMaker(written: Call | null): PromiseMaker {
    return (serialized, described) => {
      const promise = this.values.readPromise(serialized);
      if (promise instanceof RPromise) return promise;
      const home = described.value('home');
      const code = new ForeignPromiseCode(
        promise.expr,
        () => this.values.force(home),
        ...placeIn(written, promise.expr),
      );
      return new RPromise(code, promise.env);
    };
  }
}
