// Slots are attributes, but for the data part of an object that extends a basic type.
import {
  Attributes,
  classOf,
  lengthOf,
  NULL,
  RError,
  type RValue,
  S4_MARK,
  strings,
  symbol,
} from '../../../values';

/** Stands for NULL in a slot, since an attribute cannot be NULL. */
const NULL_SLOT = symbol('\u0001NULL\u0001');
const SHAPE = new Set(['dim', 'dimnames', 'tsp']);

function dataPart(x: RValue): RValue {
  if (x.type === 'S4') {
    const held = x.attr('.xData');
    if (held !== undefined) return held;
    throw new RError('Data part is undefined for general S4 objects');
  }
  return x.type === 'environment'
    ? x
    : x.withAttributes(x.attributes?.filter((name) => SHAPE.has(name)) ?? null);
}

function withDataPart(x: RValue, data: RValue): RValue {
  if (data.type === 'environment') return x.withAttr('.xData', data);
  const own = data.attributes?.entries().filter(([name]) => name !== 'class' && name !== S4_MARK) ?? [];
  const replaced = new Set([...SHAPE, ...own.map(([name]) => name)]);
  const kept = x.attributes?.entries().filter(([name]) => !replaced.has(name)) ?? [];
  return data.withAttributes(Attributes.from([...own, ...kept]));
}

export function findSlot(x: RValue, name: string): RValue | undefined {
  const value = x.attr(name);
  if (value !== undefined) return value === NULL_SLOT ? NULL : value;
  if (name === '.Data') return dataPart(x);
  if (name === '.S3Class') return strings(classOf(x));
  return name === 'names' && x.type === 'list' ? strings(new Array<string>(lengthOf(x)).fill('')) : undefined;
}

export function getSlot(x: RValue, name: string): RValue {
  const value = findSlot(x, name);
  if (value !== undefined) return value;
  if (!x.isObject) throw new RError(`cannot get a slot ("${name}") from an object of type "${x.type}"`);
  throw new RError(`no slot of name "${name}" for this object of class "${classOf(x)[0]}"`);
}

export function withSlot(x: RValue, name: string, value: RValue): RValue {
  return name === '.Data' ? withDataPart(x, value) : x.withAttr(name, value === NULL ? NULL_SLOT : value);
}
