// The tests that a launch configuration asks for.
import fs from 'node:fs';
import path from 'node:path';
import { isSamePath } from '../../platform/paths';
import { isInTestFolder } from '../inspection/sources/test-blocks';
import { Refusal } from '../link/refusal';
import type { BlockChoice, TestFile } from '../link/testing';

function isChoice(choice: unknown): choice is BlockChoice {
  const { line, column } = (choice ?? {}) as Record<string, unknown>;
  return typeof choice === 'string' || (Number.isInteger(line) && Number.isInteger(column));
}

function checkFile(given: unknown, folder: string): TestFile {
  const { path: named, blocks = [] } = (given ?? {}) as Record<string, unknown>;
  if (typeof named !== 'string' || !Array.isArray(blocks) || !blocks.every(isChoice))
    throw new Refusal(
      'Each of the "tests" must have a "path", and may have "blocks": names, or lines and columns.',
    );
  const file = path.resolve(folder, named);
  if (!isSamePath(path.dirname(file), folder) || !fs.existsSync(file))
    throw new Refusal(`Cannot run the tests of ${named}: there is no such file in ${folder}.`);
  return { path: file, blocks };
}

/** Null if the program is no test file. `test` and `tests` are those attributes of the configuration. */
export function testFilesOf(
  program: string | null,
  test: string | undefined,
  tests: unknown,
): TestFile[] | null {
  const isListed = tests !== undefined && tests !== null;
  if (program === null || !isInTestFolder(program)) {
    if (!test && !isListed) return null;
    throw new Refusal(
      `The launch attribute "${test ? 'test' : 'tests'}" needs a "program" in tests/testthat.`,
    );
  }
  if (!isListed) return [{ path: program, blocks: test ? [test] : [] }];
  if (test) throw new Refusal('Give the launch attribute "test" or "tests", and not both.');
  if (!Array.isArray(tests) || tests.length === 0)
    throw new Refusal('The launch attribute "tests" must be an array of files.');
  return tests.map((file) => checkFile(file, path.dirname(program)));
}
