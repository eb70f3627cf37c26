// The requests of the Promises view.
import { backtickIfNeeded } from '../../../runtime/syntax/spelling/names';
import { type Environment, RPromise } from '../../../runtime/values';
import type { PromiseLedger } from '../../inspection/promises/ledger';
import {
  type PromiseRecord as LedgerRecord,
  type Receiver,
  recordOf,
} from '../../inspection/promises/record';
import type { SourceCatalog } from '../../inspection/sources/catalog';
import { isForcedPromise, isUnforced, type Previews } from '../../inspection/values/previews';
import { reachableEnvironments, rootsOf } from '../../inspection/values/reachable';
import type { Handles } from '../../inspection/views/handles';
import type { Variables } from '../../inspection/views/variables';
import type { Place, PromiseAddress, PromiseRecord, PromiseState } from '../../link/custom';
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
  readonly controls: Pick<Controls, 'perform' | 'goBack'>;
}

const NOT_ON_RECORD =
  'When this promise was forced is not on record. Choose Break on Value Read on it, and press Reverse.';

/** The list is asked for at every stop, so it looks at no more values than this for promises to force. */
const VALUES_SEARCHED = 100_000;

/** An environment that holds a promise, and the code that forces it there. */
interface Holder {
  readonly scope: Environment;
  readonly text: string;
}

/** Records are made anew by a replay, so a promise is known by its call, its name and its place. */
function holds(scope: Environment, { name, dotsIndex, position, receiver }: LedgerRecord): boolean {
  const bound = scope.binding(dotsIndex === null ? name : '...');
  const binding = typeof bound === 'object' && bound.type === '...' ? bound.values[dotsIndex ?? -1] : bound;
  if (!(binding instanceof RPromise) || binding.value !== undefined) return false;
  const isOfCall = receiver.callId > 0 || recordOf(binding)?.receiver.callId === receiver.callId;
  return isOfCall && binding.code.position?.start === position?.start;
}

/** Gives a way to find the holder of a record's promise, if the program still refers to it. */
function holderFinder(
  { scene }: PromiseNeeds,
  budget?: number,
): (record: LedgerRecord) => Holder | undefined {
  let scopes: Environment[] | undefined;
  return (record) => {
    const { name, dotsIndex, receiver } = record;
    scopes ??= [...reachableEnvironments(rootsOf(scene.level), budget)];
    const scope = scopes.find(
      (env) => (receiver.callId < 0 || env.serial === receiver.callId) && holds(env, record),
    );
    return scope && { scope, text: dotsIndex === null ? backtickIfNeeded(name) : `..${dotsIndex + 1}` };
  };
}

/** Gives the state of a record in this scene. The stack tells of a promise whose code is just about to run. */
function stateFinder({ scene: { level }, ledger }: PromiseNeeds): (record: LedgerRecord) => PromiseState {
  const running = ledger.runningCalls(level.frame);
  const innermost = level.forcing && recordOf(level.forcing.promise);
  return ({ original, receiver }) => {
    const { state } = original;
    if (original === innermost && state !== 'forced') return 'forcing';
    const hasReturned = ({ callId }: Receiver): boolean => callId > 0 && !running.has(callId);
    return state === 'pending' && hasReturned(receiver) && hasReturned(original.receiver)
      ? 'neverForced'
      : state;
  };
}

function listPromises(needs: PromiseNeeds): PromiseRecord[] {
  const { ledger, handles, sources } = needs;
  const [stateOf, holderOf] = [stateFinder(needs), holderFinder(needs, VALUES_SEARCHED)];
  handles.listedPromises = ledger.records;
  return handles.listedPromises.map((record) => {
    const { id, name, code, position, receiver, original } = record;
    const state = stateOf(record);
    return {
      id,
      name,
      code,
      state,
      value: original.value,
      call: receiver.call,
      callId: receiver.callId,
      writtenAt: sources.placeOf(position),
      forcedAt: sources.placeOf(original.forcedAt),
      canForce: ['pending', 'neverForced', 'interrupted'].includes(state) && holderOf(record) !== undefined,
      canGoBack: original.forcedWhen !== null && original.position !== null,
    };
  });
}

function recordAt({ handles, variables }: PromiseNeeds, address: PromiseAddress): LedgerRecord | null {
  if ('promiseId' in address)
    return handles.listedPromises.find(({ id }) => id === address.promiseId) ?? null;
  const binding = variables.find(address).row.read();
  return isForcedPromise(binding) ? recordOf(binding) : null;
}

function beingForced(name: string): Refusal {
  return new Refusal(`'${name}' is being forced now. Step Out runs it to its end.`);
}

function locatePromise(needs: PromiseNeeds, address: PromiseAddress): Holder {
  if (!('promiseId' in address)) {
    const { row } = needs.variables.find(address);
    const binding = row.read();
    if (row.target === undefined || !isUnforced(binding))
      throw new Refusal(`'${row.name}' is no promise that is yet to be forced.`);
    if (binding.state === 'forcing') throw beingForced(row.name);
    return row.target;
  }
  const record = recordAt(needs, address);
  if (record === null) throw new Refusal('This promise is no longer listed.');
  const { state } = record.original;
  if (state === 'forcing') throw beingForced(record.name);
  if (state === 'forced' || state === 'constant')
    throw new Refusal(`'${record.name}' already has its value.`);
  const holder = holderFinder(needs)(record);
  if (holder !== undefined) return holder;
  throw new Refusal(`'${record.name}' cannot be forced, since nothing in the program refers to it any more.`);
}

export function promiseRequests(needs: PromiseNeeds): CustomHandlers<PromiseCommand> {
  const { scene, ledger, variables, previews, sources, controls } = needs;
  return {
    'rscope/promises': () => ({
      promises: listPromises(needs),
      dropped: ledger.dropped,
      isSampled: ledger.isSampled,
    }),

    'rscope/forcePromise'(address): { value: string } {
      const { scope, text } = locatePromise(needs, address);
      try {
        return { value: previews.of(controls.perform(scene.level, scope, text)) };
      } catch (thrown) {
        throw thrown instanceof Refusal
          ? new Refusal(`The code of ${text} did not finish. ${thrown.message}`)
          : thrown;
      }
    },

    'rscope/whereForced'(address): { place?: Place } {
      const binding = variables.find(address).row.read();
      return { place: isForcedPromise(binding) ? sources.placeOf(ledger.forcedAt(binding)) : undefined };
    },

    'rscope/backToForce'(address): object {
      const { forcedWhen = null, position = null, name } = recordAt(needs, address)?.original ?? {};
      if (forcedWhen === null || position === null) throw new Refusal(NOT_ON_RECORD);
      const reason = { reason: 'promise', description: `The promise ${name} is about to be forced` };
      controls.goBack({ kind: 'visit', moment: forceMoment(forcedWhen, position), reason });
      return {};
    },
  };
}
