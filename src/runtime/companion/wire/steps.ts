// A message is a series of steps. Each is an R list whose `op` says what to do: R/link.R is the other end.
import {
  type Environment,
  ExternalPointer,
  fieldOf,
  integer,
  isListLike,
  isNumeric,
  list,
  logical,
  namedList,
  namesOf,
  NULL,
  RError,
  type RValue,
  string,
  strings,
} from '../../values';

export type Field = RValue | string | number | boolean | readonly string[] | undefined;
export type Fields = Readonly<Record<string, Field>>;

function fieldValue(field: Exclude<Field, undefined>): RValue {
  if (typeof field === 'string') return string(field);
  if (typeof field === 'number') return integer(field);
  if (typeof field === 'boolean') return logical(field);
  return 'type' in field ? field : strings(field);
}

/** The list of these fields, less those that are undefined. */
export function record(fields: Fields): RValue {
  const values: Record<string, RValue> = {};
  for (const [name, field] of Object.entries(fields))
    if (field !== undefined) values[name] = fieldValue(field);
  return namedList(values);
}

export function records(all: readonly Fields[]): RValue {
  return list(all.map(record));
}

/** What `resolveReference()` in R/references.R turns into an object. */
export class Reference {
  constructor(readonly name: readonly string[]) {}
}

/** Stands in a step for the object of this name. */
export function reference(kind: string, ...name: (string | number)[]): RValue {
  return new ExternalPointer(new Reference([kind, ...name.map(String)]), 0);
}

export function textsOf(value: RValue): string[] {
  return value.type === 'character' ? value.data.map((text) => text ?? 'NA') : [];
}

/** Reads the fields of a list that the companion has sent. An absent one is NULL. */
export class Received {
  constructor(readonly contents: RValue) {}

  has(name: string): boolean {
    return namesOf(this.contents)?.includes(name) ?? false;
  }

  value(name: string): RValue {
    return fieldOf(this.contents, name) ?? NULL;
  }

  part(name: string): Received {
    return new Received(this.value(name));
  }

  texts(name: string): string[] {
    return textsOf(this.value(name));
  }

  text(name: string): string {
    return this.texts(name)[0] ?? '';
  }

  numbers(name: string): number[] {
    const value = this.value(name);
    return isNumeric(value) ? Array.from(value.data) : this.texts(name).map(Number);
  }

  number(name: string): number {
    return this.numbers(name)[0];
  }

  flag(name: string): boolean {
    return this.number(name) === 1;
  }

  environment(name: string): Environment {
    const value = this.value(name);
    if (value.type !== 'environment') throw new RError(`the companion sent no environment for '${name}'`);
    return value;
  }

  /** The elements with their names, which are '' where there are none. */
  get entries(): [string, RValue][] {
    const { contents } = this;
    const names = namesOf(contents);
    return isListLike(contents) ? contents.data.map((value, i) => [names?.[i] ?? '', value]) : [];
  }

  get parts(): Received[] {
    return this.entries.map(([, value]) => new Received(value));
  }
}

/** What the parts of the link need of it. */
export interface Sender {
  /** Adds a step to the next message. */
  post(op: string, fields: Fields): void;
  /** Calls a function of the companion's own code, or of base, on values. */
  request(name: string, ...args: Field[]): RValue;
}

export function fieldValues(fields: readonly Field[]): RValue[] {
  return fields.map((field) => (field === undefined ? NULL : fieldValue(field)));
}
