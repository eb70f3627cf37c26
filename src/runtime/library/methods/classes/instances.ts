// Filling and checking the slots of instances.
import type { Interpreter } from '../../../eval/native';
import { classOf, RError, type RValue, string, strings } from '../../../values';
import { findSlot, withSlot } from './slot-access';
import { ClassTable } from './class-table';

/** `label` is how the message names the slot. */
export function checkSlotAssignment(
  r: Interpreter,
  x: RValue,
  name: string,
  value: RValue,
  label: string,
): void {
  const table = r.state.part(ClassTable);
  const [className] = classOf(x);
  if (table.isForeign(className))
    return void r.companion.request(
      'checkSlot',
      x.attr('class') as RValue,
      string(name),
      strings(classOf(value)),
    );
  const slotClass = table.classes.get(className)?.slots.get(name);
  if (slotClass === undefined) throw new RError(`‘${name}’ is not a slot in class “${className}”`);
  if (table.is(value, slotClass)) return;
  throw new RError(
    `assignment of an object of class “${classOf(value)[0]}” is not valid for ${label} in an object of ` +
      `class “${className}”; is(value, "${slotClass}") is not TRUE`,
  );
}

/** Sets the named slots without checking their classes, which is left to `validObject()`. */
export function fillSlots(
  r: Interpreter,
  x: RValue,
  names: readonly string[],
  values: readonly RValue[],
): RValue {
  const [className] = classOf(x);
  const slots = r.state.part(ClassTable).classes.get(className)?.slots;
  const unknown = names.filter((name) => name !== '' && !slots?.has(name));
  if (unknown.length > 0) {
    const subject = unknown.length === 1 ? 'name for slot' : 'names for slots';
    r.fail(`invalid ${subject} of class “${className}”: ${unknown.join(', ')}`, r.currentCall);
  }
  const repeated = names.filter((name, i) => name !== '' && names.indexOf(name) < i);
  if (repeated.length > 0) {
    r.fail(`duplicated slot names: ${repeated.map((name) => `‘${name}’`).join(', ')}`, r.currentCall);
  }
  return names.reduce((result, name, i) => (name === '' ? result : withSlot(result, name, values[i])), x);
}

/** A complaint for each slot that is absent or holds a value of the wrong class. */
export function slotProblems(r: Interpreter, x: RValue): string[] {
  const table = r.state.part(ClassTable);
  const [className] = classOf(x);
  const problems: string[] = [];
  for (const [name, slotClass] of table.classes.get(className)?.slots ?? []) {
    if (name === '.Data' || name === 'names' || name === 'row.names') continue;
    const value = findSlot(x, name);
    if (value === undefined) {
      problems.push(`slots in class definition but not in object: "${name}"`);
    } else if (!table.is(value, slotClass)) {
      problems.push(
        `invalid object for slot "${name}" in class "${className}": got class "${classOf(value)[0]}", ` +
          `should be or extend class "${slotClass}"`,
      );
    }
  }
  return problems;
}
