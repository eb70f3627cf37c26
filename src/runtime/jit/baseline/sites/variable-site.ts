import type { Interpreter } from '../../../eval/core/interpreter';
import { lendBinding } from '../../../eval/variables/looking';
import { Lookup } from '../../../eval/variables/lookup';
import { forcePromise } from '../../../eval/variables/promises';
import { assignTo, readBinding, variableValue } from '../../../eval/variables/variables';
import {
  Arguments,
  type Binding,
  box,
  type Environment,
  type Layout,
  MISSING,
  type Operand,
  type PromiseRun,
  RPromise,
  type RSymbol,
  type RValue,
} from '../../../values';

function isAwkward(binding: Binding | undefined): boolean {
  return binding === undefined || binding === MISSING || binding instanceof Arguments;
}

/** One use of a variable in compiled code: what is done when its slot does not settle the matter. */
export class VariableSite {
  readonly lookup: Lookup;

  constructor(
    private readonly r: Interpreter,
    private readonly variable: RSymbol,
  ) {
    this.lookup = new Lookup(variable.name);
  }

  /** Runs a promise whose whole code is the variable, in an environment with this layout if it is known. */
  evaluator(layout: Layout | null): PromiseRun {
    const slot = layout?.indices.get(this.variable.name) ?? -1;
    return (env, promise) => {
      this.r.now.visible = true;
      const binding = (slot < 0 ? undefined : env.slots[slot]) ?? this.lookup.binding(env);
      if (typeof binding === 'number') return binding;
      return isAwkward(binding) ? this.read(binding, env) : lendBinding(this.r, binding as Binding, promise);
    };
  }

  /** Like `read`, but the value of a promise may stay on loan. */
  peek(binding: Binding | undefined, env: Environment): Operand {
    return binding instanceof RPromise
      ? (binding.value ?? forcePromise(this.r, binding))
      : this.read(binding, env);
  }

  read(binding: Binding | undefined, env: Environment): Operand {
    return isAwkward(binding)
      ? variableValue(this.r, this.variable, env)
      : readBinding(this.r, binding as Binding);
  }

  /** The value that a replacement starts from, or undefined to leave the replacement to the tree walker. */
  readToReplace(
    binding: Binding | undefined,
    home: Environment | null,
    env: Environment,
  ): RValue | undefined {
    if (typeof binding === 'number') return box(binding);
    if (home === env && binding === undefined) return box(this.read(this.lookup.binding(env), env));
    return binding?.type === 'promise' ? box(readBinding(this.r, binding)) : undefined;
  }

  assign(env: Environment, value: Operand): void {
    assignTo(this.r, env, this.variable.name, value);
  }

  /** `<<-`. */
  assignOutside(env: Environment, value: Operand): void {
    const { lookup } = this;
    const home = env.parent === null ? null : lookup.home(env.parent);
    if (home !== null && !home.guarded) home.slots[lookup.index] = value;
    else this.assign(home ?? this.r.globalEnv, value);
  }
}
