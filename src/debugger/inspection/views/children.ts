// What each kind of value unfolds into.
import { backtickIfNeeded } from '../../../runtime/syntax/spelling/names';
import { escapeString } from '../../../runtime/syntax/spelling/string-literal';
import {
  type Arguments,
  type Closure,
  dimOf,
  elementAt,
  type Environment,
  environmentWithin,
  expandRowNames,
  isAtomic,
  isVector,
  isWorkingOfMask,
  namesOf,
  NULL,
  type Position,
  type RPromise,
  type RValue,
  S4_MARK,
  type Vector,
  SOURCE_ATTRIBUTES,
} from '../../../runtime/values';
import { codeText, shorten } from '../values/code-text';
import { elementText } from '../values/elements';
import { isForcedPromise, isUnforced, settledValue } from '../values/previews';
import { cellSubscripts } from '../values/subscripts';
import { type Children, NO_CHILDREN, type Row } from './rows';

/** What rows need to know beyond their values. */
export interface RowSetting {
  /** `env` itself, or its counterpart if it belongs to an earlier replay of this same scene. */
  current(env: Environment): Environment;
  /** Such as `main.R:12`. */
  label(position: Position): string;
  forcedAt(promise: RPromise): Position | null;
}

/** With more bindings than this, an environment is paged. So is `...`. */
export const MOST_NAMED = 1000;

const OUT_OF_SIGHT: Row = {
  name: '(in GNU R)',
  read: () => undefined,
  text: 'not known for this moment, since the program did not stop here when it ran',
  mark: 'virtual',
};

const fixed = (name: string, value: RValue, text?: string): Row => ({
  name,
  read: () => value,
  text,
  mark: 'virtual',
});

/** A row for a part of `parent`, which `access` turns the parent's code into code for. */
function partOf(
  parent: Row,
  name: string,
  access: (code: string) => string,
  read: (whole: RValue) => RValue | undefined,
): Row {
  const { expression, target } = parent;
  return {
    name,
    read: (): RValue | undefined => {
      const whole = settledValue(parent.read());
      return whole && read(whole);
    },
    expression: expression && access(expression),
    target: target && { ...target, text: access(target.text) },
  };
}

/** A package may keep functions of its own among the columns. */
function isInternal(env: Environment, name: string): boolean {
  const isAmongColumns = env.isForeign && env.role !== 'frame' && env.call !== null;
  return name.startsWith('.') || (isAmongColumns && isWorkingOfMask(env.binding(name)));
}

function orderedNames(env: Environment): string[] {
  const names = env.names();
  if (env.role === 'data' && !env.isForeign) return names.reverse();
  // The arguments come first, in their order, and hidden names last.
  const { formalCount } = env.layout;
  const rank = (name: string): number => {
    const index = env.layout.indices.get(name) ?? Infinity;
    if (index < formalCount) return index;
    return isInternal(env, name) ? formalCount + 1 : formalCount;
  };
  const keyed = names.map((name) => ({ name, rank: rank(name), key: name.toLowerCase() }));
  return keyed
    .sort((a, b) => a.rank - b.rank || (a.key < b.key ? -1 : Number(a.key > b.key)))
    .map(({ name }) => name);
}

export function bindingRow(setting: RowSetting, env: Environment, name: string): Row {
  const text = backtickIfNeeded(name);
  const mark = isInternal(env, name) && name !== '...' && name !== '.' ? 'internal' : undefined;
  return {
    name,
    read: () => setting.current(env).binding(name),
    target: env.isStranger ? undefined : { scope: env, text },
    home: env,
    mark,
  };
}

function pagedIfMany(count: number, element: (index: number) => Row): Children {
  if (count > MOST_NAMED) return { named: [], count, element };
  return { ...NO_CHILDREN, named: Array.from({ length: count }, (_, index) => element(index)) };
}

/** `describe` adds to each row what depends on where the environment is seen from. */
export function bindingsOf(
  setting: RowSetting,
  env: Environment,
  describe: (name: string) => Partial<Row>,
): Children {
  const own = setting.current(env);
  let names: string[] | undefined;
  const element = (index: number): Row => {
    const name = (names ??= orderedNames(own))[index];
    return { ...bindingRow(setting, own, name), ...describe(name) };
  };
  if (own.isOutOfSight) return { ...NO_CHILDREN, named: [OUT_OF_SIGHT] };
  return pagedIfMany(own.size, element);
}

function elementName(x: Vector, index: number): string {
  const dim = dimOf(x);
  if (dim === null || dim.length < 2) {
    const name = namesOf(x)?.[index];
    return name ? shorten(name, 100) : isAtomic(x) ? `[${index + 1}]` : `[[${index + 1}]]`;
  }
  return `[${cellSubscripts(x, dim, index)}]`;
}

