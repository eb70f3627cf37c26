import type { RSymbol, RValue } from '../../../values';
import { VariableSite } from '../sites/variable-site';
import type { Emitted, Emitter, Numeric, Use } from './emitter';
import { emitSpread, joined, newNumeric } from './numeric';
import { emitShare, isCellCode, isIntegerCellCode, isReadyValueCode, isSpareCellCode } from './ownership';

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

export function emitVariable(out: Emitter, variable: RSymbol, use: Use): Emitted {
  const site = out.constant(new VariableSite(out.r, variable));
  const value = emitBinding(out, variable.name, site);
  // Only a promise has a `value`.
  const needsWork = `!(${isReadyValueCode(value)}) || ${value} === MISSING`;
  const resolved = `${value}?.value ?? (${isCellCode(value)} ? cellValue(${value}) : ${site}.peek(${value}, env))`;
  const emitRead = (): void =>
    out.block(`if (typeof ${value} !== 'number')`, () => {
      out.line(`if (${needsWork}) ${value} = ${resolved};`);
      if (use !== 'peek' && use !== 'peeked operand') emitShare(out, value);
    });
  if ((use !== 'operand' && use !== 'peeked operand') || out.loopDepth === 0) {
    emitRead();
    return value;
  }
  const numeric = newNumeric(out);
  out.block(`if (${isCellCode(value)})`, () =>
    out.line(`${numeric.number} = +${value}.start; ${numeric.isInteger} = ${isIntegerCellCode(value)};`),
  );
  out.block('else', () => {
    emitRead();
    emitSpread(out, value, numeric);
  });
  return numeric;
}

/** What is bound to a variable in `env` itself, or undefined. */
export function emitLocalBinding(out: Emitter, name: string): string {
  const slot = out.slotOf(name);
  return out.temporary(slot === null ? `env.binding(${out.constant(name)})` : slotContents(out, slot));
}

export function emitIsLeftOut(out: Emitter, expr: RValue): string | null {
  if (expr.type !== 'symbol') return null;
  const { layout } = out;
  if (layout !== null && (layout.indices.get(expr.name) ?? Infinity) >= layout.formalCount) return null;
  const binding = emitLocalBinding(out, expr.name);
  const isUnforced = `typeof ${binding} === 'object' && ${binding}.type === 'promise' && ${binding}.env !== null`;
  return `${binding} === MISSING || (${isUnforced} && isEmptyArgument(${binding}))`;
}

/**
 * `variable <- value` in a loop. A number goes into a cell that later passes overwrite, since
 * allocating one for each pass would cost more than the arithmetic.
 */
export function emitStoreInCell(out: Emitter, variable: RSymbol, value: Numeric): void {
  const slot = out.slotOf(variable.name);
  if (slot === null) return emitStore(out, variable, joined(value));
  const { number, isInteger, object } = value;
  const cell = out.temporary(slotContents(out, slot));
  const fits = out.temporary(`${object} === null && !env.guarded`);
  const isSpare = (ofIntegers: boolean): string => `${fits} && ${isSpareCellCode(cell, ofIntegers)}`;
  out.line(`if (${isInteger} && ${isSpare(true)}) ${cell}.start = ${number} | 0;`);
  out.line(`else if (!${isInteger} && ${isSpare(false)}) ${cell}.start = ${number};`);
  out.block('else', () =>
    emitStore(out, variable, out.temporary(`${fits} ? newCell(${number}, ${isInteger}) : ${joined(value)}`)),
  );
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
    out.block('else', () => {
      out.line(`if (slots[${slot}] === undefined) env.noteFilled(${slot});`);
      out.line(`slots[${slot}] = ${value};`);
    });
  }
}
