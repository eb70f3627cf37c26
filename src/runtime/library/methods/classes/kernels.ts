// Slot access, and the class table as the package's R code sees it.
import { asStrings } from '../../../coercion';
import { builtin, type Definition, type Invocation, primitive } from '../../../eval/native';
import {
  classOf,
  integers,
  list,
  logical,
  MISSING,
  namesOf,
  NULL,
  type RValue,
  S4Object,
  strings,
  unsupported,
  withNames,
} from '../../../values';
import { flagArgument, stringArgument } from '../../support/arguments';
import { ClassTable, type Lineage } from './class-table';
import { checkSlotAssignment, fillSlots, slotProblems } from './instances';
import { findSlot, getSlot, withSlot } from './slot-access';

export function texts(x: RValue): readonly string[] {
  return x === NULL ? [] : (asStrings(x).data as string[]);
}

export function textsByName(x: RValue): Map<string, string> {
  const names = namesOf(x) ?? [];
  return new Map(texts(x).map((text, i) => [names[i] ?? '', text]));
}

/** A class may be given by its name, its definition or its generator. */
export function classNameOf(x: RValue): string {
  return stringArgument(x.attr('className') ?? x, 'Class');
}

const tableOf = (c: Invocation): ClassTable => c.r.state.part(ClassTable);

function distances(lineage: Lineage): RValue {
  return withNames(integers([...lineage.values()]), [...lineage.keys()]);
}

/** The validity functions that apply to an object, the most general first. */
function validityChecks(c: Invocation, object: RValue): RValue {
  const table = tableOf(c);
  const ancestors = [...table.lineage(classOf(object)[0]).keys()].reverse();
  return list(
    ancestors.map((name) => table.classes.get(name)?.validity ?? NULL).filter((check) => check !== NULL),
  );
}

function is(c: Invocation, object: RValue, className: RValue): RValue {
  const table = tableOf(c);
  if (className !== MISSING && table.isForeign(classNameOf(className))) throw unsupported('this class');
  if (className !== MISSING) return logical(table.is(object, classNameOf(className)));
  return strings([...(object.isObject ? table.lineageOf(object) : table.lineage(classOf(object)[0])).keys()]);
}

function replaceSlot(c: Invocation, object: RValue, name: RValue, check: RValue, value: RValue): RValue {
  const slotName = stringArgument(name, 'name');
  if (flagArgument(check, 'check')) checkSlotAssignment(c.r, object, slotName, value, `slot ‘${slotName}’`);
  return withSlot(object, slotName, value);
}

export const classKernels: Definition[] = [
  builtin('is', 'object, class2', is, { optional: ['class2'], isPure: true }),
  builtin('slot', 'object, name', (_c, object, name) => getSlot(object, stringArgument(name, 'name'))),
  builtin('slot<-', 'object, name, check = TRUE, value', replaceSlot),
  builtin('.hasSlot', 'object, name', (_c, object, name) =>
    logical(findSlot(object, stringArgument(name, 'name')) !== undefined),
  ),

  primitive('.emptyInstance', '', () => new S4Object()),
  primitive('.nameOfClass', 'Class', (_c, className) => strings([classNameOf(className)])),

  primitive(
    '.storedClass',
    'name',
    (c, name) => tableOf(c).classes.get(classNameOf(name))?.description ?? NULL,
  ),
  primitive('.isForeignClass', 'name', (c, name) => logical(tableOf(c).isForeign(classNameOf(name)))),
  primitive('.storedClasses', '', (c) => strings([...tableOf(c).classes.keys()])),
  primitive('.linkedClasses', '', (c) => strings([...tableOf(c).parents.keys()])),
  primitive('.parentsOf', 'name', (c, name) => strings(tableOf(c).parents.get(classNameOf(name)) ?? [])),
  primitive('.setParents', 'name, parents', (c, name, parents) => {
    tableOf(c).setParents(classNameOf(name), texts(parents));
    return NULL;
  }),
  primitive('.lineage', 'name', (c, name) => distances(tableOf(c).lineage(classNameOf(name)))),
  primitive('.fillSlots', 'object, values', (c, object, values) =>
    values.type === 'list'
      ? fillSlots(c.r, object, texts(values.attr('names') ?? NULL), values.data)
      : object,
  ),
  primitive('.slotProblems', 'object', (c, object) => strings(slotProblems(c.r, object))),
  primitive('.validityChecks', 'object', validityChecks),
];
