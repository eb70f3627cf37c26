// The constants of R's serialization format, as "R Internals" describes it.
import { RError } from '../../../../values';

/** The low byte of an item's flags. */
export const enum Tag {
  Null = 0,
  Symbol = 1,
  Pairlist = 2,
  Closure = 3,
  Environment = 4,
  Promise = 5,
  Call = 6,
  Special = 7,
  Builtin = 8,
  Characters = 9,
  Logical = 10,
  Integer = 13,
  Double = 14,
  Complex = 15,
  String = 16,
  Dots = 17,
  List = 19,
  Expression = 20,
  ByteCode = 21,
  ExternalPointer = 22,
  WeakReference = 23,
  Raw = 24,
  S4 = 25,
  Altrep = 238,
  PairlistWithAttributes = 239,
  CallWithAttributes = 240,
  BaseEnv = 241,
  EmptyEnv = 242,
  SharedCodeReference = 243,
  SharedCodeDefinition = 244,
  Persistent = 247,
  Package = 248,
  Namespace = 249,
  BaseNamespace = 250,
  MissingArgument = 251,
  Unbound = 252,
  GlobalEnv = 253,
  NullValue = 254,
  Reference = 255,
}

/** The other bits of the flags. What those from 12 up mean depends on the type. */
export const enum Flag {
  Object = 0x100,
  HasAttributes = 0x200,
  HasTag = 0x400,
  Latin1 = 0x4000,
  Utf8 = 0x8000,
  S4 = 0x10000,
  Ascii = 0x40000,
  LockedBinding = 0x4000000,
  ActiveBinding = 0x8000000,
}

/** `hex` is ASCII with doubles in hexadecimal. */
export type StreamFormat = 'xdr' | 'binary' | 'ascii' | 'hex';

export function damaged(what: string): RError {
  return new RError(`the serialized data are damaged: ${what}`);
}
