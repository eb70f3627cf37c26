// Finalizers, and the tracing of copies.
import {
  atTopLevel,
  builtin,
  type Definition,
  ExitActions,
  framesUpTo,
  type Interpreter,
  type Invocation,
  primitive,
} from '../../../eval/native';
import {
  isFunction,
  lengthOf,
  NULL,
  type Referent,
  RError,
  type RFunction,
  type RValue,
  string,
  walkReferences,
} from '../../../values';
import { flagArgument } from '../../support/arguments';
import { addressOf } from '../printing/reference-text';

interface Finalizer {
  readonly object: RValue;
  readonly fn: RFunction;
  readonly runsOnExit: boolean;
}

class Finalizers {
  pending: Finalizer[] = [];

  constructor(private readonly r: Interpreter) {
    r.state.part(ExitActions).actions.push(() => this.run(({ runsOnExit }) => runsOnExit));
  }

  /** The newest runs first. An error in one is reported and stops nothing else. */
  run(isDue: (finalizer: Finalizer) => boolean): void {
    const { r } = this;
    const due = this.pending.filter(isDue).reverse();
    if (due.length === 0) return;
    r.noteEffect('run finalizers');
    this.pending = this.pending.filter((finalizer) => !due.includes(finalizer));
    const { handlers } = r.now;
    r.now.handlers = null;
    try {
      for (const { fn, object } of due) atTopLevel(r, () => r.call(fn, [object], null, r.globalEnv));
    } finally {
      r.now.handlers = handlers;
    }
  }
}

function registerFinalizer({ r }: Invocation, object: RValue, fn: RValue, onExit: RValue): RValue {
  if (object.type !== 'environment' && object.type !== 'externalptr')
    throw new RError('first argument must be environment or external pointer');
  if (!isFunction(fn)) throw new RError('second argument must be a function');
  r.noteEffect('register a finalizer');
  r.state.part(Finalizers).pending.push({ object, fn, runsOnExit: flagArgument(onExit, 'onexit') });
  return NULL;
}

/** How many references lead to each thing that the program can still reach. */
function countReferences(r: Interpreter): Map<Referent, number> {
  const onStack = framesUpTo(r.now.frame).flatMap(({ env, caller, fn }) => [env, caller, fn]);
  const counts = new Map<Referent, number>();
  for (const referent of walkReferences([r.globalEnv, r.namespaces, r.s3Methods, r.options, ...onStack]))
    counts.set(referent, (counts.get(referent) ?? 0) + 1);
  return counts;
}

function runFinalizers({ r }: Invocation): RValue {
  const finalizers = r.state.part(Finalizers);
  if (finalizers.pending.length === 0) return NULL;
  const heldThere = r.companion.collect();
  const reachable = countReferences(r);
  finalizers.run(({ object }) => !reachable.has(object) && !heldThere.has(object));
  return NULL;
}

/** Reports a copy where R would make one: when a value that is shared is changed. */
class CopyTracer {
  readonly addresses = new WeakMap<RValue, string>();

  constructor(private readonly r: Interpreter) {}

  trace(x: RValue): string {
    const { r } = this;
    r.noteEffect('trace the copies of a value');
    // Compiled code changes vectors without telling.
    r.state.needsWalker = true;
    r.state.onReplace = (before, after): void => this.noteReplacement(before, after);
    const address = this.addresses.get(x) ?? addressOf(r.realm.serials.next());
    this.addresses.set(x, address);
    return address;
  }

  private noteReplacement(before: RValue, after: RValue): void {
    const { r } = this;
    const address = this.addresses.get(before);
    if (address === undefined || after === before) return;
    const lastValues = r.baseEnv.binding('.Last.value') === before ? 2 : 0;
    const isShared = (countReferences(r).get(before) ?? 0) - lastValues > 1;
    if (isShared || after.type !== before.type) {
      const callers = framesUpTo(r.now.frame).map(({ call }) => `${call.name ?? '<Anonymous>'} `);
      r.write(`tracemem[${address} -> ${this.trace(after)}]: ${callers.reverse().join('')}\n`);
    } else {
      this.addresses.set(after, address);
    }
    if (lengthOf(after) !== lengthOf(before)) this.addresses.delete(after);
  }
}

function tracemem({ r }: Invocation, x: RValue): RValue {
  if (x === NULL) throw new RError('cannot trace NULL');
  if (isFunction(x)) throw new RError('argument must not be a function');
  if (x.type === 'environment')
    throw new RError("'tracemem' is not useful for promise and environment objects");
  return string(`<${r.state.part(CopyTracer).trace(x)}>`);
}

function untracemem({ r }: Invocation, x: RValue): RValue {
  r.noteEffect('trace the copies of a value');
  r.state.part(CopyTracer).addresses.delete(x);
  return NULL;
}

export const memory: Definition[] = [
  builtin('reg.finalizer', 'e, f, onexit = FALSE', registerFinalizer),
  primitive('.runFinalizers', '', runFinalizers),
  primitive('tracemem', 'x', tracemem),
  primitive('untracemem', 'x', untracemem, { visibility: 'invisible' }),
];
