import type { Call, Environment, Operand } from '../../../values';
import type { Interpreter } from '../../interpreter';
import { box } from '../../operands';
import { replace } from '../../replacement';

/** An assignment to a call that compiled code leaves to the tree walker, once it has the value. */
export class ReplacementSite {
  constructor(
    private readonly r: Interpreter,
    private readonly call: Call,
  ) {}

  replace(value: Operand, env: Environment): void {
    replace(this.r, this.call, env, this.call.name === '<<-', box(value));
  }
}
