import {
  builtin,
  type Definition,
  type Frame,
  type Handler,
  type Invocation,
  primitive,
  type Route,
  Unwind,
} from '../../../eval/native';
import {
  Arguments,
  isFunction,
  list,
  MISSING,
  NULL,
  RError,
  resolvedPromise,
  type RValue,
  symbol,
} from '../../../values';
import { callHandler, fixedCall, showFrame } from './shown-frames';

// Scripts print these calls, in `sys.calls()` and as the call of a condition, so they are GNU R's.
class TryCatchCalls {
  readonly all = fixedCall('tryCatchList(expr, classes, parentenv, handlers)');
  readonly rest = fixedCall('tryCatchList(expr, names[-nh], parentenv, handlers[-nh])');
  readonly only = fixedCall('tryCatchOne(expr, names, parentenv, handlers[[1L]])');
  readonly last = fixedCall(
    'tryCatchOne(tryCatchList(expr, names[-nh], parentenv, handlers[-nh]), names[nh], parentenv, handlers[[nh]])',
  );
  readonly body = fixedCall('doTryCatch(return(expr), name, parentenv, handler)');
  readonly handler = fixedCall('value[[3L]](cond)');
}

export function evaluateBody(c: Invocation): RValue {
  c.r.now.visible = true;
  return c.argument('expr') === MISSING ? c.force('expr') : c.r.force(c.argument('expr'));
}

/** Runs the body under the first `count` handlers, of which the last is outermost. */
function tryWith(c: Invocation, count: number): RValue {
  const { r } = c;
  const calls = r.cached(TryCatchCalls);
  showFrame(c, count === c.dots.length ? calls.all : calls.rest);
  const frame = showFrame(c, count === 1 ? calls.only : calls.last);
  showFrame(c, calls.body);
  const outer = r.now.handlers;
  const handle = (condition: RValue): never => {
    throw new Unwind(frame, condition);
  };
  const given = { fn: c.dots[count - 1], to: c.frame };
  r.now.handlers = {
    className: c.dotNames?.[count - 1] ?? '',
    handle,
    isExiting: true,
    given,
    next: outer,
    outer,
  };
  let condition: RValue;
  try {
    return count === 1 ? evaluateBody(c) : tryWith(c, count - 1);
  } catch (jump) {
    if (!(jump instanceof Unwind && jump.target === frame)) throw jump;
    condition = jump.payload as RValue;
  } finally {
    r.now.handlers = outer;
  }
  r.now.frame = frame;
  const handler = c.dots[count - 1];
  if (!isFunction(handler)) return r.fail('attempt to apply non-function', calls.handler);
  return r.apply(
    handler,
    new Arguments([resolvedPromise(symbol('cond'), condition)]),
    calls.handler,
    c.ownEnv,
  );
}

function requireClasses({ dots, dotNames }: Invocation): void {
  if (dots.length > 0 && dotNames === null)
    throw new RError('condition handlers must be specified with a condition class');
}

function tryCatch(c: Invocation): RValue {
  (c.frame as Frame).mark = 'handler';
  requireClasses(c);
  if (!c.isMissing('finally')) (c.frame as Frame).onExit = [symbol('finally')];
  return c.dots.length === 0 ? evaluateBody(c) : tryWith(c, c.dots.length);
}

function stackHandlers(c: Invocation, to: Frame | null): Handler | null {
  const { r } = c;
  const outer = r.now.handlers;
  requireClasses(c);
  return c.dots.reduceRight((next: Handler | null, fn, i): Handler => {
    const handle = (condition: RValue, route: Route): void => {
      if (!isFunction(fn)) r.fail('attempt to apply non-function', null);
      else callHandler(c, fn, condition, route);
    };
    return { className: c.dotNames?.[i] ?? '', handle, isExiting: false, given: { fn, to }, next, outer };
  }, outer);
}

function markAsHandler({ callingFrame }: Invocation): RValue {
  if (callingFrame !== null) callingFrame.mark = 'handler';
  return NULL;
}

export const handlers: Definition[] = [
  primitive('.markAsHandler', '', markAsHandler),
  builtin('tryCatch', 'expr, ..., finally', tryCatch, { lazy: ['expr', 'finally'], visibility: 'as-left' }),

  builtin(
    'withCallingHandlers',
    'expr, ...',
    (c) => {
      const outer = c.r.now.handlers;
      c.r.now.handlers = stackHandlers(c, c.frame);
      try {
        return evaluateBody(c);
      } finally {
        c.r.now.handlers = outer;
      }
    },
    { lazy: ['expr'], visibility: 'as-left' },
  ),

  builtin(
    'globalCallingHandlers',
    '...',
    (c) => {
      const { r } = c;
      const established = r.state.part(GlobalHandlers);
      r.now.visible = c.dots.length === 0;
      if (c.dots.length === 0) return established.asList();
      if (r.now.handlers !== established.top)
        throw new RError('should not be called with handlers on the stack');
      r.noteEffect('change the global handlers');
      const previous = established.asList();
      const clears = c.dots[0] === NULL;
      established.entries = clears
        ? []
        : [...c.dots.map((fn, i) => ({ fn, name: c.dotNames?.[i] ?? '' })), ...established.entries];
      r.now.handlers = established.top = clears ? null : stackHandlers(c, null);
      return clears ? previous : NULL;
    },
    { visibility: 'as-left' },
  ),
];

class GlobalHandlers {
  top: Handler | null = null;
  entries: { name: string; fn: RValue }[] = [];

  asList(): RValue {
    const { entries } = this;
    return entries.length === 0
      ? NULL
      : list(
          entries.map(({ fn }) => fn),
          entries.map(({ name }) => name),
        );
  }
}