function elementRow(parent: Row, x: Vector, index: number): Row {
  const read = (whole: RValue): RValue | undefined =>
    isVector(whole) && index < whole.length ? elementAt(whole, index) : undefined;
  const names = namesOf(x);
  const name = names?.[index];
  const goesByName = name && !isAtomic(x) && x.length <= MOST_NAMED && names.indexOf(name) === index;
  const access = (code: string): string =>
    goesByName ? `${code}$${backtickIfNeeded(name)}` : `${code}[[${index + 1}]]`;
  const row = { ...partOf(parent, elementName(x, index), access, read), holder: { row: parent, key: index } };
  return isAtomic(x) && x.isObject ? { ...row, text: elementText(x, index, 100) } : row;
}

function attributeRows(parent: Row, x: RValue): Row[] {
  const names = (x.attributes?.names ?? []).filter(
    (name) => name !== S4_MARK && name !== 'names' && !SOURCE_ATTRIBUTES.has(name),
  );
  return names.map((name) => {
    const isSlot = x.isS4 && name !== 'class';
    const slot = `@${backtickIfNeeded(name)}`;
    const attribute = (code: string): string => `attr(${code}, ${escapeString(name, '"')})`;
    const read = (whole: RValue): RValue | undefined =>
      name === 'row.names' ? expandRowNames(whole.attr(name) ?? NULL) : whole.attr(name);
    const holder = { row: parent, key: name };
    if (isSlot) return { ...partOf(parent, slot, (code) => code + slot, read), holder };
    return {
      ...partOf(parent, `attr(,${escapeString(name, '"')})`, attribute, read),
      holder,
      mark: 'virtual',
    };
  });
}

function closureRows(setting: RowSetting, parent: Row, { code }: Closure): Row[] {
  const read = (whole: RValue): RValue | undefined => (whole.type === 'closure' ? whole.env : undefined);
  const environment: Row = {
    ...partOf(parent, 'environment', (fn) => `environment(${fn})`, read),
    mark: 'virtual',
  };
  const body = fixed('body', code.body, codeText(code.body, 300));
  if (code.position === null) return [environment, body];
  const text = setting.label(code.position);
  return [
    environment,
    { name: 'source', read: () => undefined, text, location: code.position, mark: 'virtual' },
  ];
}

function valueChildren(setting: RowSetting, row: Row, x: RValue): Children {
  const fields = environmentWithin(x);
  if (fields !== undefined && fields !== x) return valueChildren(setting, row, fields);
  const attributes = attributeRows(row, x);
  if (x.type === 'environment') {
    const { expression } = row;
    const bindings = bindingsOf(setting, x, (name) => ({
      expression: expression && `${expression}$${backtickIfNeeded(name)}`,
    }));
    const parent =
      x.parent === null
        ? []
        : [{ ...fixed('(parent)', x.parent), expression: expression && `parent.env(${expression})` }];
    return { ...bindings, named: [...bindings.named, ...parent, ...attributes] };
  }
  if (x.type === 'closure')
    return { ...NO_CHILDREN, named: [...closureRows(setting, row, x), ...attributes] };
  const env = x.attr('.Environment');
  if (x.type === 'language' && x.inherits('quosure') && env !== undefined) {
    const code = x.args[0] ?? x;
    return {
      ...NO_CHILDREN,
      named: [fixed('expression', code, codeText(code, 300)), fixed('environment', env)],
    };
  }
  const isScalar = isAtomic(x) && x.length === 1 && namesOf(x) === null;
  if (!isVector(x) || isScalar) return { ...NO_CHILDREN, named: attributes };
  return { named: attributes, count: x.length, element: (index) => elementRow(row, x, index) };
}

function dotsChildren({ home, expression }: Row, dots: Arguments): Children {
  const element = (i: number): Row => {
    const value = dots.values[i];
    const text = `..${i + 1}`;
    const target = home && { scope: home, text };
    return { name: dots.nameAt(i) || text, read: () => value, expression: expression && text, home, target };
  };
  return pagedIfMany(dots.values.length, element);
}

function promiseRows(setting: RowSetting, promise: RPromise): Row[] {
  const code = (name: string): Row => ({
    name,
    read: () => undefined,
    text: codeText(promise.expr, 300),
    location: promise.code.position,
    mark: 'virtual',
  });
  if (promise.env !== null) return [code('expression'), fixed('environment', promise.env)];
  const location = setting.forcedAt(promise);
  const text = location === null ? 'before the call, or from the console' : setting.label(location);
  return [
    code('(expression)'),
    { name: '(forced at)', read: () => undefined, text, location, mark: 'virtual' },
  ];
}

export function childrenOf(setting: RowSetting, row: Row): Children {
  const binding = row.read();
  if (isUnforced(binding)) return { ...NO_CHILDREN, named: promiseRows(setting, binding) };
  if (typeof binding === 'object' && binding.type === '...') return dotsChildren(row, binding);
  const value = settledValue(binding);
  const children = value === undefined ? NO_CHILDREN : valueChildren(setting, row, value);
  return isForcedPromise(binding)
    ? { ...children, named: [...children.named, ...promiseRows(setting, binding)] }
    : children;
}
