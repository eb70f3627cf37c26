import { type Plan, planOf } from '../../../eval/calls/replacement-plan';
import { Call } from '../../../values';
import { emitLevels, emitWrites, isDirect, newPart } from '../../baseline/emit/assignment';
import type { Emitted, Use } from '../../baseline/emit/emitter';
import { emitExpression, emitVisible } from '../../baseline/emit/expression';
import { notNumeric, numericOf, ordinary } from '../../baseline/emit/numeric';
import { emitShare, isOwnedByCode } from '../../baseline/emit/ownership';
import { isPlain } from '../../writing/plain-calls';
import { unsupported } from '../../writing/unsupported';
import type { FramelessEmitter } from './emitter';

/** `<-` and `=`. */
export function emitAssignment(out: FramelessEmitter, call: Call, use: Use): Emitted | null {
  if (!isPlain(call, 2)) return null;
  const [target, source] = call.args;
  const value = out.expression(source, call.argPosition(1), out.locals.storedUse);
  if (target.type === 'symbol') out.locals.store(target.name, value);
  else emitReplacement(out, call, value, use);
  emitVisible(out, use, false);
  return value;
}

function emitReplacement(out: FramelessEmitter, call: Call, value: Emitted, use: Use): void {
  const plan = planOf(call);
  if (typeof plan === 'string' || !out.locals.has(plan.variable.name)) return unsupported();
  if (isDirect(out, plan)) return emitSubscripted(out, call, plan, value, use);
  if (plan.steps.length > 1) unsupported();
  const [{ setter, setterNames }] = plan.steps;
  const args = [
    plan.variable,
    ...setter.args.slice(1),
    out.locals.standIn(out.temporary(ordinary(out, value, 'value'))),
  ];
  out.locals.store(
    plan.variable.name,
    emitExpression(out, new Call(setter.fn, args, setterNames), null, 'value'),
  );
}

/** `home` owns what the routine's variables may change in place. */
function emitSubscripted(out: FramelessEmitter, call: Call, plan: Plan, value: Emitted, use: Use): void {
  const { name } = plan.variable;
  const done = out.freshName('done');
  const exits = { done: `break ${done};`, giveUp: out.giveUp };
  const numeric =
    typeof value === 'string' && out.loopDepth === 0 ? notNumeric(value) : numericOf(out, value);
  out.line('home ??= {};');
  out.block(`${done}:`, () => {
    const root = out.temporary(`box(${emitExpression(out, plan.variable, null, 'peek')})`);
    out.block(`if (!(${isOwnedByCode(root, 'home')}))`, () => emitShare(out, root));
    const levels = emitLevels(out, call, plan, root, exits);
    out.line(
      `if (${levels.map(({ container }) => `${container}.type === 'environment'`).join(' || ')}) ${out.giveUp}`,
    );
    out.locals.store(name, emitWrites(out, levels, 'home', newPart(call, numeric, use), exits));
  });
}
