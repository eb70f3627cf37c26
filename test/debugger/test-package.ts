// A small package with tests, and stories that must hold with the real testthat and with ours.
import { expect } from 'vitest';
import { END, User } from './user';

export const TEST_FILE = 'tests/testthat/test-twice.R';

export const PACKAGE = {
  DESCRIPTION: 'Package: small\nVersion: 0.1\nDepends: tools\nConfig/testthat/edition: 3\n',
  NAMESPACE: 'export(twice, removed)\n',
  'inst/notes.txt': 'A note\n',
  'R/twice.R': `
    twice <- function(x) {
      if (!is.numeric(x)) stop("not a number")
      add(x, 2)
    }
    add <- function(a, b) a + b
  `,
  'tests/testthat/helper-sample.R': 'sample_value <- function() {\n  2 + 3\n}\n',
  'tests/testthat/setup.R': 'prepared <- sample_value()\n',
  'tests/testthat/teardown.R': 'cat("torn down\\n")\n',
  [TEST_FILE]: `
    cat(basename(getwd()), edition_get(), prepared, file_ext("a.csv"), "\\n")
    test_that("keeps to itself", {
      expect_error(twice("a"))
      expect_failure(expect_true(FALSE))
      tryCatch(twice(NULL), error = identity)
      local_edition(2)
      expect_equal(readLines(system.file("notes.txt", package = "small")), "A note")
    })
    test_that("is skipped", skip("not today"))
    testthat::test_that("doubles", {
      got <- twice(prepared)
      expect_equal(got, 10)
    })
    describe("text", {
      word <- "b"
      it("is refused", {
        expect_null(twice(word))
      })
      it("is text", expect_type(word, "character"))
    })
  `,
};

export async function debugTests(files, options = {}) {
  const user = new User(files);
  user.news = [];
  user.on('rscope/test', ({ body }) => user.news.push(body));
  await user.begin({ program: user.pathOf(TEST_FILE), filters: { error: '', testFailure: '' }, ...options });
  await user.arrive();
  return user;
}

/** Each block that has ended, with its outcome. */
export const outcomes = ({ news }) =>
  news
    .filter(({ kind, blocks }) => kind === 'end' && blocks.length > 0)
    .map(({ blocks, outcome }) => `${blocks.at(-1).name}: ${outcome}`);

export async function debugFailures(r) {
  const user = await debugTests(PACKAGE, { r });
  expect([user.here, await user.watch('got')]).toEqual(['expect_equal(got, 10)', '7']);
  expect((await user.ask('exceptionInfo', { threadId: 1 })).description).toMatch(/`actual`: +7/);
  expect((await user.scopeNames()).slice(0, 3).join()).toMatch(/test_that.*test-twice.R.*test helpers/);
  expect(await user.pressRepeatedly('stepBack', 2)).toEqual([
    'expect_equal(got, 10)',
    'got <- twice(prepared)',
  ]);
  expect(await user.press('stepIn')).toMatch(/^if \(!is.numeric/);
  expect(await user.press('continue')).toBe('expect_equal(got, 10)');

  expect(await user.press('continue')).toBe('stop("not a number")');
  expect(user.frames.map((frame) => user.codeAt(frame))).toContain('twice(word)');
  expect(user.stack.slice(-3)).toEqual(['it("is refused", …)', 'describe("text", …)', 'top level']);
  expect(await user.valueOf('x')).toBe('"b"');
  expect(await user.press('continue')).toBe(END);

  expect(user.exitCode).toBe(1);
  expect(user.output.stdout).toMatch(/^testthat 3 5 csv \n/);
  expect(user.output.stdout).toMatch(/torn down\n\[ FAIL 2 \| WARN 0 \| SKIP 1 \| PASS 4 ]\n$/);
  expect(outcomes(user)).toEqual([
    'keeps to itself: passed',
    'is skipped: skipped',
    'doubles: failed',
    'is refused: errored',
    'is text: passed',
    'text: errored',
  ]);
  expect(user.news.flatMap(({ finding }) => finding ?? [])).toMatchObject([
    { type: 'skip', place: { line: 9 } },
    { type: 'failure', place: { line: 12 }, values: { actual: '7', expected: '10' } },
    { type: 'error', place: { line: 17 }, stack: [{ name: 'twice()', place: { line: 2 } }, {}] },
  ]);
}

/** The tests are in a script of no package. */
export async function debugScriptOfTests(r) {
  const user = new User(`
    library(testthat)
    half <- function(x) if (x < 0) stop("negative") else x / 2
    try(test_that("halves", {
      expect_error(half(-1))
      expect_failure({ expect_true(FALSE) })
      got <- half(6)
      expect_equal(got, 4)
      half(-2)
    }))
  `);
  await user.begin({ r, filters: { testFailure: '' } });
  expect([await user.arrive(), await user.watch('got')]).toEqual(['expect_equal(got, 4)', '3']);
  expect([await user.press('continue'), await user.valueOf('x')]).toEqual(['stop("negative")', '-2']);
  expect(await user.press('continue')).toBe(END);
}
