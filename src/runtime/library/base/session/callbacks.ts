import { type Definition, type Invocation, primitive } from '../../../eval/native';
import { logical, NULL, type RValue } from '../../../values';

function startTaskCallbacks({ r }: Invocation): RValue {
  r.state.afterTask = (expr, value, visible): RValue =>
    r.call('.runTaskCallbacks', [expr, value, logical(visible)]);
  return NULL;
}

export const callbacks: Definition[] = [primitive('.startTaskCallbacks', '', startTaskCallbacks)];
