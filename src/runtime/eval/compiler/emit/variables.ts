import type { RSymbol } from '../../../values';
import type { Emitter, Use } from '../emitter';
import { VariableSite } from '../sites/variable-site';

/** The JavaScript for whatever is in a variable's slot, or undefined. */
function slotContents(out: Emitter, slot: string): string {
  return out.unit === 'loop' ? `(${slot} < 0 ? undefined : slots[${slot}])` : `slots[${slot}]`;
}

/** The nearest binding of a variable, with nothing forced. */
function emitBinding(out: Emitter, name: string, site: string): string {
  const slot = out.slotOf(name);
  const nearest = `${site}.lookup.binding(env)`;
  return out.temporary(slot === null ? nearest : `${slotContents(out, slot)} ?? ${nearest}`);
}

export function emitVariable(out: Emitter, variable: RSymbol, use: Use): string {
  const site = out.constant(new VariableSite(out.r, variable));
  const value = emitBinding(out, variable.name, site);
  // Only a value has an `owner`, and only a promise has a `value`.
  const needsWork = use === 'peek' ? `${value}?.owner === undefined` : `${value}?.owner !== null`;
  out.line(
    `if (typeof ${value} !== 'number' && (${needsWork} || ${value} === MISSING)) ` +
      `${value} = ${value}?.value ?? ${site}.read(${value}, env);`,
  );
  return value;
}

/** What is bound to a variable in `env` itself, or undefined. */
export function emitLocalBinding(out: Emitter, name: string): string {
  const slot = out.slotOf(name);
  return out.temporary(slot === null ? `env.binding(${out.constant(name)})` : slotContents(out, slot));
}

/** `variable <- value`. */
export function emitStore(out: Emitter, variable: RSymbol, value: string): void {
  const site = out.constant(new VariableSite(out.r, variable));
  const slot = out.slotOf(variable.name);
  if (slot === null) {
    out.line(`${site}.assign(env, ${value});`);
  } else if (out.unit === 'loop') {
    out.line(`if (!env.guarded && ${slotContents(out, slot)} !== undefined) slots[${slot}] = ${value};`);
    out.line(`else { ${site}.assign(env, ${value}); ${slot} = env.pinnedIndexOf(${site}.lookup.name); }`);
  } else {
    out.line(`if (env.guarded) ${site}.assign(env, ${value});`);
    out.line(
      `else { if (slots[${slot}] === undefined) env.noteFilled(${slot}); slots[${slot}] = ${value}; }`,
    );
  }
}
