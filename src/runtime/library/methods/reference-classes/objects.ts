// A reference class object holds an environment of fields. Its parent holds the methods, each of
// which is enclosed by the fields.
import { type Definition, type Interpreter, type Invocation, primitive } from '../../../eval/native';
import {
  ActiveBinding,
  box,
  classOf,
  Closure,
  type Constraint,
  Environment,
  fieldOf,
  isFunction,
  isListLike,
  namesOf,
  NULL,
  RError,
  type RValue,
} from '../../../values';
import { collectNames } from '../../base/syntax/names';
import { environmentArgument } from '../../support/arguments';
import { ClassTable } from '../classes/class-table';
import { texts, textsByName } from '../classes/kernels';

function entriesOf(x: RValue): [string, RValue][] {
  const names = namesOf(x) ?? [];
  return isListLike(x) ? x.data.map((value, i) => [names[i] ?? '', value]) : [];
}

/** A method that calls `callSuper()` carries the method that it overrides. */
function bindMethod(method: RValue, fields: Environment): RValue {
  if (method.type !== 'closure') return method;
  const overridden = method.attr('superMethod');
  if (overridden === undefined) return new Closure(method.code, fields);
  const scope = Environment.create(fields);
  scope.define('callSuper', bindMethod(overridden, fields));
  return new Closure(method.code, scope);
}

const calledNames = new WeakMap<Closure['code'], readonly string[]>();

function namesIn({ code }: Closure): readonly string[] {
  const names = calledNames.get(code) ?? [...new Set(collectNames(code.body, true))];
  calledNames.set(code, names);
  return names;
}

/** As in R, a method joins an object's fields when first used, and brings those that it may call. */
export function installMethod(r: Interpreter, fields: Environment, name: string): RValue | undefined {
  const method = r.get(fields.parent ?? fields, name);
  // Each method that overrides another has its own `callSuper`.
  if (method?.type !== 'closure' || name === 'callSuper') return method;
  fields.define(name, method);
  for (const called of namesIn(method)) if (!fields.has(called)) installMethod(r, fields, called);
  return method;
}

/** A method that the class was given after this object was made. */
export function laterMethod(
  table: ClassTable,
  x: RValue,
  fields: Environment,
  name: string,
): RValue | undefined {
  const description = table.classes.get(classOf(x)[0])?.description ?? NULL;
  const method = fieldOf(fieldOf(fieldOf(description, 'reference') ?? NULL, 'methods') ?? NULL, name);
  return method && bindMethod(method, fields);
}

function fieldConstraint(
  table: ClassTable,
  classes: Map<string, string>,
  locked: readonly string[],
): Constraint {
  const assigned = new Set<string>();
  return (name, binding) => {
    const wanted = classes.get(name);
    if (wanted === undefined) return;
    if (assigned.has(name))
      throw new RError(`invalid replacement: reference class field ‘${name}’ is read-only`);
    const value = typeof binding === 'number' ? box(binding) : binding;
    if ('attributes' in value && !table.is(value, wanted) && !value.inherits('uninitializedField')) {
      throw new RError(
        `invalid assignment for reference class field ‘${name}’, should be from class “${wanted}” ` +
          `or a subclass (was class “${classOf(value)[0]}”)`,
      );
    }
    if (locked.includes(name)) assigned.add(name);
  };
}

function newReference(c: Invocation, prototype: RValue, reference: RValue): RValue {
  const part = (name: string): RValue => fieldOf(reference, name) ?? NULL;
  const methods = Environment.create(environmentArgument(part('home'), 'where'));
  const fields = Environment.create(methods, c.r.currentCall);
  const object = prototype.withAttr('.xData', fields);
  for (const [name, method] of entriesOf(part('methods'))) methods.define(name, bindMethod(method, fields));
  for (const [name, value] of entriesOf(part('defaults'))) {
    fields.define(name, value.type === 'environment' ? Environment.create(c.r.globalEnv) : value);
  }
  for (const [name, accessor] of entriesOf(part('accessors'))) {
    const fn = bindMethod(accessor, fields);
    if (isFunction(fn)) fields.define(name, new ActiveBinding(fn));
  }
  fields.define('.self', object);
  const classes = textsByName(part('fields'));
  const locked = texts(part('locked'));
  if (locked.length > 0 || [...classes.values()].some((name) => name !== 'ANY')) {
    fields.constrain(fieldConstraint(c.r.state.part(ClassTable), classes, locked));
  }
  return object;
}

export const referenceKernels: Definition[] = [
  primitive('.newReference', 'prototype, reference', newReference),
];
