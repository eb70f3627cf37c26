// The lookup of S3 methods.
import type { Environment, RFunction } from '../../values';
import type { Interpreter } from '../core/interpreter';
import { Lookup } from '../variables/lookup';
import { tableReader } from './table-readers';

const NO_CLASSES: readonly string[] = [];

/** The function `generic.className`: one visible from `env`, else a registered one. */
export function findMethod(
  r: Interpreter,
  generic: string,
  className: string,
  env: Environment,
): RFunction | undefined {
  return r.cached(MethodNames).of(generic).forClass(className).find(r, env);
}

/** Functions of R's own that are not methods, whatever their names say. */
const NAMESAKES = new Set(['sort.list', 't.test']);

/** The places where a method of one name may be, each with its own cache. */
class MethodName {
  private readonly visible: Lookup;
  private readonly registered: Lookup;
  private readonly hasNamesake: boolean;
  /** Most names that are tried are bound nowhere. */
  private absentFrom: Environment | null = null;
  private absentEpoch = -1;

  constructor(readonly name: string) {
    this.visible = new Lookup(name);
    this.registered = new Lookup(name);
    this.hasNamesake = NAMESAKES.has(name);
  }

  find(r: Interpreter, env: Environment): RFunction | undefined {
    if (env === this.absentFrom && r.realm.epoch === this.absentEpoch) return undefined;
    const method = this.visible.function(r, env) ?? this.registered.function(r, r.s3Methods);
    if (method === undefined) return void this.noteAbsence(r, env);
    const isNamesake =
      this.hasNamesake && method.type === 'closure' && method.env.name?.startsWith('namespace:');
    return isNamesake ? undefined : method;
  }

  private noteAbsence(r: Interpreter, env: Environment): void {
    if (!this.visible.foundNothingFrom(env) || !this.registered.foundNothingFrom(r.s3Methods)) return;
    this.absentFrom = env;
    this.absentEpoch = r.realm.epoch;
  }
}

class GenericName {
  private readonly byClass = new Map<string, MethodName>();

  constructor(private readonly generic: string) {}

  forClass(className: string): MethodName {
    let method = this.byClass.get(className);
    if (method === undefined)
      this.byClass.set(className, (method = new MethodName(`${this.generic}.${className}`)));
    return method;
  }
}

class MethodNames {
  private readonly byGeneric = new Map<string, GenericName>();

  of(generic: string): GenericName {
    let name = this.byGeneric.get(generic);
    if (name === undefined) this.byGeneric.set(generic, (name = new GenericName(generic)));
    return name;
  }
}

export interface FoundMethod {
  readonly fn: RFunction;
  readonly name: string;
  /** The classes after the one that matched. */
  readonly remaining: readonly string[];
}

/** The method for the first of `classes` that has one, of the generic itself or else of its group. */
export function selectMethod(
  r: Interpreter,
  generic: string,
  group: string | null,
  classes: readonly string[],
  env: Environment,
): FoundMethod | undefined {
  const names = r.cached(MethodNames);
  const own = names.of(generic);
  const scope = env.methodScope;
  for (let i = 0; i < classes.length; i++) {
    let method = own.forClass(classes[i]);
    const reader = r.realm.oversight.isGuarded ? tableReader(r, generic, classes, i) : undefined;
    if (reader === null) continue;
    let fn = reader ?? method.find(r, scope);
    if (fn === undefined && group !== null)
      fn = (method = names.of(group).forClass(classes[i])).find(r, scope);
    if (fn !== undefined)
      return {
        fn,
        name: method.name,
        remaining: i + 1 === classes.length ? NO_CLASSES : classes.slice(i + 1),
      };
  }
  return undefined;
}
