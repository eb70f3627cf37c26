// The user's code that a package captures, and that GNU R so evaluates.
import { expect } from 'vitest';
import { END } from '../debugger/user';
import { debugWithR, run, testWith } from './with-r';

const GROUPED = `
  suppressMessages(library(dplyr))
  sales <- tibble(shop = c("a", "a", "b"), units = c(1, 3, 8), price = c(5, 6, 7))
  shares <- function(data, scale) {
    mutate(group_by(data, shop),
      share = units / sum({{ scale }}),
      .keep = "used"
    )
  }
  result <- shares(sales, units)
  print(names(result))
`;

testWith('packages')('a grouped mutate() stops for each group, and looking uses no column', async () => {
  const user = await debugWithR(GROUPED, { at: ['share = '] });
  expect(user.stack.slice(1)).toEqual([
    expect.stringMatching(/^mutate\(/),
    'shares(sales, units)',
    'top level',
  ]);
  expect(user.frames[1].presentationHint).toBe('subtle');
  expect((await user.scopeNames()).slice(0, 2)).toEqual([
    expect.stringMatching(/^Data: mutate/),
    'Local: shares()',
  ]);
  expect(await user.valueOf('price')).toBe('num [1:2] 5 6');
  const { scope } = await user.variable('price');
  expect((await user.ask('dataBreakpointInfo', { ...scope, name: 'price' })).dataId).toBeNull();
  expect(await user.watch('n()')).toMatch(/only the Debug Console/);
  expect(await user.type('n()')).toBe('[1] 2');
  await user.press('continue');
  expect(await user.watch('sum(price)')).toBe('7');
  await user.press('reverseContinue');
  expect(await user.watch('sum(price)')).toBe('11');

  await user.breakAt('print(names');
  await user.press('continue');
  const watches = ['nrow(result)', 'result$sha', 'result[["share"]][3]', 'dim(head(result, 1))'];
  expect(await Promise.all(watches.map((code) => user.watch(code)))).toEqual([
    '3',
    'NULL',
    '1',
    'int [1:2] 1 3',
  ]);
  expect(await user.watch('result[1, ]')).toMatch(/only the Debug Console/);
  await user.press('continue');
  expect(user.output.stdout).toBe('[1] "shop"  "units" "share"\n');
});

testWith('packages')(
  'an error in captured code stops there, with its columns, before it is wrapped',
  async () => {
    const user = await debugWithR(`
    options(error = function() NULL)
    dplyr::mutate(data.frame(a = 1:2), b = a + 1, c = typo * b)
    purrr::map(list(1, "two"), ~ round(1 + log(.x)))
  `);
    expect([user.here, await user.watch('b')]).toEqual(['typo * b', 'num [1:2] 2 3']);
    expect([await user.press('continue'), await user.watch('.x')]).toEqual(['log(.x)', '"two"']);
  },
);

testWith('packages')('code stops though a package reworks it', async () => {
  const user = await debugWithR(
    `
      d <- data.table::data.table(g = c(1, 1, 2), x = 1:3)
      d[, .(
        average = mean(x), spread = diff(range(x))
      ), by = g]
      d[,
        twice := x * 2L
      ]
      d[, {
        range(twice)
      }]
      dplyr::mutate(data.frame(x = 1), size = dplyr::case_when(
        x > 1 ~ "large"
      ))
    `,
    { at: ['average = ', 'twice := ', 'range(twice)', 'x > 1'] },
  );
  expect(await user.allStops()).toEqual([
    'mean(x)',
    'mean(x)',
    'twice := x * 2L',
    'range(twice)',
    'x > 1 ~ "large"',
    END,
  ]);
});

const BLOCK = `
  half <- function(v) {
    v / 2
  }
  out <- probe::run({
    first <- 10
    second <- half(first + 2)
    doubled <- c(first, second) |>
      rev()
    doubled
  })
  print(out)
`;

testWith('r')('steps walk through a captured block, into a function and its promise, and back', async () => {
  const user = await debugWithR(BLOCK, { at: ['out <- '] });
  expect(await user.pressRepeatedly('next', 2)).toEqual(['first <- 10', 'second <- half(first + 2)']);
  expect(await user.pressRepeatedly('stepIn', 2)).toEqual(['v / 2', 'first + 2']);
  const { promises } = await user.ask('rscope/promises');
  expect(promises).toContainEqual(
    expect.objectContaining({ name: 'v', code: 'first + 2', state: 'forcing' }),
  );
  await user.breakAt('rev()');
  expect(await user.press('continue')).toBe('rev()');
  expect(await user.watch('.')).toBe('num [1:2] 10 6');
  expect(await user.press('next')).toBe('doubled');
  expect(await user.press('stepBack')).toBe('rev()');
  expect(await user.watch('exists("doubled")')).toBe('FALSE');
  await user.breakAt();
  expect(await user.press('stepOut')).toMatch(/doubled|print\(out\)/);
});

testWith('r')('Reverse says so if it cannot stop in code that ran with no breakpoint', async () => {
  const user = await debugWithR(BLOCK, { at: ['print(out)'] });
  await user.breakAt('second <- ');
  await user.press('reverseContinue');
  expect(user.output.console).toMatch(/GNU R ran the code at main.R:\d before it had a breakpoint/);
});

testWith('r')(
  'the filters stop in captured code at conditions that the package keeps to itself',
  async () => {
    const user = await debugWithR(
      `
      probe::run(try(silent = TRUE, {
        width <- as.integer("wide")
        stop("no width")
      }))
    `,
      { filters: { caughtError: '', warning: '' } },
    );
    expect([user.stop.description, user.frames[0].line]).toEqual(['Warning: NAs introduced by coercion', 2]);
    expect(await user.pressRepeatedly('continue')).toEqual(['stop("no width")', END]);
  },
);

const TELLING = `
  show <- function(code) print(tryCatch(code, condition = function(c) c(conditionMessage(c), deparse(conditionCall(c)))))
  show(probe::run(unknown * 2))
  show(probe::run({ as.integer("a") }))
  show(probe::run(c(withVisible({ invisible(1) })$visible, (function() { return(2); 3 })())))
  show(probe::run({ for (i in 1:3) { if (i == 2) break }; i }))
  show(probe::run({ generic <- function(x) { UseMethod("generic") }; generic.default <- identity; generic(1) }))
  show(probe::run(c((function() sys.call())(), is.primitive(c))))
`;

testWith('r')('captured code gives the same under the debugger, with breakpoints or without', async () => {
  const { stdout } = run(TELLING);
  const everywhere = ['unknown *', 'as.integer', 'invisible(1)', 'if (i == 2)', 'generic(1)'];
  for (const codes of [[], everywhere]) {
    const user = await debugWithR(TELLING, { at: codes.map((code) => ({ code, inLine: true })) });
    expect((await user.allStops()).length).toBeGreaterThan(codes.length);
    expect(user.output.stdout).toBe(stdout);
  }
});

testWith('r')(
  "a package's environment shows what it holds, and what it held at an earlier stop",
  async () => {
    const user = await debugWithR(
      `
      counter <- probe::new_counter()
      counter$bump()
      counter$bump() + 0
      "end"
    `,
      { at: ['counter$bump() + 0', '"end"'] },
    );
    expect(await user.rows(await user.variable('counter'))).toMatchObject({ count: '1' });
    await user.press('continue');
    expect(await user.watch('counter$count')).toBe('2');
    await user.press('stepBack');
    expect(await user.watch('counter$count')).toBe('1');
    await user.press('stepBack');
    expect(await user.watch('counter$count')).toMatch(/known only as it was where the program stopped/);
  },
);

const OFTEN = `
  calls <- 0
  pick <- function(i) {
    calls <<- calls + 1
    j <- if (i == 290) 9 else 1
    list(i)[[j]]
  }
  total <- probe::run(sum(vapply(1:280, pick, 0)))
  probe::run(vapply(1:300, pick, 0))
`;

testWith('r')(
  'a function that is called very often keeps its breakpoints, and stops at its error',
  async () => {
    const user = await debugWithR(OFTEN, { at: [{ code: 'j <- ', condition: 'calls == 250' }] });
    expect([user.here, await user.watch('i')]).toEqual(['j <- if (i == 290) 9 else 1', '250']);
    await user.breakAt();
    expect(await user.press('continue')).toBe('list(i)[[j]]');
    expect(await user.watch('c(i, j, calls, total)')).toBe('num [1:4] 290 9 570 39340');
    expect(await user.press('continue')).toBe(END);
  },
);

testWith('r')('a breakpoint that is set while a package is serving takes hold', async () => {
  const user = await debugWithR(
    `
      started <- TRUE
      probe::run({
        cat("serving\\n")
        repeat {
          Sys.sleep(0.05)
          served <- 1
        }
      })
    `,
    { at: ['started <- '] },
  );
  const serving = user.waitForEvent('output', 60_000);
  await user.ask('continue', { threadId: 1 });
  await serving;
  await user.breakAt('served <- ');
  expect(await user.arrive()).toBe('served <- 1');
});
