// Signalling conditions: the handler stack, and what happens when no handler takes one.
import { Declined, fieldOf, namedList, NULL, RError, type RValue, string, withClass } from '../../values';
import { dispatchClasses } from '../core/classes';
import type { Restart, Route } from '../core/handlers';
import type { Interpreter } from '../core/interpreter';
import { Abort, Jump, Return, Unwind } from '../core/jumps';
import type { ErrorCause } from '../core/observer';
import { reportedCall } from './helper-frames';
import { reportError, reportWarning } from './reports';

export function makeCondition(
  message: string,
  call: RValue | null,
  classes: readonly string[],
  fields: RError['fields'] = {},
): RValue {
  const contents = namedList({ message: string(message), call: call ?? NULL, ...fields });
  return withClass(contents, ...classes, 'condition');
}

export function errorCondition(
  message: string,
  call: RValue | null,
  classes: readonly string[] = [],
  fields: RError['fields'] = {},
): RValue {
  return makeCondition(message, call, [...(classes.length > 0 ? classes : ['simpleError']), 'error'], fields);
}

/** Offers a condition to each handler of one of its classes, innermost first. */
export function signal(
  r: Interpreter,
  condition: RValue,
  route: Route = 'direct',
  cause: ErrorCause | null = null,
): void {
  r.now.observer?.condition(condition, cause);
  const classes = dispatchClasses(r, condition);
  const { handlers } = r.now;
  try {
    for (let handler = handlers; handler !== null; handler = handler.next) {
      if (!classes.includes(handler.className)) continue;
      r.now.handlers = handler.outer;
      handler.handle(condition, route);
    }
  } finally {
    r.now.handlers = handlers;
  }
}

/** `stop(condition)`. */
export function raise(
  r: Interpreter,
  condition: RValue,
  cause: ErrorCause | null = null,
  route: Route = 'direct',
): never {
  signal(r, condition, route, cause);
  return raiseUnhandled(r, condition, cause);
}

/** What becomes of an error that no handler has taken. */
export function raiseUnhandled(r: Interpreter, condition: RValue, cause: ErrorCause | null = null): never {
  r.now.observer?.uncaught(condition, cause);
  reportError(r, messageOf(r, condition), reportedCall(r, callOf(r, condition)));
  throw new Abort();
}

export function fail(
  r: Interpreter,
  message: string,
  call: RValue | null,
  cause: ErrorCause | null = null,
): never {
  return raise(r, errorCondition(message, reportedCall(r, call)), cause, 'errorText');
}

/** Gives what to throw instead: the return of the call that the companion has made, or an error. */
function offerToCompanion(r: Interpreter, declined: Declined): unknown {
  try {
    const outcome = r.companion.takeOver(declined);
    return outcome instanceof RError
      ? new RError(outcome.message)
      : new Return(outcome.frame.env, outcome.value);
  } catch (thrown) {
    return thrown;
  }
}

/** Lets a jump go on, and signals anything else that TypeScript threw as an R error. */
export function raiseThrown(
  r: Interpreter,
  thrown: unknown,
  call: RValue | null,
  cause: ErrorCause | null = null,
): never {
  if (thrown instanceof Jump) throw thrown;
  if (thrown instanceof Declined) return raiseThrown(r, offerToCompanion(r, thrown), call, cause);
  if (thrown instanceof RError && thrown.classes.length === 0) return fail(r, thrown.message, call, cause);
  if (thrown instanceof RError) {
    return raise(
      r,
      errorCondition(thrown.message, reportedCall(r, call), thrown.classes, thrown.fields),
      cause,
    );
  }
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  if (message.includes('call stack size')) {
    const classes = ['CStackOverflowError', 'stackOverflowError'];
    return raise(r, errorCondition('C stack usage is too close to the limit', null, classes));
  }
  if (/allocation failed|Invalid (typed )?(array|string) length/i.test(message)) {
    return fail(r, 'cannot allocate memory for a vector of this size', call);
  }
  // Whoever works on rscope can ask for the place of such a fault.
  if (thrown instanceof Error && r.host.environmentVariables().RSCOPE_TRACE)
    r.writeError(`${thrown.stack}\n`);
  return raiseThrown(
    r,
    new Declined(`these arguments are not supported by rscope (${message})`, 'nearest'),
    call,
  );
}

/** Runs `body` with a restart in force. Gives the restart's arguments if it is invoked, else null. */
export function withRestart(r: Interpreter, name: string, body: () => void): unknown {
  const restart: Restart = { name, next: r.now.restarts, object: null };
  const { frame } = r.now;
  r.now.restarts = restart;
  try {
    body();
    return null;
  } catch (jump) {
    if (jump instanceof Unwind && jump.target === restart) return jump.payload;
    throw jump;
  } finally {
    r.now.frame = frame;
    r.now.restarts = restart.next;
  }
}

export function warn(r: Interpreter, message: string, call: RValue | null): void {
  signalWarning(
    r,
    makeCondition(message, reportedCall(r, call), ['simpleWarning', 'warning']),
    'warningText',
  );
}

/** `warning(condition)`. */
export function signalWarning(
  r: Interpreter,
  condition: RValue,
  route: Route = 'warningObject',
  immediate = false,
): void {
  const { visible } = r.now;
  if (withRestart(r, 'muffleWarning', () => signal(r, condition, route)) === null) {
    reportWarning(r, messageOf(r, condition), callOf(r, condition), immediate);
  }
  r.now.visible = visible;
}

const isSimple = (condition: RValue): boolean => condition.classes?.[0].startsWith('simple') ?? false;

/** `conditionMessage(condition)`. */
export function messageOf(r: Interpreter, condition: RValue): string {
  const message = isSimple(condition)
    ? fieldOf(condition, 'message')
    : r.call('conditionMessage', [condition]);
  return message?.type === 'character' && message.length > 0 ? (message.at(0) ?? 'NA') : '';
}

/** `conditionCall(condition)`. */
export function callOf(r: Interpreter, condition: RValue): RValue {
  return isSimple(condition) ? (fieldOf(condition, 'call') ?? NULL) : r.call('conditionCall', [condition]);
}
