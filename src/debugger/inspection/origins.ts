import type { Frame } from '../../runtime/eval/frame';
import { isStageEnvironment } from '../../runtime/eval/pipe-stage';
import type { Call, Environment, FunctionCode } from '../../runtime/values';
import type { GraphEnvironment } from '../protocol/custom';
import { isShown, type Viewpoint } from '../stack/level';
import { calleeText, subjectText } from './code-text';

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

/** The class of an R6 or Reference Class object, given the object or the environment that encloses its methods. */
function objectClassOf(env: Environment): string | undefined {
  const self = env.binding('.self') ?? env.binding('self');
  return env.classes?.[0] ?? (typeof self === 'object' && 'classes' in self ? self.classes?.[0] : undefined);
}

/** Names environments for where they came from. */
export class Origins {
  /** The environments that library code made to run the user's code in, each with the user's call. */
  private readonly handedOver = new WeakMap<Environment, { call: Call; isData: boolean }>();

  constructor(private readonly viewpoint: Viewpoint) {}

  /** Hears of a frame in which `eval()` runs code. Later, the stack would no longer tell who asked for it. */
  noteEvaluation(frame: Frame): void {
    const { env } = frame;
    if (env.isTopLevel || env.layout.names.length > 0 || this.handedOver.has(env)) return;
    const isMadeByEval = env.call === frame.call;
    if (!isMadeByEval && (env.extras === null || this.isUsers(env.call))) return;
    let caller: Frame | null = frame;
    while (caller !== null && !(this.isUsers(caller.call) && caller.dispatch === null))
      caller = caller.previous;
    if (caller === null) return;
    if (!isMadeByEval && env.serial < caller.env.serial) return;
    this.handedOver.set(env, { call: caller.call, isData: isMadeByEval || env.size > 0 });
  }

  of(env: Environment): Origin {
    if (env === this.viewpoint.globalEnv) return { name: 'Global', kind: 'global', call: null };
    if (env.isTopLevel) return { name: topLevelName(env), kind: 'package', call: null };
    const handed = this.handedOver.get(env);
    if (handed?.isData) return { name: subjectText(handed.call), kind: 'data', call: handed.call };
    const call = handed?.call ?? env.call;
    if (isStageEnvironment(env)) return { name: 'pipe stage', kind: 'other', call };
    const isFrame = call !== null && (handed !== undefined || !isMadeOnPurpose(env));
    const objectClass = env.layout.formalCount > 0 || this.isUsers(call) ? undefined : objectClassOf(env);
    if (objectClass !== undefined) return { name: `${objectClass} object`, kind: 'other', call };
    if (call === null) return { name: 'environment', kind: 'other', call };
    return { name: `${calleeText(call)}()`, kind: isFrame ? 'call' : 'other', call };
  }

  private isUsers(call: Call | null): boolean {
    return isShown(call?.position ?? null, { ...this.viewpoint, justMyCode: true });
  }
}

/** A function's frame is never hashed, and what `new.env()` makes nearly always is. */
function isMadeOnPurpose(env: Environment): boolean {
  return (env.extras?.hashSize ?? 0) > 0;
}

function topLevelName(env: Environment): string {
  const attached = env.attr('name');
  if (attached?.type === 'character' && attached.length > 0) return attached.at(0) ?? 'NA';
  if (env.name === 'base') return 'package:base';
  return env.name === 'R_EmptyEnv' ? 'Empty' : (env.name ?? 'environment');
}
