// What is assumed of a function's calls, in finding the arguments that it is sure to force.
import { functionInfo } from '../../../eval/calls/function-info';
import { EagerPrimitive } from '../../../eval/calls/primitives';
import type { Interpreter } from '../../../eval/core/interpreter';
import { Lookup } from '../../../eval/variables/lookup';
import type { Call, Closure, FunctionCode, RFunction } from '../../../values';
import { peekFunction } from '../../unboxed/running/peeking';
import { argumentsOf, type Evaluated, surelyForced } from '../../writing/strictness';

export interface Strictness {
  /** The formals that it is sure to force. */
  readonly forced: readonly string[];
  /** That holds only if each of these calls evaluates the arguments that are flagged, which its site checks. */
  readonly premises: ReadonlyMap<Call, readonly boolean[]>;
}

export function isPureBuiltin({ realm }: Interpreter, fn: RFunction): boolean {
  const native = fn.type === 'closure' ? functionInfo(fn.code, realm).kernel?.definition : fn;
  return (
    (native instanceof EagerPrimitive || (native !== undefined && 'kind' in native)) &&
    native.options.isPure === true
  );
}

export class Strictnesses {
  private readonly known = new WeakMap<FunctionCode, Strictness>();

  constructor(private readonly r: Interpreter) {}

  of(fn: Closure): Strictness {
    const { code } = fn;
    const known = this.known.get(code);
    if (known !== undefined) return known;
    const premises = new Map<Call, readonly boolean[]>();
    // This is what a function that it calls, and that calls it in turn, will assume.
    this.known.set(code, { forced: code.formalNames, premises });
    const forced = surelyForced(code, (call, assumed) => {
      const flags = this.evaluated(fn, call, assumed);
      if (flags !== 'fails') premises.set(call, flags);
      return flags;
    });
    this.known.set(code, { forced, premises });
    return { forced, premises };
  }

  private evaluated({ code, env }: Closure, call: Call, assumed: readonly string[]): ReturnType<Evaluated> {
    const { r } = this;
    const { name } = call;
    const fn =
      name === null || code.formalNames.includes(name) ? undefined : peekFunction(r, new Lookup(name), env);
    if (fn === undefined) return [];
    if (name === 'stop' && fn === r.get(r.baseNamespace, name)) return 'fails';
    if (isPureBuiltin(r, fn)) return call.args.map(() => true);
    if (fn.type !== 'closure' || functionInfo(fn.code, r.realm).kernel !== null) return [];
    return argumentsOf(fn.code, call, fn.code === code ? assumed : this.of(fn).forced);
  }
}
