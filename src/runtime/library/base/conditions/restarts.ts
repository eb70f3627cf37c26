import {
  Abort,
  builtin,
  type Definition,
  type Interpreter,
  type Invocation,
  type Restart,
  Unwind,
  withRestart,
} from '../../../eval/native';
import {
  ExternalPointer,
  fieldOf,
  isFunction,
  list,
  type List,
  namedList,
  namesOf,
  NULL,
  RError,
  type RValue,
  string,
  withClass,
} from '../../../values';
import { stringArgument } from '../../support/arguments';
import { evaluateBody } from './handlers';
import { showFrame, ShownCalls } from './shown-frames';

/** The last restart is always there, and leaves for top level. */
const ABORT: Restart = { name: 'abort', next: null, object: null };

function activeRestarts(r: Interpreter): Restart[] {
  const restarts: Restart[] = [];
  for (let restart = r.now.restarts; restart !== null; restart = restart.next) restarts.push(restart);
  return [...restarts, ABORT];
}

function objectOf(restart: Restart): RValue {
  const exit = new ExternalPointer(restart, 0);
  return restart.object ?? withClass(namedList({ name: string(restart.name), exit }), 'restart');
}

/** Whether a restart's `test`, if it has one, accepts the condition. */
function applies(r: Interpreter, restart: Restart, condition: RValue): boolean {
  const test = fieldOf(objectOf(restart), 'test');
  if (condition === NULL || test === undefined || !isFunction(test)) return true;
  const verdict = r.call(test, [condition]);
  return verdict.type === 'logical' && verdict.at(0) === 1;
}

function invokeRestart(c: Invocation, restart: RValue): never {
  const exit = fieldOf(restart, 'exit');
  const name = exit === undefined ? stringArgument(restart, 'r') : null;
  const wanted = exit?.type === 'externalptr' ? exit.target : null;
  const target = activeRestarts(c.r).find((candidate) => candidate === wanted || candidate.name === name);
  if (target === undefined)
    throw new RError(name === null ? 'restart not on stack' : `no 'restart' '${name}' found`);
  throw target === ABORT ? new Abort() : new Unwind(target, list(c.dots, c.dotNames));
}

/** Runs the body under the restarts from `index` down, so that the first is innermost. */
function runWithRestarts(c: Invocation, specifications: List, index: number): RValue {
  const { r } = c;
  if (index < 0) return evaluateBody(c);
  const specification = specifications.at(index);
  const frame = showFrame(c, r.cached(ShownCalls).oneRestart);
  showFrame(c, r.cached(ShownCalls).restartBody);
  let value: RValue = NULL;
  const args = withRestart(r, stringArgument(fieldOf(specification, 'name') ?? NULL, 'name'), () => {
    const restart = r.now.restarts as Restart;
    restart.object = r.call('$<-', [specification, string('exit'), new ExternalPointer(restart, 0)]);
    value = runWithRestarts(c, specifications, index - 1);
  }) as List | null;
  r.now.frame = frame;
  if (args === null) return value;
  const handler = fieldOf(specification, 'handler') ?? NULL;
  if (!isFunction(handler)) throw new RError('not a valid restart specification');
  return r.call(handler, args.data, namesOf(args) as string[] | null);
}

export const restarts: Definition[] = [
  builtin(
    'withRestarts',
    'expr, ...',
    (c) => {
      const specifications = c.dots.map((value, i) =>
        c.r.call('.makeRestart', [string(c.dotNames?.[i] ?? ''), value]),
      );
      return runWithRestarts(c, list(specifications), specifications.length - 1);
    },
    { lazy: ['expr'], visibility: 'as-left' },
  ),

  builtin('invokeRestart', 'r, ...', invokeRestart),

  builtin('computeRestarts', 'cond = NULL', (c, cond) =>
    list(
      activeRestarts(c.r)
        .filter((restart) => applies(c.r, restart, cond))
        .map(objectOf),
    ),
  ),

  builtin('findRestart', 'name, cond = NULL', (c, name, cond) => {
    const wanted = stringArgument(name, 'name');
    const found = activeRestarts(c.r).find(
      (restart) => restart.name === wanted && applies(c.r, restart, cond),
    );
    return found === undefined ? NULL : objectOf(found);
  }),
];
