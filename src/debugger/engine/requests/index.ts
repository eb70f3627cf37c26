// Gives each group of requests what it needs at one stop.
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import type { Source } from '../../../runtime/values';
import type { Reloader } from '../../fixing/reloader';
import type { PromiseLedger } from '../../inspection/promises/ledger';
import type { SourceCatalog } from '../../inspection/sources/catalog';
import type { Origins } from '../../inspection/values/origins';
import type { Previews } from '../../inspection/values/previews';
import { environmentWithSerial } from '../../inspection/values/reachable';
import { CallStack } from '../../inspection/views/call-stack';
import type { RowSetting } from '../../inspection/views/children';
import type { Handles } from '../../inspection/views/handles';
import type { Tables } from '../../inspection/views/tables';
import { Variables } from '../../inspection/views/variables';
import type { Client } from '../../link/client';
import type { Oracle, TableSources } from '../../origins/question';
import type { Scene } from '../../replay/goals';
import type { Timeline } from '../../replay/timeline';
import type { Desk } from '../console/desk';
import type { Watches } from '../evaluation/guard';
import type { Stepper } from '../stepping/stepper';
import { completionRequests } from './completions';
import { conditionRequests } from './conditions';
import { diagramRequests } from './diagram';
import { evaluationRequests } from './evaluation';
import { fixRequests } from './fixes';
import type { Controls, Handlers } from './handlers';
import { inspectionRequests } from './inspection';
import { movementRequests } from './movement';
import { originRequests } from './origins';
import { pipeRequests } from './pipes';
import { promiseRequests } from './promises';
import { submissionRequests } from './submissions';
import { suspectRequests } from './suspects';
import { tableRequests } from './tables';

/** What lasts from one run to the next. */
export interface EditorSide {
  readonly client: Client;
  readonly sources: SourceCatalog;
  readonly handles: Handles;
  readonly tables: Tables;
  readonly tableSources: TableSources;
  readonly timeline: Timeline;
  readonly oracle: Oracle;
  readonly desk: Desk;
}

/** What belongs to the run that is stopped. */
export interface ProgramSide {
  readonly r: Interpreter;
  readonly origins: Origins;
  readonly previews: Previews;
  readonly ledger: PromiseLedger;
  readonly watches: Watches;
  readonly stepper: Stepper;
  readonly reloader: Reloader;
  readonly listener: { readonly lastSubmission: Source | null };
}

/** The requests that a stopped program serves. */
export function handlersAt(
  scene: Scene,
  editor: EditorSide,
  program: ProgramSide,
  controls: Controls,
): Handlers {
  const { client, sources, handles, tables, tableSources, timeline, desk, oracle } = editor;
  const { clock } = program.r.now;
  const { r, origins, previews, ledger, watches, stepper, reloader } = program;
  const isIdle = scene.event.kind === 'prompt';
  const isInterruptible = (): boolean =>
    !isIdle && (r.interactive || [...scene.level.downwards()].some((level) => level.isNestedCode));
  const { coordinates } = sources;
  const { locations, stepTargets } = handles;
  const setting: RowSetting = {
    current: (env) => (env.realm === r.realm ? env : (environmentWithSerial(scene.level, env.serial) ?? env)),
    label: (position) => sources.label(position),
    forcedAt: (promise) => ledger.forcedAt(promise),
  };
  const stack = new CallStack(scene.level, ledger, sources, handles);
  const variables = new Variables(setting, previews, handles);
  return {
    ...movementRequests({ scene, stack, stepper, timeline, stepTargets, coordinates, controls }),
    ...inspectionRequests({ scene, stack, variables, origins, sources, locations }),
    ...evaluationRequests({ stack, variables, watches, origins, previews, isIdle, desk, controls }),
    ...submissionRequests({ stack, stepper, sources, desk, client, controls, isInterruptible }),
    ...fixRequests({ scene, reloader, sources, client, controls }),
    ...conditionRequests({ r, scene, watches, origins, previews }),
    ...suspectRequests({ scene, stack, previews, sources }),
    ...completionRequests({ stack, watches, namespaces: r.namespaces, coordinates }),
    ...promiseRequests({ scene, ledger, handles, variables, previews, sources, controls }),
    ...diagramRequests(scene.level, stack, { origins, previews, sources }),
    ...tableRequests({ scene, tables, tableSources, variables, previews, watches, timeline }),
    ...originRequests({
      scene,
      clock,
      stack,
      variables,
      watches,
      tables,
      tableSources,
      timeline,
      sources,
      oracle,
      controls,
    }),
    ...pipeRequests({
      scene,
      clock,
      stack,
      sources,
      oracle,
      lastSubmission: program.listener.lastSubmission,
    }),
  };
}
