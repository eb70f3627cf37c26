// Serializing a step. What the companion has already, or must not have a copy of, is named instead.
import type { Interpreter } from '../../eval/native';
import { withHelpers } from '../../library/base/io/serialization/library-closures';
import { Writer } from '../../library/base/io/serialization/writer';
import {
  type Closure,
  type Environment,
  type ExternalPointer,
  formalsOf,
  isListLike,
  isVector,
  type RValue,
  share,
} from '../../values';
import { attributeList } from '../wire/attribute-lists';
import type { Part } from '../wire/channel';
import { columnParts } from '../wire/column-parts';
import { isForeignFunction } from './foreign-function';
import { ForeignPointer, isLasting, leftBehind, type References } from './references';
import { type Fields, record, reference, Reference } from '../wire/steps';

type Name = readonly string[] | null;

/** Code is looked for in lists up to this deep and this long. */
const DEEPEST_CODE = 2;
const MOST_CODE = 100;

/** How the things that are shared in a way of their own are named. */
export interface Naming {
  mirrorOf(env: Environment): number;
  /** Whether R finds this namespace or attached package by the name that serialization gives it. */
  isKnownByName(env: Environment): boolean;
  /** The package and name by which the companion has its own version of a function of the library. */
  counterpartOf(fn: RValue): readonly [string, string] | undefined;
  /** What to send for a connection of rscope's, which moves to the companion. */
  moveConnection(value: RValue): RValue;
  /** Hears of code that crosses as a value, or as a part of one. */
  noteCode(code: RValue): void;
}

export class Outgoing {
  constructor(
    private readonly r: Interpreter,
    private readonly references: References,
    private readonly naming: Naming,
    private readonly enqueue: (part: Part) => void,
  ) {}

  post(op: string, fields: Fields, spelledOut?: RValue): void {
    this.enqueue(this.encode(op, fields, spelledOut));
  }

  /** Posts the steps that its contents need. `spelledOut` is written even if it has a name. */
  encode(op: string, fields: Fields, spelledOut?: RValue): Uint8Array {
    const nameOf = (value: RValue): Name => (value === spelledOut ? null : this.nameOf(value));
    const writer = new Writer(this.r, { format: 'binary', version: 3, hook: null, nameOf });
    return writer.write(record({ op, ...fields }));
  }

  lend(value: RValue): RValue {
    if (this.r.now.observer !== null) this.noteCodeIn(value, 0);
    const isScalar =
      isVector(value) && value.length <= 1 && value.attributes === null && value.type !== 'list';
    const mayChange = (isVector(value) || value.type === 'S4') && !isScalar && !value.inherits('connection');
    return mayChange ? reference('lent', this.keep(value)) : value;
  }

  /** A function of the companion's is remembered once it is called, so that R compiles it only once. */
  callee(fn: RValue): RValue {
    return isForeignFunction(fn) ? reference('kept', this.keep(fn)) : fn;
  }

  /** Not its counterpart, even if it has one. */
  standIn(fn: Closure): RValue {
    return reference('kept', this.references.idOf(fn) ?? this.makeStandIn(fn));
  }

  private noteCodeIn(value: RValue, depth: number): void {
    if (value.type === 'language') this.naming.noteCode(value);
    else if (isListLike(value) && depth < DEEPEST_CODE && value.length <= MOST_CODE)
      for (const element of value.data) this.noteCodeIn(element, depth + 1);
  }

  private keep(value: RValue): number {
    const known = this.references.idOf(value);
    if (known !== undefined) return known;
    const id = this.references.newId();
    const column = isLasting(value) ? columnParts(value) : null;
    if (column === null) this.post('Keep', { id: String(id), value }, value);
    else {
      this.post('Column', { id: String(id), ...column.fields }, column.fields.texts);
      this.enqueue(column.elements);
    }
    share(this.references.hold(id, value));
    return id;
  }

  private nameOf(value: RValue): Name {
    switch (value.type) {
      case 'environment':
        return this.nameOfEnvironment(value);
      case 'externalptr':
        return this.nameOfPointer(value);
      case 'closure':
        return this.nameOfClosure(value);
      case 'integer':
        return value.inherits('connection') ? this.nameOfConnection(value) : this.nameOfLasting(value);
      default:
        return this.nameOfLasting(value);
    }
  }

  private nameOfLasting(value: RValue): Name {
    return isLasting(value) ? ['kept', String(this.keep(value))] : null;
  }

  private nameOfConnection(value: RValue): Name {
    const moved = this.naming.moveConnection(value);
    if (moved === value) return null;
    return moved.type === 'externalptr' ? this.nameOfPointer(moved) : ['kept', String(this.keep(moved))];
  }

  private nameOfEnvironment(env: Environment): Name {
    if (this.naming.isKnownByName(env)) return null;
    if (env.isForeign) return ['exported', String(this.references.requireId(env))];
    return ['mirror', String(this.naming.mirrorOf(env))];
  }

  private nameOfPointer(pointer: ExternalPointer): Name {
    const { target } = pointer;
    const { references } = this;
    if (target instanceof Reference) return target.name;
    // One that was left behind crosses empty, as from a saved file, so the table that holds it can still be read.
    if (target instanceof ForeignPointer && !leftBehind.has(target))
      return ['exported', String(references.requireId(target))];
    let id = references.idOf(pointer);
    if (id === undefined) {
      id = references.newId();
      this.post('Pointer', { id: String(id), pointer }, pointer);
      references.hold(id, pointer);
    }
    return ['exported', String(id)];
  }

  private nameOfClosure(fn: Closure): Name {
    const counterpart = this.naming.counterpartOf(fn);
    if (counterpart !== undefined) return ['named', ...counterpart];
    const id = this.references.idOf(fn) ?? (isForeignFunction(fn) ? undefined : this.makeStandIn(fn));
    return id === undefined ? null : ['kept', String(id)];
  }

  private makeStandIn(fn: Closure): number {
    const { references } = this;
    const code = references.idOfCode(fn.code);
    if (code.isNew)
      this.post('Code', {
        id: String(code.id),
        formals: formalsOf(fn.code),
        body: withHelpers(this.r, fn).code.body,
      });
    const id = references.newId();
    const [handle, attributes] = [reference('handle', code.id), attributeList(fn.attributes)];
    this.post('StandIn', { id: String(id), handle, env: fn.env, attributes, isS4: fn.isS4 });
    references.hold(id, fn);
    return id;
  }
}
