// The companion has called a stand-in.
import type { Interpreter } from '../../eval/native';
import { prepareFrame } from '../../eval/calls/closures';
import type { Dispatch, Frame } from '../../eval/core/frame';
import {
  type Argument,
  argumentNames,
  Arguments,
  Call,
  type Closure,
  MISSING,
  NULL,
  type RValue,
} from '../../values';
import type { ArgumentCrossing } from '../crossing/arguments';
import type { Mirrors } from '../crossing/mirrors';
import type { Received } from '../wire/steps';

/**
 * R has matched the arguments already. They are put in a form that matches the same way, and that goes by
 * position as far as the call did, since the next method may have other names for its formals.
 */
function suppliedArguments(
  crossing: ArgumentCrossing,
  question: Received,
  call: Call,
  written: Call | null,
): Arguments {
  const values: Argument[] = [];
  const names: string[] = [];
  const byFormal = question.part('args').parts;
  let isPositional = true;
  // These are the stand-in's formals. The function's own may have been changed since.
  question.texts('formals').forEach((formal, i) => {
    if (formal === '...') {
      const dots = crossing.argumentsFrom(byFormal[i], written);
      values.push(...dots.values);
      names.push(...dots.values.map((_, j) => dots.nameAt(j)));
      isPositional = false;
      return;
    }
    const argument = crossing.argumentFrom(byFormal[i], written);
    const hasGap = call.args[values.length] === MISSING && isPositional;
    if (argument === MISSING && !hasGap) isPositional = false;
    if (argument === MISSING && !hasGap) return;
    values.push(argument);
    names.push(isPositional && !call.names?.includes(formal) ? '' : formal);
  });
  return new Arguments(values, argumentNames(names));
}

function dispatchOf(r: Interpreter, variables: Received, { args, call }: Frame): Dispatch {
  const first = args?.values[0] ?? MISSING;
  const isForced = typeof first === 'number' || first.type !== 'promise' || first.value !== undefined;
  const object: RValue = isForced && first !== MISSING ? r.force(first) : NULL;
  const group = variables.text('.Group') || null;
  const methods = group === null ? null : variables.texts('.Method');
  const [generic, classes] = [variables.text('.Generic'), variables.texts('.Class')];
  // R's `.Class` may start with the class that the method is for.
  const matched = classes.findIndex((name) =>
    [`${generic}.${name}`, `${group}.${name}`].includes(call.name ?? ''),
  );
  return { generic, object, remaining: classes.slice(matched + 1), group, methods };
}

/** The frame for the call, whose mirror is the stand-in's own frame. `written` is the call in the user's code, if known. */
export function prepareCallback(
  r: Interpreter,
  step: Received,
  crossing: ArgumentCrossing,
  mirrors: Mirrors,
  written: Call | null,
): Frame {
  const [fn, met] = [step.value('fn') as Closure, step.value('call') as Call];
  const call =
    written === null
      ? met
      : new Call(met.fn, met.args, met.names, written.position).withAttributes(met.attributes);
  const args = suppliedArguments(crossing, step, call, written);
  const frame = prepareFrame(r, fn, args, call, step.environment('caller'));
  const variables = step.part('dispatch');
  for (const [name, value] of variables.entries) frame.env.define(name, value);
  if (variables.has('.Class')) frame.dispatch = dispatchOf(r, variables, frame);
  const mirror = mirrors.add(frame.env, step.number('mirror'));
  for (const name of frame.env.names()) {
    const binding = frame.env.binding(name);
    const isDefault =
      typeof binding === 'object' && binding.type === 'promise' && binding.code.kind === 'default';
    // A default must be evaluated once, by rscope. But callNextMethod() has to find it missing.
    if (!isDefault || step.flag('isFormalMethod')) mirror.accept(name);
  }
  return frame;
}
