// What `rscope/suspects` offers to trace.
import { expect, test } from 'vitest';
import { debugDocument } from '../documents/debug-document';
import { debug, END, goLive } from './user';

async function suspectsOf(user, frame = 0) {
  const { suspects } = await user.ask('rscope/suspects', { frameId: user.frames[frame].id });
  return suspects.map(({ expression }) => expression).join('; ');
}

/** Each case is code that signals once, and the suspects at that stop. */
async function expectSuspects(cases) {
  const script = cases.map(([code]) => `try(local({\n${code}\n}))`).join('\n');
  const user = await debug(script, { filters: { caughtError: '', warning: '' } });
  const found = [];
  for (const [code] of cases) {
    found.push([code, await suspectsOf(user)]);
    await user.press('continue');
  }
  expect(found).toEqual(cases);
  expect(user.here).toBe(END);
}

test('the value that explains the message comes first', () =>
  expectSuspects([
    ['low <- 0; r <- NA; body <- 1; if (low < r) body', 'r; low'],
    ['a <- NA; b <- NULL; if (a > b) 1', 'b; a'],
    ['a <- NULL; b <- NA; if (is.null(a) && b) 1', 'b; a'],
    ['n <- 2; d <- data.frame(price = "3"); total <- n * (d$price)', 'd$price; n'],
    ['k <- 1; v <- 1:2; while (k < v) 1', 'v; k'],
    ['a <- 4; b <- -1; sqrt(c(a, b))', 'b; a'],
    ['n <- 1; text <- "n/a"; as.numeric(c(n, text))', 'text; n'],
    ['x <- 1:2; i <- 1; none <- integer(); x[[i]] <- none', 'none; x; i'],
    ['k <- 1; f <- factor("a"); k + f', 'f; k'],
  ]));

test('a part is named as it is written, if single subscripts pick it', () =>
  expectSuspects([
    ['x <- c(1, NA); i <- 2; if (x[i] > 0) 1', 'x[i]; i'],
    ['x <- 1:2; i <- 2; if (x[i] < x[i + 1]) 1', 'x[i + 1]; x[i]; i; x'],
    ['m <- matrix(NA); i <- 1; j <- 1; if (m[i, j]) 1', 'm[i, j]; i; j'],
    ['l <- list(`a b` = list(z = NA)); if (l$`a b`[["z"]]) 1', 'l$`a b`[["z"]]'],
    ['s <- setClass("S", representation(a = "logical"))(a = NA); if (s@a) 1', 's@a'],
    ['d <- list(price = 1); if (d$cost > 0) 1', 'd$cost; d'],
    ['x <- c(NA, 1); rows <- 1:2; if (sum(x[rows]) > pi) 1', 'x; rows'],
    ['l <- list(1); i <- 3; l[[i]]', 'l; i'],
  ]));

test('at stop() and stopifnot(), the test that led there', () =>
  expectSuspects([
    ['n <- -1; who <- "a"; if (n < 0) {\n  stop(who, " is negative")\n}', 'n; who'],
    ['a <- 1; b <- 2; if (a > 1) 1 else if (b > 1) warning("big")', 'b; a'],
    ['kind <- "z"; other <- 1; switch(kind, a = other, stop("unknown"))', 'kind'],
    ['ok <- FALSE; ok || stop("not ok")', 'ok'],
    ['a <- 1; b <- -1; stopifnot(a > 0, b > 0)', 'b'],
    ['a <- 1; b <- -1; stopifnot(a > 0, "b must be positive" = b > 0)', 'b'],
    ['a <- TRUE; if (a) (function() stop("inner"))()', ''],
  ]));

test('in a block, a pipe, a default, an argument and a hot loop', () =>
  expectSuspects([
    ['k <- 2; with(data.frame(v = "a"), {\n  k * v\n})', 'v; k'],
    ['x <- "a"; base <- 2; x |> rev() |> log(base)', 'x; base'],
    ['library(magrittr); x <- "a"; n <- 1:2; x %>% rev() %>% head(n)', 'x; n'],
    ['(function(x, y = x + 1, z = other) y)("a")', 'x'],
    ['text <- "a"; (function(x) x)(text + 1)', 'text'],
    ['l <- c(as.list(1:500), "a"); s <- 0; k <- 1; for (i in 1:501) s <- s + k * l[[i]]', 'l[[i]]; k; i'],
  ]));

test('each frame has its own, with their values, and no promise is forced', async () => {
  const user = await debug(`
    both <- function(rate, lazy) if (rate + 1 > 0 || lazy) 1
    rate <- "a"
    both(rate, { cat("forced"); TRUE })`);
  expect(await user.ask('rscope/suspects')).toEqual({
    suspects: [{ expression: 'rate', value: '"a"' }],
    place: expect.objectContaining({ line: 1 }),
  });
  expect(await suspectsOf(user, 1)).toBe('rate');
  expect([await user.valueOf('lazy'), user.output.stdout]).toEqual([
    expect.stringContaining('<promise>'),
    '',
  ]);
});

test('at a breakpoint they are what the statement is about to use, if it has a value', async () => {
  const user = await debug(
    'f <- function(a, b) {\n  force(b)\n  total <- a + b\n}\nf(cat("forced"), NA + 1)',
    {
      at: ['total'],
    },
  );
  expect([await suspectsOf(user), user.output.stdout]).toEqual(['b', '']);
});

test('in a live session, and none at its prompt', async () => {
  const user = await goLive('r <- NA\nif (r) 1');
  expect(await suspectsOf(user)).toBe('');
  await user.run('r <- NA', 'if (r) 1');
  expect(await suspectsOf(user)).toBe('r');
});

test('in a chunk of a document', async () => {
  const files = { 'a.Rmd': "It's prose.\n\n```{r}\nr <- NA\nif (r) 1\n```\n" };
  const user = await debugDocument(files);
  expect(await suspectsOf(user)).toBe('r');
});
