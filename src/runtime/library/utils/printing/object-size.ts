// The memory that a 64-bit GNU R would take for a value.
import { builtin, type Definition } from '../../../eval/native';
import { double, type RString, type RValue, S4_MARK, withClass } from '../../../values';

const NODE = 56;
const VECTOR_HEADER = 48;
const POINTER = 8;
/** Small vectors are allocated in these sizes. */
const SIZE_CLASSES = [0, 8, 16, 32, 48, 64, 128];
const ELEMENT_BYTES = { logical: 4, integer: 4, double: 8, complex: 16, raw: 1 };

function vectorSize(bytes: number): number {
  return VECTOR_HEADER + (SIZE_CLASSES.find((size) => bytes <= size) ?? Math.ceil(bytes / POINTER) * POINTER);
}

function totalSize(values: readonly RValue[]): number {
  return values.reduce((total, value) => total + sizeOf(value), 0);
}

/** Equal strings within a vector share their storage. */
function stringsSize(texts: readonly RString[]): number {
  const encoder = new TextEncoder();
  let size = vectorSize(texts.length * POINTER);
  for (const text of new Set(texts)) if (text !== null) size += vectorSize(encoder.encode(text).length + 1);
  return size;
}

/** A node for each value, and a symbol for each name. */
function chainSize(values: readonly RValue[], names: readonly RString[] | null): number {
  return totalSize(values) + NODE * (values.length + (names?.filter((name) => name !== '').length ?? 0));
}

function contentSize(x: RValue): number {
  switch (x.type) {
    case 'NULL':
      return 0;
    case 'character':
      return stringsSize(x.data);
    case 'list':
    case 'expression':
      return vectorSize(x.length * POINTER) + totalSize(x.data);
    case 'pairlist': {
      const names = x.attr('names');
      return chainSize(x.data, names?.type === 'character' ? names.data : null);
    }
    case 'language':
      return chainSize([x.fn, ...x.args], x.names);
    case 'closure':
      return NODE + chainSize(x.code.defaults, x.code.formalNames) + sizeOf(x.code.body);
    case 'logical':
    case 'integer':
    case 'double':
    case 'complex':
    case 'raw':
      return vectorSize(x.length * ELEMENT_BYTES[x.type]);
    default:
      return NODE;
  }
}

function attributeSize(x: RValue, name: string, value: RValue): number {
  if (name === S4_MARK || (name === 'names' && x.type === 'pairlist')) return 0;
  // R keeps automatic row names as two integers.
  const isCompact =
    name === 'row.names' && value.type === 'integer' && value.data.every((row, i) => row === i + 1);
  return 2 * NODE + (isCompact && value.length > 2 ? vectorSize(2 * ELEMENT_BYTES.integer) : sizeOf(value));
}

function sizeOf(x: RValue): number {
  const attributes = x.attributes?.entries() ?? [];
  return attributes.reduce((total, [name, value]) => total + attributeSize(x, name, value), contentSize(x));
}

export const objectSize: Definition[] = [
  builtin('object.size', 'x', (_c, x) => withClass(double(sizeOf(x)), 'object_size'), { isPure: true }),
];
