// The requests of the Promises view.
import { backtickIfNeeded } from '../../../runtime/syntax/spelling/names';
import type { Binding, Environment } from '../../../runtime/values';
import {
  type PromiseRecord as LedgerRecord,
  type PromiseLedger,
  recordOf,
} from '../../inspection/promises/ledger';
import type { SourceCatalog } from '../../inspection/sources/catalog';
import { codeText } from '../../inspection/values/code-text';
import { isForcedPromise, isUnforced, type Previews } from '../../inspection/values/previews';
import { reachableEnvironments, rootsOf } from '../../inspection/values/reachable';
import type { Handles } from '../../inspection/views/handles';
import type { Variables } from '../../inspection/views/variables';
import type { Client } from '../../link/client';
import type { Place, PromiseAddress, PromiseRecord } from '../../link/custom';
import { THREAD_ID } from '../../link/messages';
import { Refusal } from '../../link/refusal';
import type { Scene } from '../../replay/goals';
import { forceMoment } from '../../replay/moments';
import type { Controls, CustomHandlers } from './handlers';

type PromiseCommand = 'rscope/promises' | 'rscope/forcePromise' | 'rscope/whereForced' | 'rscope/backToForce';

export interface PromiseNeeds {
  readonly scene: Scene;
  readonly ledger: PromiseLedger;
  readonly handles: Pick<Handles, 'listedPromises'>;
  readonly variables: Variables;
  readonly previews: Previews;
  readonly sources: Pick<SourceCatalog, 'placeOf'>;
  readonly client: Pick<Client, 'emit'>;
  readonly controls: Pick<Controls, 'perform' | 'goBack'>;
}

const NOT_ON_RECORD =
  'When this promise was forced is not on record. Choose Break on Value Read on it, and press Reverse.';

function listPromises({ scene, ledger, handles, sources }: PromiseNeeds): PromiseRecord[] {
  handles.listedPromises = ledger.records;
  const running = new Set<number>();
  for (let { frame } = scene.level; frame !== null; frame = frame.previous) running.add(frame.env.serial);
  return ledger.records.map(({ id, name, code, state, value, call, callId, forcedAt }) => ({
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

function recordAt({ handles, variables }: PromiseNeeds, address: PromiseAddress): LedgerRecord | null {
  if ('promiseId' in address)
    return handles.listedPromises.find(({ id }) => id === address.promiseId) ?? null;
  const binding = variables.find(address).row.read();
  return isForcedPromise(binding) ? recordOf(binding) : null;
}

/** The environment that holds an unforced promise, and the code that forces it there. */
function locatePromise(needs: PromiseNeeds, address: PromiseAddress): { scope: Environment; text: string } {
  if (!('promiseId' in address)) {
    const { row } = needs.variables.find(address);
    if (row.target === undefined || !isUnforced(row.read()))
      throw new Refusal(`'${row.name}' is no promise that is yet to be forced.`);
    return row.target;
  }
  // Records are numbered anew by a replay, so the promise is known by its call and its name.
  const record = recordAt(needs, address);
  const isIt = (binding: Binding | undefined): boolean => {
    const own = isUnforced(binding) ? recordOf(binding) : null;
    return (
      own !== null &&
      own.name === record?.name &&
      own.code.position?.start === record.code.position?.start &&
      (own.callId === record.callId || own.callId < 0)
    );
  };
  for (const scope of record === null ? [] : reachableEnvironments(rootsOf(needs.scene.level))) {
    const dots = scope.binding('...');
    const index = typeof dots === 'object' && dots.type === '...' ? dots.values.findIndex(isIt) : -1;
    if (index >= 0) return { scope, text: `..${index + 1}` };
    if (isIt(scope.binding(record?.name ?? ''))) return { scope, text: backtickIfNeeded(record?.name ?? '') };
  }
  throw new Refusal('This promise has been forced, or nothing in the program refers to it any more.');
}

export function promiseRequests(needs: PromiseNeeds): CustomHandlers<PromiseCommand> {
  const { scene, ledger, variables, previews, sources, client, controls } = needs;
  return {
    'rscope/promises': () => ({ promises: listPromises(needs), dropped: ledger.dropped }),

    'rscope/forcePromise'(address): { value: string } {
      const { scope, text } = locatePromise(needs, address);
      const { value } = controls.perform(scene.level, scope, { code: text, prints: false });
      return { value: previews.of(value) };
    },

    'rscope/whereForced'(address): { place?: Place } {
      const binding = variables.find(address).row.read();
      return { place: isForcedPromise(binding) ? sources.placeOf(ledger.forcedAt(binding)) : undefined };
    },

    'rscope/backToForce'(address): object {
      const { forcedWhen = null, code, name } = recordAt(needs, address) ?? {};
      if (forcedWhen === null || code === undefined) throw new Refusal(NOT_ON_RECORD);
      const reason = { reason: 'promise', description: `The promise ${name} is about to be forced` };
      controls.goBack({ kind: 'visit', moment: forceMoment(forcedWhen, code.position), reason });
      client.emit('continued', { threadId: THREAD_ID, allThreadsContinued: true });
      return {};
    },
  };
}
