import vm from 'node:vm';
import { atTopLevel, evaluateAndPrint } from '../../../src/runtime/eval/top-level/top-level';
import { LibraryStore } from '../../../src/runtime/host/library-store';
import { startSession } from '../../../src/runtime/session';
import { parseEach } from '../../../src/runtime/syntax/parsing/parser';
import { Environment, Source } from '../../../src/runtime/values';
import { ConfinedHost } from './confined-host';

const library = new LibraryStore('dist/library');

// Only a script's timeout can stop synchronous code.
const watched = new vm.Script('action()');
const watchdog = vm.createContext({ action: null });

/** An R session that tells how each piece of code given to it ends. */
export class FuzzSession {
  stack = null;
  host = new ConfinedHost((stream, text) => {
    if (stream === 'stderr' && /\n {4}at /.test(text)) this.stack ??= text;
  });
  r = startSession({ host: this.host, library, commandArgs: [], interactive: false });

  value(code) {
    const [{ expr }] = parseEach(new Source(code));
    return this.r.evaluate(expr, this.r.globalEnv);
  }

  /** Evaluates and prints `code`. After a hang, the session is fit only to be closed. */
  attempt(code, seconds) {
    const { r } = this;
    const [{ expr }] = parseEach(new Source(code));
    this.stack = null;
    watchdog.action = () =>
      atTopLevel(r, () => evaluateAndPrint(r, expr, null, Environment.create(r.globalEnv)));
    try {
      const succeeded = watched.runInContext(watchdog, { timeout: seconds * 1000 });
      if (this.stack !== null) return { kind: 'exception', detail: this.stack };
      return { kind: succeeded ? 'value' : 'error' };
    } catch (thrown) {
      if (thrown.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return { kind: 'hang', detail: 'no end' };
      return { kind: 'exception', detail: String(thrown.stack ?? thrown.constructor.name) };
    }
  }

  close() {
    this.host.dispose();
  }
}
