// Where a value came from, when packages have had it.
import { expect } from 'vitest';
import { afterRunning, expectTrails, lastWords, nameOfLine } from '../debugger/origins/asking';
import { debugWithR, testWith } from './with-r';

testWith('packages')('a cell is followed through the verbs, each of which is one step', async () => {
  const user = await afterRunning(
    `
    suppressMessages({ library(dplyr); library(tidyr) })
    orders <- tibble(id = 1:4, price = c("2", "n/a", "4", "5"), code = c("a", "a", "z", "b")) # orders
    labels <- tibble(code = c("b", "a"), label = c("Bee", "Ant")) # labels
    result <-
      orders %>%
      mutate(price = suppressWarnings(as.numeric(price))) %>% # convert
      mutate(net = price / 2, gross = net * 3) %>% # compute
      left_join(labels, by = "code") %>% # join
      filter(id > 1) %>% # filter
      arrange(desc(id)) %>% # arrange
      rename(cost = price) # rename
    means <- result |> group_by(code) |> summarise(mean = mean(cost)) # means
    long <- pivot_longer(select(result, id, cost, net), -id) # long
    lagged <- mutate(result, last = lag(rev(cost)), zero = (id - 4) / (cost - 5)) # lagged
    costs <- purrr::map_dbl(pull(result, cost), function(x) x + 1) # costs`,
    debugWithR,
  );
  const later = 'rename arrange filter join';
  await expectTrails(user, {
    'result$id[1]': `${later} compute convert orders`,
    'result$label[1]': `${later} labels`,
    'result$label[2]': later,
    'result$gross[1]': `${later} compute`,
    'result$gross[3]': `${later} compute convert`,
    'means$mean[1]': `means ${later} compute convert`,
    'long$value[6]': `long ${later} compute convert`,
    'lagged$last[2]': 'lagged lost',
    'lagged$zero[1]': 'lagged',
    'costs[3]': `costs ${later} compute convert`,
  });
  expect(await lastWords(user, 'result$cost[3]')).toMatch(/as.numeric\(price\)\) makes this NA from "n\/a"/);
  expect(await lastWords(user, 'result$label[2]')).toMatch(/^left_join\(\) finds no match/);
  const { stages } = await user.ask('rscope/pipe', {});
  expect(
    stages
      .slice(0, 4)
      .map(({ place, rows, columns, newMissing }) => [nameOfLine(place), rows, columns, newMissing]),
  ).toEqual([
    ['convert', 4, 3, 1],
    ['compute', 4, 5, 2],
    ['join', 4, 6, 1],
    ['filter', 3, 6, 0],
  ]);
  expect(await user.type('nrow(filter(result, id > 2))')).toBe('[1] 2');
});

testWith('packages')('a change in place is seen by every name for the table', async () => {
  const user = await afterRunning(
    `
    library(data.table)
    sizes <- c(1, NA, 3) # sizes
    table <- data.table(id = 1:3, size = sizes) # table
    alias <- table
    table[, twice := size * 2] # twice
    table[1, id := 9L] # nine`,
    debugWithR,
  );
  await expectTrails(user, {
    'alias$twice[2]': 'twice table sizes',
    'table$id[1]': 'nine',
    'table$id[2]': 'table',
  });
});

testWith('r')('what a package hands to a function of yours is not guessed at', async () => {
  const user = await afterRunning(
    `
    kept <- NULL
    keep <- function(x) kept <<- x # keep
    probe::run_text("globalenv()$keep(6 * 7)") # package`,
    debugWithR,
  );
  await expectTrails(user, { kept: 'keep package lost' });
});

testWith('packages')(
  'a column at an error in a verb leads to the table that the verb was given',
  async () => {
    const user = await debugWithR(`
    suppressMessages(library(dplyr))
    d <- data.frame(id = 1:2)
    d$size <- c("small", "large") # size
    d |> mutate(twice = size * 2)`);
    await expectTrails(user, { size: 'size', 'size[2]': 'size' });
  },
);
