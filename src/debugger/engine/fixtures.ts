import { Studio } from '../../runtime/companion/state/plots';
import type { Interpreter } from '../../runtime/eval/core/interpreter';
import type { Host } from '../../runtime/host/host';
import type { LibraryStore } from '../../runtime/host/library-store';
import { rscriptArguments, startSession } from '../../runtime/session';
import { Reloader } from '../fixing/reloader';
import { PromiseLedger } from '../inspection/promises/ledger';
import type { SourceCatalog } from '../inspection/sources/catalog';
import { LiveStack } from '../inspection/stack/live-stack';
import type { Revealed } from '../inspection/stack/revealed';
import { Origins } from '../inspection/values/origins';
import { Previews } from '../inspection/values/previews';
import { Imager } from '../replay/checkpoints/imager';
import type { World } from './machine';
import { Arming } from './stepping/arming';

export interface FixtureNeeds extends World {
  readonly library: LibraryStore;
  readonly sources: SourceCatalog;
  readonly revealed: Revealed;
}

/** An interpreter, and what the debugger knows of its objects. A run from a checkpoint takes these over. */
export interface Fixtures {
  readonly r: Interpreter;
  readonly stack: LiveStack;
  readonly origins: Origins;
  readonly previews: Previews;
  readonly ledger: PromiseLedger;
  readonly arming: Arming;
  readonly reloader: Reloader;
  readonly imager: Imager;
}

export function makeFixtures(needs: FixtureNeeds, host: Host): Fixtures {
  const { launch, library, columnFolder } = needs;
  const { program, interactive } = launch;
  const options = [
    ...(launch.vanilla ? ['--vanilla'] : []),
    ...(program === null ? [] : [`--file=${program}`]),
  ];
  const commandArgs = rscriptArguments(options, launch.args);
  const r = startSession({ host, library, commandArgs, interactive, columnFolder });
  r.cached(Studio).painter = needs.painter;
  const stack = new LiveStack(r, launch.justMyCode, needs.revealed);
  const origins = new Origins();
  const previews = new Previews(origins);
  return {
    r,
    stack,
    origins,
    previews,
    ledger: new PromiseLedger(r, stack, previews),
    arming: new Arming(),
    reloader: new Reloader(r, needs.sources),
    imager: new Imager(r),
  };
}
