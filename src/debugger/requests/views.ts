// The requests that feed the extension's views.
import { backtickIfNeeded } from '../../runtime/syntax/spelling/names';
import type { Binding, Environment } from '../../runtime/values';
import type { Stop } from '../engine/stop';
import { forceMoment } from '../history/moments';
import { isForcedPromise } from '../inspection/children';
import { codeText } from '../inspection/code-text';
import { environmentGraph } from '../inspection/graph';
import { isUnforced, settledValue } from '../inspection/previews';
import { environmentWithSerial, reachableEnvironments, rootsOf } from '../inspection/reachable';
import { lookupChain } from '../inspection/scopes';
import { THREAD_ID } from '../link/messages';
import { Refusal } from '../link/refusal';
import { type PromiseRecord as LedgerRecord, recordOf } from '../promises/ledger';
import type { CustomRequests, PromiseAddress, PromiseRecord } from '../protocol/custom';
import { perform } from './evaluation';
import { goBack } from './movement';

type ViewRequests = {
  [Command in Exclude<keyof CustomRequests, 'rscope/input'>]: (
    stop: Stop,
    args: CustomRequests[Command]['arguments'],
  ) => CustomRequests[Command]['body'];
};

const NOT_ON_RECORD =
  'When this promise was forced is not on record. Choose Break on Value Read on it, and press Reverse.';

function listPromises({ run, scene }: Stop): PromiseRecord[] {
  const { sources } = run.engine;
  run.engine.lastLedger = run.ledger;
  const running = new Set<number>();
  for (let { frame } = scene.level; frame !== null; frame = frame.previous) running.add(frame.env.serial);
  return run.ledger.records.map(({ id, name, code, state, value, call, callId, forcedAt }) => ({
    id,
    name,
    code: codeText(code.expr),
    state: state === 'pending' && callId > 0 && !running.has(callId) ? 'neverForced' : state,
    value,
    call,
    callId,
    writtenAt: sources.placeOf(code.position),
    forcedAt: sources.placeOf(forcedAt),
  }));
}

function recordAt({ run, variables }: Stop, address: PromiseAddress): LedgerRecord | null {
  if ('promiseId' in address)
    return run.engine.lastLedger?.records.find(({ id }) => id === address.promiseId) ?? null;
  const binding = variables.find(address).row.read();
  return isForcedPromise(binding) ? recordOf(binding) : null;
}

/** The environment that holds an unforced promise, and the code that forces it there. */
function locatePromise(stop: Stop, address: PromiseAddress): { scope: Environment; text: string } {
  if (!('promiseId' in address)) {
    const { row } = stop.variables.find(address);
    if (row.target === undefined || !isUnforced(row.read()))
      throw new Refusal(`'${row.name}' is no promise that is yet to be forced.`);
    return row.target;
  }
  // Records are numbered anew by a replay, so the promise is known by its call and its name.
  const record = recordAt(stop, address);
  const isIt = (binding: Binding | undefined): boolean => {
    const own = isUnforced(binding) ? recordOf(binding) : null;
    return (
      own !== null &&
      own.name === record?.name &&
      own.code.position?.start === record.code.position?.start &&
      (own.callId === record.callId || own.callId < 0)
    );
  };
  for (const scope of record === null ? [] : reachableEnvironments(rootsOf(stop.scene.level))) {
    const dots = scope.binding('...');
    const index = typeof dots === 'object' && dots.type === '...' ? dots.values.findIndex(isIt) : -1;
    if (index >= 0) return { scope, text: `..${index + 1}` };
    if (isIt(scope.binding(record?.name ?? ''))) return { scope, text: backtickIfNeeded(record?.name ?? '') };
  }
  throw new Refusal('This promise has been forced, or nothing in the program refers to it any more.');
}

export const viewRequests: ViewRequests = {
  'rscope/environments': environmentGraph,

  'rscope/lookup'({ scene }, { environment, name }) {
    const start = environmentWithSerial(scene.level, environment);
    if (start === undefined) throw new Refusal('The program no longer refers to this environment.');
    const chain = [...lookupChain(start)];
    const count = chain.findIndex((env) => env.has(name)) + 1;
    return { searched: chain.slice(0, count || undefined).map((env) => env.serial), found: count > 0 };
  },

  'rscope/promises': (stop) => ({ promises: listPromises(stop), dropped: stop.run.ledger.dropped }),

  'rscope/forcePromise'(stop, address) {
    const { scope, text } = locatePromise(stop, address);
    const { value } = perform(stop, stop.scene.level, scope, { code: text, prints: false });
    return { value: stop.run.previews.of(value) };
  },

  'rscope/whereForced'({ run, variables }, address) {
    const binding = variables.find(address).row.read();
    return {
      place: isForcedPromise(binding) ? run.engine.sources.placeOf(run.ledger.forcedAt(binding)) : undefined,
    };
  },

  'rscope/backToForce'(stop, address) {
    const { client } = stop.run.engine;
    const { forcedWhen = null, code, name } = recordAt(stop, address) ?? {};
    if (forcedWhen === null || code === undefined) throw new Refusal(NOT_ON_RECORD);
    const reason = { reason: 'promise', description: `The promise ${name} is about to be forced` };
    goBack(stop, { kind: 'visit', moment: forceMoment(forcedWhen, code.position), reason });
    client.emit('continued', { threadId: THREAD_ID, allThreadsContinued: true });
    return {};
  },

  'rscope/openTable'({ run, variables }, address) {
    const { row } = variables.find(address);
    const value = settledValue(row.read());
    if (value === undefined) throw new Refusal(`'${row.name}' has no value yet.`);
    return run.engine.displays.tables.open(row.expression ?? row.name, value, run.previews);
  },

  'rscope/tablePage': ({ run }, wanted) => run.engine.displays.tables.page(wanted),

  'rscope/closeTable'({ run }, { tableId }) {
    run.engine.displays.tables.close(tableId);
    return {};
  },
};
