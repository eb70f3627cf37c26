// R sessions in the test's own process, where it can look inside the evaluator.
import { afterAll } from 'vitest';
import { runScript } from '../../src/runtime/eval/top-level/script';
import { LibraryStore } from '../../src/runtime/host/library-store';
import { NodeHost } from '../../src/runtime/host/node-host';
import { startSession } from '../../src/runtime/session';
import { Source } from '../../src/runtime/values';

const library = new LibraryStore('dist/library');
const hosts = [];
afterAll(() => hosts.forEach((host) => host.dispose()));

/** `run` gives what its code prints. */
export function newSession(hotCount) {
  let output = '';
  const console = { write: (_stream, text) => (output += text), readLine: () => null };
  const host = new NodeHost({ cwd: '.', env: { RSCOPE_HOT_COUNT: `${hotCount}` }, console });
  hosts.push(host);
  const r = startSession({ host, library, commandArgs: [], interactive: false });
  const run = (code) => {
    output = '';
    runScript(r, new Source(code));
    return output;
  };
  return { r, run };
}
