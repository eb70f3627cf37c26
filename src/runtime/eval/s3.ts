// S3 classes and the lookup of methods.
import { dimOf, type Environment, isFunction, type RFunction, type RValue } from '../values';
import type { Interpreter } from './interpreter';
import { Lookup } from './lookup';

const SYNTAX_CLASSES = new Set(['if', 'while', 'for', '=', '<-', '(', '{']);

const NO_CLASSES: readonly string[] = [];
const DOUBLE_CLASSES = ['double', 'numeric'];
const INTEGER_CLASSES = ['integer', 'numeric'];

/** The class that a value has by its type alone. */
function typeClass(x: RValue): string {
  if (isFunction(x)) return 'function';
  if (x.type === 'language') return x.name !== null && SYNTAX_CLASSES.has(x.name) ? x.name : 'call';
  if (x.type === 'symbol') return 'name';
  if (x.type === 'dots') return '...';
  return x.type === 'double' ? 'numeric' : x.type;
}

function shapeClasses(x: RValue): string[] {
  const dim = dimOf(x);
  if (dim === null) return [];
  return dim.length === 2 ? ['matrix', 'array'] : ['array'];
}

/** What `class()` gives. */
export function classOf(x: RValue): readonly string[] {
  if (x.classes !== null) return x.classes;
  return x.attr('dim') === undefined ? [typeClass(x)] : shapeClasses(x);
}

/** The classes that `UseMethod` tries, which `.class2()` gives. */
export function dispatchClasses(r: Interpreter, x: RValue): readonly string[] {
  if (x.classes !== null) return r.s4 !== null && x.isS4 ? r.s4.classesOf(x) : x.classes;
  const own = x.type === 'double' ? DOUBLE_CLASSES : x.type === 'integer' ? INTEGER_CLASSES : [typeClass(x)];
  return dimOf(x) === null ? own : shapeClasses(x).concat(own);
}

/** The function `generic.className`: one visible from `env`, else a registered one. */
export function findMethod(
  r: Interpreter,
  generic: string,
  className: string,
  env: Environment,
): RFunction | undefined {
  return r.methodNames.of(generic).forClass(className).find(r, env);
}

/** Functions of R's own that are not methods, whatever their names say. */
const NAMESAKES = new Set(['sort.list', 't.test']);

/** The places where a method of one name may be, each with its own cache. */
class MethodName {
  private readonly visible: Lookup;
  private readonly registered: Lookup;
  private readonly hasNamesake: boolean;

  constructor(readonly name: string) {
    this.visible = new Lookup(name);
    this.registered = new Lookup(name);
    this.hasNamesake = NAMESAKES.has(name);
  }

  find(r: Interpreter, env: Environment): RFunction | undefined {
    const method = this.visible.function(r, env) ?? this.registered.function(r, r.s3Methods);
    if (method === undefined) return undefined;
    const isNamesake =
      this.hasNamesake && method.type === 'closure' && method.env.name?.startsWith('namespace:');
    return isNamesake ? undefined : method;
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

export class MethodNames {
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
  const own = r.methodNames.of(generic);
  for (let i = 0; i < classes.length; i++) {
    let method = own.forClass(classes[i]);
    let fn = method.find(r, env);
    if (fn === undefined && group !== null)
      fn = (method = r.methodNames.of(group).forClass(classes[i])).find(r, env);
    if (fn !== undefined)
      return {
        fn,
        name: method.name,
        remaining: i + 1 === classes.length ? NO_CLASSES : classes.slice(i + 1),
      };
  }
  return undefined;
}
