// NA, NaN and infinite values are followed, element by element, to the code that first made one.
import { expect, test } from 'vitest';
import { afterRunning, expectTrails, lastWords, stepsOf } from './asking';

const INPUTS = `
    x <- c(1, NA, 3) # x
    y <- c(4, 5, 0 / 0) # y`;

test('through the input that held one at that element', async () => {
  const user = await afterRunning(`${INPUTS}
    total <- x + y # total
    text <- factor(as.character(round(total))) # text
    chosen <- ifelse(x > 2, y, 0) # chosen
    running <- cumsum(x) # running
    larger <- pmax(2, x) # larger`);
  await expectTrails(user, {
    'total[1]': 'total',
    'total[2]': 'total x',
    'total[3]': 'total y',
    'text[2]': 'text total x',
    'chosen[2]': 'chosen x',
    'chosen[3]': 'chosen y',
    'running[3]': 'running x',
    'larger[2]': 'larger x',
  });
  expect((await stepsOf(user, 'total[2]'))[0].description).toBe(
    'NA because x[2] is NA; assigned to total[2]',
  );
});

test('through sums of all, of a row, of a column and of a group', async () => {
  const user = await afterRunning(`${INPUTS}
    both <- cbind(x, y) # both
    middle <- median(x) # middle
    spread <- sd(y) # spread
    rows <- rowSums(both) # rows
    columns <- colMeans(as.data.frame(both)) # columns
    product <- both %*% c(1, 1) # product
    groups <- tapply(c(x, y), rep(1:2, each = 3), mean) # groups
    cleaned <- sum(c(x, 1 / 0), na.rm = TRUE) # cleaned`);
  await expectTrails(user, {
    middle: 'middle x',
    spread: 'spread y',
    'rows[2]': 'rows both x',
    'rows[3]': 'rows both y',
    'columns[2]': 'columns both y',
    'product[2]': 'product both x',
    'groups[2]': 'groups y',
    cleaned: 'cleaned',
  });
});

test('through outer products, diagonals and sweeps', async () => {
  const user = await afterRunning(`${INPUTS}
    gaps <- outer(x, y, "-") # gaps
    square <- diag(3) # square
    diag(square) <- x # placed
    along <- diag(square) # along
    swept <- sweep(diag(3), 2, y) # swept
    sums <- apply(swept, 2, sum) # sums`);
  await expectTrails(user, {
    'gaps[2, 1]': 'gaps x',
    'gaps[1, 3]': 'gaps y',
    'along[2]': 'along placed x',
    'sums[3]': 'sums swept y',
  });
});

test('the last step says what made it', async () => {
  const user = await afterRunning(`
    prices <- suppressWarnings(as.numeric(c(NA, "n/a")))
    counts <- c(0, 1)
    share <- counts / counts[1]
    code <- "z"
    looked_up <- c(a = 1)[code]
    joined <- merge(data.frame(key = 1:2), data.frame(key = 1, label = "one"), all.x = TRUE)
    days <- as.Date(c("2020-01-01", "soon")) + 1`);
  expect(await lastWords(user, 'prices[1]')).toMatch(/^Written here/);
  expect(await lastWords(user, 'prices[2]')).toMatch(/^as.numeric\(\) makes this NA from "n\/a"/);
  expect(await lastWords(user, 'share[1]')).toMatch(/makes this NaN from 0 and 0/);
  expect(await lastWords(user, 'share[2]')).toMatch(/makes this Inf from 1 and 0/);
  expect(await lastWords(user, 'looked_up')).toMatch(/finds no element "z"/);
  expect(await lastWords(user, 'joined$label[2]')).toMatch(/^merge\(\) finds no match for this row/);
  expect(await lastWords(user, 'days[2]')).toMatch(/^as.Date\(\) makes this NA from "soon"/);
});

test('a row of NAs leads to the NA in the condition that picked it', async () => {
  const user = await afterRunning(`${INPUTS}
    d <- data.frame(id = 1:3, x) # d
    large <- d[d$x > 2, ] # large`);
  await expectTrails(user, { 'large$id[1]': 'large d x', 'large$id[2]': 'large d' });
});

test('where the way through a function is not known, the trail is lost and not guessed', async () => {
  const user = await afterRunning(`${INPUTS}
    smooth <- stats::filter(x, c(0.5, 0.5)) # smooth`);
  await expectTrails(user, { 'smooth[3]': 'smooth lost' });
  expect(await lastWords(user, 'smooth[3]')).toMatch(/cannot tell whether stats::filter\(\) made this NA/);
});
