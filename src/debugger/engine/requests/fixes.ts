// Taking in a file that has been saved.
import path from 'node:path';
import type { Reloader, ReloadReport } from '../../fixing/reloader';
import type { Fix } from '../../fixing/revisions';
import type { SourceCatalog } from '../../inspection/sources/catalog';
import { survey } from '../../inspection/sources/stop-points';
import { callText } from '../../inspection/values/code-text';
import type { Client } from '../../link/client';
import { Refusal } from '../../link/refusal';
import type { Scene } from '../../replay/goals';
import type { Controls, CustomHandlers } from './handlers';

export interface FixNeeds {
  readonly scene: Scene;
  readonly reloader: Pick<Reloader, 'isOutdated'>;
  readonly sources: Pick<SourceCatalog, 'savedText' | 'noteReload' | 'coordinates'>;
  readonly client: Pick<Client, 'remark' | 'emit'>;
  readonly controls: Pick<Controls, 'reload' | 'goBack'>;
}

function readFix({ sources }: FixNeeds, given: string): Fix {
  const file = sources.coordinates.ownPath(given);
  const text = sources.savedText(file);
  if (text === null) throw new Refusal(`Cannot read ${file}.`);
  const { error } = survey(text, file);
  if (error !== null)
    throw new Refusal(`Nothing has been changed. ${file}:${error.line}:${error.column}: ${error.message}`);
  return { path: file, text };
}

function describeReload(file: string, { changed, added, outdated, hasSequel }: ReloadReport): string {
  const listed = (names: readonly string[]): string => [...new Set(names)].join(', ');
  const news = [
    changed.length > 0 && `New code from the next call on: ${listed(changed)}.`,
    added.length > 0 && `Now defined: ${listed(added)}.`,
    outdated.length > 0 && `Still running the old code: ${listed(outdated.map((call) => callText(call)))}.`,
    hasSequel && 'The top level goes on in the new text.',
  ];
  return [`Reloaded ${path.basename(file)}.`, ...news.filter(Boolean)].join(' ');
}

export function fixRequests(needs: FixNeeds): CustomHandlers<'rscope/reload' | 'rscope/isOutdated'> {
  const { scene, reloader, sources, client, controls } = needs;
  return {
    'rscope/reload'({ path: given, rewind }): object {
      const fix = readFix(needs, given);
      sources.noteReload(fix.path);
      if (rewind) {
        controls.goBack({ kind: 'first-change', moment: scene.moment, fix });
      } else {
        client.remark(describeReload(fix.path, controls.reload(fix)));
        client.emit('invalidated', { areas: ['stacks', 'variables'] });
      }
      return {};
    },

    'rscope/isOutdated'({ path: given }): { isOutdated: boolean } {
      const file = sources.coordinates.ownPath(given);
      return { isOutdated: reloader.isOutdated({ path: file, text: sources.savedText(file) ?? '' }) };
    },
  };
}
