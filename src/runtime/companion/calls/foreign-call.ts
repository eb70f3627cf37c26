// A call for the companion to make.
import type { Dispatch, Frame } from '../../eval/core/frame';
import { AutoPrintCall } from '../../eval/top-level/top-level';
import { type Arguments, type Call, type Environment, NO_ARGUMENTS, type RValue, symbol } from '../../values';
import { record } from '../wire/steps';

/** The S3 method that dispatch has come to. R dispatches to it anew, and so has what NextMethod() needs. */
interface ChosenMethod {
  readonly dispatch: Dispatch;
  readonly name: string;
}

export interface ForeignCall {
  readonly callee: RValue | ChosenMethod;
  readonly args: Arguments;
  readonly call: Call;
  readonly caller: Environment;
  /** The frames that the companion makes its own of. */
  readonly replaced: readonly Frame[];
}

/** The frame in which `UseMethod()` chose this method. */
export function genericOf({ dispatch, previous, args }: Frame): Frame | null {
  return dispatch !== null && previous?.args === args ? previous : null;
}

export function callInPlaceOf(frame: Frame): ForeignCall {
  const { fn, call, dispatch, caller } = frame;
  const args = frame.args ?? NO_ARGUMENTS;
  if (dispatch === null || call.name === null || call.name === dispatch.generic)
    return { callee: fn, args, call, caller, replaced: [frame] };
  const generic = genericOf(frame);
  // Packages tell printing at top level by this.
  const head =
    generic?.call instanceof AutoPrintCall ? generic.fn : (generic?.call.fn ?? symbol(dispatch.generic));
  const replaced = generic === null ? [frame] : [generic, frame];
  return {
    callee: { dispatch, name: call.name },
    args,
    call: call.withParts(head, call.args),
    caller,
    replaced,
  };
}

export function describeMethod({ dispatch, name }: ChosenMethod): RValue {
  const { generic, group, remaining, methods } = dispatch;
  const isOfGroup = group !== null && !name.startsWith(`${generic}.`);
  const classes = [name.slice((isOfGroup ? group : generic).length + 1), ...remaining];
  return record({
    generic,
    method: name,
    classes,
    group: isOfGroup ? group : '',
    methods: methods ?? undefined,
  });
}
