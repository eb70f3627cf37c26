// The method table as the package's R code sees it.
import { builtin, type Definition, type Invocation, primitive } from '../../../eval/native';
import {
  Closure,
  fieldOf,
  FunctionCode,
  isFunction,
  list,
  logical,
  MISSING,
  namedList,
  NULL,
  type RFunction,
  type RValue,
  strings,
} from '../../../values';
import { environmentArgument, stringArgument } from '../../support/arguments';
import { classNameOf, texts, textsByName } from '../classes/kernels';
import { callGeneric, callNextMethod } from './dispatch';
import { GROUP_MEMBERS } from './groups';
import { Generic, type Method, MethodTable, rankMethods } from './method-table';

const tableOf = (c: Invocation): MethodTable => c.r.state.part(MethodTable);
const genericOf = (c: Invocation, name: RValue): Generic => tableOf(c).generic(stringArgument(name, 'f'));

/** With a class of its own, the program may have objects that need S4 dispatch. */
function storeClass(c: Invocation, className: RValue, description: RValue): RValue {
  const name = classNameOf(className);
  const part = (field: string): RValue => fieldOf(description, field) ?? NULL;
  const info = { description, slots: textsByName(part('slots')) };
  tableOf(c).classes.define(name, description === NULL ? null : { ...info, validity: part('validity') });
  tableOf(c).activate();
  return NULL;
}

function storeGeneric(c: Invocation, name: RValue, formals: RValue, signature: RValue): RValue {
  const table = tableOf(c);
  const key = stringArgument(name, 'name');
  table.willChange();
  if (formals === NULL) table.generics.delete(key);
  else table.generics.set(key, new Generic(key, texts(formals), texts(signature)));
  return NULL;
}

/** A method takes the generic's default for a formal that has none of its own. */
function withDefaultsOf(generic: RValue, method: RFunction): RFunction {
  if (generic.type !== 'closure' || method.type !== 'closure') return method;
  const { formalNames, defaults, body, bodyPosition, position } = method.code;
  const inherited = (i: number): RValue =>
    generic.code.defaults[generic.code.formalNames.indexOf(formalNames[i])] ?? MISSING;
  const merged = defaults.map((value, i) => (value === MISSING ? inherited(i) : value));
  if (merged.every((value, i) => value === defaults[i])) return method;
  return new Closure(new FunctionCode(formalNames, merged, body, bodyPosition, position), method.env);
}

/** Removes the method if `fn` is NULL, and tells whether there was one. */
function storeMethod(
  c: Invocation,
  name: RValue,
  classes: RValue,
  fn: RValue,
  genericFunction: RValue,
  home: RValue,
): RValue {
  const { methods } = genericOf(c, name);
  const signature = texts(classes);
  const key = signature.join('#').replace(/(#ANY)+$/, '');
  const existed = methods.has(key);
  tableOf(c).willChange();
  if (isFunction(fn))
    methods.set(key, {
      fn: withDefaultsOf(genericFunction, fn),
      signature,
      home: environmentArgument(home, 'where'),
    });
  else methods.delete(key);
  return logical(existed);
}

function describe(methods: Iterable<Method>): RValue {
  return list(
    [...methods].map(({ fn, signature, home }) => namedList({ fn, signature: strings(signature), home })),
  );
}

function rankedMethods(c: Invocation, name: RValue, classes: RValue): RValue {
  const generic = genericOf(c, name);
  const given = texts(classes);
  const padded = Array.from({ length: Math.max(generic.width, given.length) }, (_, i) => given[i] ?? 'ANY');
  return describe(
    rankMethods(
      generic,
      padded.map((each) => tableOf(c).classes.lineage(each)),
    ),
  );
}

/** The method chosen for each combination of classes that has been dispatched on, named by those classes. */
function inheritedUses(c: Invocation, name: RValue): RValue {
  const uses = [...tableOf(c).choicesOf(genericOf(c, name))].filter(([, ranked]) => ranked.length > 0);
  return list(
    uses.map(([, [method]]) => strings(method.signature)),
    uses.map(([key]) =>
      key
        .split('#')
        .map((names) => names.split('\u0001')[0])
        .join('#'),
    ),
  );
}

export const genericKernels: Definition[] = [
  builtin('callNextMethod', '...', callNextMethod, { lazy: ['...'] }),
  builtin('callGeneric', '...', callGeneric, { lazy: ['...'], visibility: 'as-left' }),
  primitive('.useFormalDispatch', '', (c) => {
    tableOf(c).activate();
    return NULL;
  }),
  primitive('.storeClass', 'name, description', storeClass),
  primitive('.storeGeneric', 'name, formals, signature', storeGeneric),
  primitive('.storeMethod', 'name, signature, method, generic = NULL, home = NULL', storeMethod),
  primitive('.signatureOf', 'name', (c, name) => strings(genericOf(c, name).signature)),
  primitive('.methodsOf', 'name', (c, name) => describe(genericOf(c, name).methods.values())),
  primitive('.genericsWithMethods', '', (c) => {
    const generics = [...tableOf(c).generics.values()];
    return strings(generics.filter(({ methods }) => methods.size > 0).map(({ name }) => name));
  }),
  primitive('.inheritedUses', 'name', inheritedUses),
  primitive('.rankedMethods', 'name, classes', rankedMethods),
  primitive('.groupMembers', 'name', (_c, name) =>
    strings(GROUP_MEMBERS.get(stringArgument(name, 'group')) ?? []),
  ),
];
