// Takes checkpoints of a program in the test's own process, and runs the program on from each.
import { Checkpoint } from '../../../src/debugger/replay/checkpoints/checkpoint';
import { Imager } from '../../../src/debugger/replay/checkpoints/imager';
import { Operands } from '../../../src/debugger/replay/checkpoints/operands';
import { findRoute } from '../../../src/debugger/replay/checkpoints/route';
import { statementsAfter } from '../../../src/debugger/fixing/sequels';
import { Halt } from '../../../src/runtime/eval/core/jumps';
import { runStatements } from '../../../src/runtime/eval/top-level/script';
import { LibraryStore } from '../../../src/runtime/host/library-store';
import { NodeHost } from '../../../src/runtime/host/node-host';
import { startSession } from '../../../src/runtime/session';
import { Source } from '../../../src/runtime/values';

const library = new LibraryStore('dist/library');
const EVENTS = 'idlePass call return delay force forced assign alter effect condition uncaught'.split(' ');
const DEAF = Object.fromEntries(EVENTS.map((event) => [event, () => {}]));

class Astray extends Halt {
  constructor(readonly detail) {
    super();
  }
}

/**
 * Gives an outcome for each statement for which `isWanted(code, clock)` holds and a checkpoint can be taken: its `code`,
 * what the program did `first` from there on, and what it does `again` from the checkpoint.
 */
export function resumeEverywhere(text, isWanted, hotCount = 2) {
  let output = '';
  const console = { write: (_stream, more) => (output += more), readLine: () => null };
  const host = new NodeHost({ cwd: '.', env: { ...process.env, RSCOPE_HOT_COUNT: `${hotCount}` }, console });
  const r = startSession({ host, library, commandArgs: [], interactive: false });
  const [source, imager, operands, taken] = [new Source(text, 'main.R'), new Imager(r), new Operands(), []];
  const runFrom = (offset) => {
    output = '';
    runStatements(r, { source, offset }, statementsAfter);
    return { output, clock: r.now.clock, serial: r.realm.serials.last };
  };

  const stopPoint = (position, env) => {
    const { task, clock } = r.now;
    const code = position.source.text.slice(position.start, position.end);
    if (position.role !== 'statement' || task === null || !isWanted(code, clock)) return;
    const route = findRoute(r, task, position, operands);
    if ('obstacle' in route) return;
    const checkpoint = new Checkpoint(r, imager, task, route, env, []);
    taken.push({ checkpoint, code, offset: task.position.start, printed: output.length });
  };
  r.attach({
    ...DEAF,
    stopPoint,
    call: (frame) => (frame.clock = r.now.clock),
    return: (frame, value) => frame.clock < r.now.clock && operands.noteReturn(frame, value, r.now.clock),
  });
  const whole = runFrom(0);

  const resume = ({ checkpoint, offset }) => {
    const giveBack = checkpoint.savePresent();
    checkpoint.enter({
      arrive: () => r.attach({ ...DEAF, stopPoint() {} }),
      goAstray(detail) {
        throw new Astray(detail);
      },
    });
    try {
      return runFrom(offset);
    } catch (thrown) {
      if (thrown instanceof Astray) return thrown.detail;
      throw thrown;
    } finally {
      giveBack();
    }
  };
  // From both ends in turn, since an image must not depend on which was in place before.
  const order = taken.map((_, i) => taken.at(i % 2 === 0 ? i / 2 : -(i + 1) / 2));
  const outcomes = order
    .filter(({ checkpoint }) => checkpoint.isValid)
    .map((each) => ({
      code: each.code,
      first: { ...whole, output: whole.output.slice(each.printed) },
      again: resume(each),
    }));
  host.dispose();
  return { output: whole.output, outcomes };
}
