// The functions by which the R side of a launch of tests (library/packages/devtools/launch) reaches the debugger.
import { type Body, builtin, instantiate, type Interpreter } from '../../../runtime/eval/native';
import type { Statement } from '../../../runtime/eval/top-level/script';
import { withOwnSource } from '../../../runtime/library/base/syntax/source-references';
import { stringArgument } from '../../../runtime/library/support/arguments';
import { positionedExpression } from '../../../runtime/syntax/statement-positions';
import { expression, integer, logical, namedList, NULL, type RValue } from '../../../runtime/values';
import type { Finding, TestFile } from '../../link/testing';
import type { ResultType, TestRun } from './test-run';
import { whereabouts } from './whereabouts';

/** The file that was launched. Its text may be replaced while it runs, so it is not read from the disk. */
export interface Program {
  readonly path: string;
  readonly statements: readonly Statement[];
  readonly upcoming: Iterator<Statement>;
}

function comparedValues(texts: RValue): Finding['values'] {
  return texts.type === 'character'
    ? { actual: texts.at(0) ?? 'NA', expected: texts.at(1) ?? 'NA' }
    : undefined;
}

export function makeHooks(
  r: Interpreter,
  run: TestRun,
  files: readonly TestFile[],
  program: Program,
): RValue {
  const hook = (formals: string, body: Body): RValue =>
    instantiate(r, builtin('hook', formals, body), r.baseNamespace);
  // A watch may take no step. Only that of beginning a block has an answer.
  const step = (formals: string, action: (...args: RValue[]) => unknown): RValue =>
    hook(formals, (_c, ...args) => {
      r.noteEffect('run a test');
      return logical(action(...args) === true);
    });

  const record = (kind: RValue, condition: RValue, text: RValue, compared: RValue): void => {
    const type = stringArgument(kind, 'type') as ResultType;
    if (type === 'success') return run.record(null);
    const where = whereabouts(r, run);
    run.record({ type, message: stringArgument(text, 'text'), ...where, values: comparedValues(compared) });
    if (type === 'failure' || type === 'error') r.now.observer?.testFailure?.(condition);
    // Outside a test, nothing of the program's has caught it.
    if (type === 'error' && run.depth === 1) r.now.observer?.uncaught(condition, null);
  };
  const nextStatement = hook('', () => {
    const next = program.upcoming.next();
    if (next.done) return NULL;
    const { expr, position } = next.value;
    // testthat keeps the source of the code that it reads.
    return positionedExpression([withOwnSource(r, expr, position)], [position]);
  });

  return namedList({
    isPartial: logical(files.some(({ blocks }) => blocks.length > 0)),
    programCode: hook('', () => expression(program.statements.map(({ expr }) => expr))),
    statementsOf: hook('file', (_c, file) =>
      stringArgument(file, 'file') === program.path ? nextStatement : NULL,
    ),
    markAsRunner: hook('', ({ frame }) => {
      if (frame?.previous) frame.previous.mark = 'runner';
      return NULL;
    }),
    depth: hook('', () => integer(run.depth)),
    beginFile: step('file', (file) =>
      run.beginFile(files.find(({ path }) => path === stringArgument(file, 'file')) as TestFile),
    ),
    beginBlock: step('kind, name, call', (kind, name, call) => {
      const position = call.type === 'language' ? call.position : null;
      return run.beginBlock(
        stringArgument(name, 'name'),
        position,
        stringArgument(kind, 'kind') === 'describe',
      );
    }),
    record: step('type, condition, text, compared', record),
    end: step('', () => run.end()),
  });
}
