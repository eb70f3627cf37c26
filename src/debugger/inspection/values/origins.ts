import { ForeignEnvironment } from '../../../runtime/companion/crossing/foreign-environment';
import type { Frame } from '../../../runtime/eval/core/frame';
import {
  type Call,
  Closure,
  type Environment,
  environmentWithin,
  type FunctionCode,
  RObject,
} from '../../../runtime/values';
import type { GraphEnvironment } from '../../link/custom';
import { isUsers } from '../stack/level';
import { briefText, calleeText, subjectText } from './code-text';

/** Where an environment came from. */
export interface Origin {
  /** Such as `make_counter()`, `with(iris)`, `Global` or `package:stats`. */
  readonly name: string;
  readonly kind: GraphEnvironment['kind'];
  readonly call: Call | null;
}

const DEFINED_AS = /(?:`([^`\n]+)`|"([^"\n]+)"|([\p{L}.][\p{L}\p{N}._]*))\s*(?:<<?-|=)\s*$/u;
const definedNames = new WeakMap<FunctionCode, string | null>();

/** The name that a function is given where it is written, as in `name <- function` or `name = function`. */
export function definedName(code: FunctionCode): string | null {
  let name = definedNames.get(code);
  if (name === undefined) {
    const { source, start = 0 } = code.position ?? {};
    const match = DEFINED_AS.exec(source?.text.slice(Math.max(0, start - 200), start) ?? '');
    definedNames.set(code, (name = match?.slice(1).find(Boolean) ?? null));
  }
  return name;
}

/** An environment with more variables than this is not searched for the object that it serves. */
const MOST_MEMBERS = 200;

function enclosesMethodWith(object: Environment, isSought: (enclosure: Environment) => boolean): boolean {
  return object.slots
    .slice(0, MOST_MEMBERS)
    .some((member) => member instanceof Closure && isSought(member.env));
}

/**
 * The class of an object that is made of environments, given the object or one that encloses its methods. Any
 * package may make such objects, so they are known by their shape: the methods see the object under some name.
 */
function objectClassOf(env: Environment): string | undefined {
  if (env.classes !== null || env.isForeign || env.size > MOST_MEMBERS) return env.classes?.[0];
  for (const name of env.names()) {
    const object = env.binding(name);
    if (!(object instanceof RObject) || object.classes === null) continue;
    const members = environmentWithin(object);
    const seesObject = (enclosure: Environment): boolean => enclosure.binding(name) === object;
    if (members === env || (members && enclosesMethodWith(members, seesObject))) return object.classes[0];
  }
  return undefined;
}

const dataOf = (env: Environment): Environment => (env.role === 'mask' ? (env.parent ?? env) : env);

/** One of the companion's has a call only if the user's code has run in it: the call that was given that code. */
function foreignOrigin({ call, role, classes, isMadeByCall }: ForeignEnvironment): Origin {
  if (call === null)
    return { name: classes === null ? 'environment' : `${classes[0]} object`, kind: 'other', call };
  if (role === 'data') return { name: subjectText(call), kind: 'data', call };
  const callee = briefText(call);
  return { name: role === 'frame' && !isMadeByCall ? `function in ${callee}` : callee, kind: 'call', call };
}

/** Names environments for where they came from. */
export class Origins {
  /** The environments that library code made to run the user's code in, each with the user's call. */
  private readonly handedOver = new WeakMap<Environment, { call: Call; isData: boolean }>();

  /** Hears of a frame in which `eval()` runs code. Later, the stack would no longer tell who asked for it. */
  noteEvaluation(frame: Frame): void {
    const env = dataOf(frame.env);
    if (env.isTopLevel || env.layout.names.length > 0 || this.handedOver.has(env)) return;
    const isMadeByEval = env.call === frame.call;
    if (!isMadeByEval && (env.role === 'frame' || this.isUsers(env.call))) return;
    let caller: Frame | null = frame;
    while (caller !== null && !(this.isUsers(caller.call) && caller.dispatch === null))
      caller = caller.previous;
    if (caller === null) return;
    if (!isMadeByEval && env.serial < caller.env.serial) return;
    this.handedOver.set(env, { call: caller.call, isData: isMadeByEval || env.size > 0 });
  }

  of(env: Environment): Origin {
    if (env.role === 'global') return { name: 'Global', kind: 'global', call: null };
    if (env.role === 'package') return { name: topLevelName(env), kind: 'package', call: null };
    if (env instanceof ForeignEnvironment) return foreignOrigin(env);
    if (env.attr('name')?.type === 'character')
      return { name: topLevelName(env), kind: 'other', call: env.call };
    const handed = this.handedOver.get(dataOf(env));
    if (handed?.isData && env.role !== 'mask')
      return { name: subjectText(handed.call), kind: 'data', call: handed.call };
    const call = handed?.call ?? env.call;
    if (env.role === 'stage') return { name: 'pipe stage', kind: 'other', call };
    const isFrame = call !== null && (handed !== undefined || env.role === 'frame');
    const objectClass = env.layout.formalCount > 0 || this.isUsers(call) ? undefined : objectClassOf(env);
    if (objectClass !== undefined) return { name: `${objectClass} object`, kind: 'other', call };
    if (call === null) return { name: 'environment', kind: 'other', call };
    return { name: `${calleeText(call)}()`, kind: isFrame ? 'call' : 'other', call };
  }

  private isUsers(call: Call | null): boolean {
    return isUsers(call?.position ?? null);
  }
}

function topLevelName(env: Environment): string {
  const attached = env.attr('name');
  if (attached?.type === 'character' && attached.length > 0) return attached.at(0) ?? 'NA';
  if (env.name === 'base') return 'package:base';
  return env.name === 'R_EmptyEnv' ? 'Empty' : (env.name ?? 'environment');
}
