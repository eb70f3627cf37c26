import { withValues } from '../../../eval/calls/arguments';
import { Invocation } from '../../../eval/calls/invocation';
import { applyPrimitive, type EagerPrimitive } from '../../../eval/calls/primitives';
import { raiseThrown } from '../../../eval/conditions/signalling';
import type { Interpreter } from '../../../eval/core/interpreter';
import {
  type ArgumentNames,
  type Call,
  endLook,
  entrust,
  type Environment,
  type Operand,
  type RValue,
  share,
} from '../../../values';
import { FrameCell, isBareFrame } from './frame-cells';

/** One `[`, `[[` or `$` in compiled code: dispatch, and whatever is not a single element. */
export class SubscriptSite {
  private readonly name: string;
  private readonly getter: EagerPrimitive;
  private readonly setter: EagerPrimitive;
  private readonly setterNames: readonly string[];
  private readonly frameCell: FrameCell | null;

  /** The last classes that were found to have no method, and how many methods there were then. */
  private plainClasses: readonly string[] = [];
  private methodCount = -1;

  constructor(
    private readonly r: Interpreter,
    private readonly call: Call,
    /** The assignment that this is a step of, if any. */
    private readonly assignment: Call | null = null,
  ) {
    this.name = call.name as string;
    this.getter = r.get(r.baseNamespace, this.name) as EagerPrimitive;
    this.setter = r.get(r.baseNamespace, `${this.name}<-`) as EagerPrimitive;
    this.setterNames = [...call.args.map(() => ''), 'value'];
    this.frameCell = FrameCell.toRead(r, call);
  }

  mayDispatch(x: RValue): boolean {
    const { classes } = x;
    if (classes === null) return false;
    const methods = this.r.realm.subscriptMethods;
    if (this.r.state.s4 !== null && x.isS4) return true;
    if (methods.size === this.methodCount && this.arePlainClasses(classes)) return false;
    const generics = this.assignment === null ? [this.name] : [this.name, `${this.name}<-`];
    if (generics.some((generic) => classes.some((name) => methods.has(`${generic}.${name}`)))) return true;
    this.plainClasses = classes;
    this.methodCount = methods.size;
    return false;
  }

  private arePlainClasses(classes: readonly string[]): boolean {
    const known = this.plainClasses;
    if (classes.length !== known.length) return false;
    for (let i = 0; i < known.length; i++) if (classes[i] !== known[i]) return false;
    return true;
  }

  dispatch(x: RValue, env: Environment): Operand {
    const cell = isBareFrame(x)
      ? this.frameCell?.read(x, new Invocation(this.r, this.call, env, null))
      : undefined;
    if (cell !== undefined) {
      this.r.now.visible = true;
      return cell;
    }
    share(x);
    return applyPrimitive(this.r, this.getter, withValues(this.r, this.call, env, [x]), this.call, env);
  }

  get(values: RValue[], env: Environment): RValue {
    const x = values[0];
    const result = this.run(
      new Invocation(this.r, this.call, env, null),
      this.getter,
      values,
      this.call.names,
    );
    endLook(x, result);
    return result;
  }

  /** The last of `values` is the new one. The result has an owner if and only if nothing else can reach it. */
  set(isExclusive: boolean, values: RValue[], env: Environment): RValue {
    const c = new Invocation(this.r, this.assignment ?? this.call, env, null);
    const x = values[0];
    share(values[values.length - 1]);
    entrust(x, isExclusive ? c : null);
    const result = this.run(c, this.setter, values, this.setterNames);
    share(x);
    return entrust(result, result === c.exclusive ? c : null);
  }

  /** The brackets take all their arguments as dots, and `$` takes them one by one, so nothing needs matching. */
  private run(
    c: Invocation,
    { body, dotsIndex }: EagerPrimitive,
    values: RValue[],
    names: ArgumentNames,
  ): RValue {
    c.dots = values;
    c.dotNames = names;
    try {
      const result = dotsIndex === 0 ? body(c) : body(c, values[0], values[1], values[2]);
      this.r.now.visible = true;
      return result;
    } catch (thrown) {
      // The condition may hold the vector.
      share(values[0]);
      return raiseThrown(this.r, thrown, c.call);
    }
  }
}
