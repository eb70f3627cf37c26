// A launch whose program is a file in tests/testthat.
import { reportError } from '../../../runtime/eval/conditions/reports';
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import { type Bookmark, followBookmark, type StatementReader } from '../../../runtime/eval/top-level/script';
import { atTopLevel } from '../../../runtime/eval/top-level/top-level';
import { packageDefinitions } from '../../../runtime/library/support/loader';
import { Environment, NULL, strings } from '../../../runtime/values';
import type { TestFile } from '../../link/testing';
import type { TestBulletin } from './bulletin';
import { makeHooks } from './hooks';
import { findingText, passText, tallyText } from './printout';
import { type Audience, TestRun } from './test-run';

/** Its namespace is not loaded, since that would have the companion load the real devtools. */
function harnessOf(r: Interpreter): Environment {
  const harness = Environment.create(r.baseNamespace);
  const definitions = packageDefinitions(r, 'devtools', [], harness);
  harness.defineNew([...definitions.keys()], [...definitions.values()]);
  return harness;
}

/** Results go past any sink that a test has left open. */
function audienceOf(r: Interpreter, bulletin: TestBulletin): Audience {
  const tell = bulletin.forRun();
  return {
    hear(news): void {
      if (bulletin.isClosed) return;
      if (news.kind === 'finding') r.host.write('stdout', findingText(news.blocks, news.finding));
      // A run that has been given up still unwinds through its tests.
      if (r.now.observer !== null) tell(news);
    },
    hearOfTest(blocks, outcome): void {
      if (outcome === 'passed' && !bulletin.isClosed) r.host.write('stdout', passText(blocks));
    },
  };
}

/** Tells whether all went well. An error has been reported by then. */
export function runTests(
  r: Interpreter,
  files: readonly TestFile[],
  bookmark: Bookmark,
  read: StatementReader,
  bulletin: TestBulletin,
): boolean {
  const run = new TestRun(r, audienceOf(r, bulletin));
  const program = {
    path: bookmark.source.path ?? '',
    statements: [...read(bookmark)],
    upcoming: followBookmark(bookmark, read),
  };
  const args = [makeHooks(r, run, files, program), strings(files.map(({ path }) => path))];
  if (!atTopLevel(r, () => r.call('.launchTests', args, null, harnessOf(r)))) return false;
  r.host.write('stdout', tallyText(run.tally));
  const problems =
    run.tally.failure + run.tally.error > 0 ? [...run.complaints, 'Test failures'] : run.complaints;
  for (const problem of problems) atTopLevel(r, () => reportError(r, problem, NULL));
  return problems.length === 0;
}
