import { assignedName } from '../../../eval/calls/function-info';
import { Invocation } from '../../../eval/calls/invocation';
import { EagerPrimitive } from '../../../eval/calls/primitives';
import { raiseThrown } from '../../../eval/conditions/signalling';
import { replace } from '../../../eval/control/replacement';
import type { Interpreter } from '../../../eval/core/interpreter';
import { Lookup } from '../../../eval/variables/lookup';
import { assignTo, readBinding, superHome } from '../../../eval/variables/variables';
import {
  type Binding,
  box,
  type Call,
  entrust,
  type Environment,
  isChangeableIn,
  isCode,
  List,
  MISSING,
  type Operand,
  type RValue,
  share,
} from '../../../values';
import { FrameCell, isBareFrame } from './frame-cells';

/** An assignment to a call other than a subscript, once compiled code has the value. */
export class ReplacementSite {
  private readonly target: Call;
  private readonly setter: Lookup;
  private readonly frameCell: FrameCell | null;

  constructor(
    private readonly r: Interpreter,
    private readonly call: Call,
  ) {
    this.target = call.args[0] as Call;
    this.setter = new Lookup(`${this.target.name}<-`);
    this.frameCell = FrameCell.toWrite(r, this.target);
  }

  /** Whether it has the form `f(x) <- value` or `f(x, constant) <- value`. */
  get isSimple(): boolean {
    const { name, args, names } = this.target;
    const hasSimpleArguments = args.length === 1 || (args.length === 2 && !isCode(args[1]));
    return (
      this.call.name !== '<<-' &&
      name !== null &&
      names === null &&
      hasSimpleArguments &&
      args[0].type === 'symbol'
    );
  }

  /** The variable's new value, if this is simple and calls a primitive such as `names<-`. Else undefined. */
  replaced(binding: Binding | undefined, operand: Operand, env: Environment): RValue | undefined {
    const { r, call } = this;
    const { args } = this.target;
    const fn = this.setter.function(r, env);
    const isFitting = fn instanceof EagerPrimitive && fn.type === 'builtin' && fn.dotsIndex < 0;
    if (!isFitting || fn.formals.length !== args.length + 1 || binding === undefined || env.guarded)
      return undefined;
    const x = box(readBinding(r, binding));
    if (x === MISSING || (x.isObject && fn.options.dispatch !== undefined)) return undefined;
    const c = new Invocation(r, call, env, null);
    const value = share(box(operand));
    try {
      return args.length === 1 ? fn.body(c, x, value) : fn.body(c, x, args[1], value);
    } catch (thrown) {
      return raiseThrown(r, thrown, call);
    }
  }

  replace(value: Operand, env: Environment): void {
    const isSuper = this.call.name === '<<-';
    if (!this.replaceCell(value, env, isSuper)) replace(this.r, this.call, env, isSuper, box(value));
  }

  /** Tells whether the target was a cell of a data frame that it could set. */
  private replaceCell(value: Operand, env: Environment, isSuper: boolean): boolean {
    const { r, frameCell } = this;
    if (frameCell === null) return false;
    const name = assignedName(this.target) as string;
    const home = isSuper ? superHome(r, env, name) : env;
    const frame = home.binding(name);
    if (!(frame instanceof List) || !isBareFrame(frame)) return false;
    const changed = frameCell.write(isChangeableIn(frame, home, name), value, frame, env);
    if (changed !== undefined) assignTo(r, home, name, entrust(changed, home));
    return changed !== undefined;
  }
}
