// What a data breakpoint says of a change.
import { expect, test } from 'vitest';
import { debug } from './user';

const FRAME = 'data.frame(id = 1:5, price = c(10, 20, 30, 40, 50))';
const MATRIX = 'matrix(1:6, 2, dimnames = list(NULL, c("a", "b", "c")))';

/** Each case is the first value of `x`, the code that changes it, and what is said after "x is about to". */
async function expectToBeTold(cases) {
  const lines = cases.map(([start, change]) => `x <- ${start}\n${change}`);
  const user = await debug(['x <- NULL', '"ready"', ...lines].join('\n'), { at: ['"ready"'] });
  await user.breakOnData('x');
  const told = [];
  for (const [start, change] of cases) {
    await user.pressRepeatedly('continue', 2);
    told.push([start, change, user.stop.description.replace(/^x is about to (.*)\.$/, '$1')]);
  }
  expect(told).toEqual(cases);
}

test('a scalar, or a value with nothing left of the old, is told whole', () =>
  expectToBeTold([
    ['1', 'x <- NA', 'change from 1 to NA'],
    ['1:3', 'x <- c("a", "b")', 'change from int [1:3] 1 2 3 to chr [1:2] "a" "b"'],
    ['1:3', 'x <- NULL', 'change from int [1:3] 1 2 3 to NULL'],
    ['c(1, NA, NaN)', 'x <- c(1, NA, NaN)', 'be assigned the value that it has'],
  ]));

test('the elements of a vector', () =>
  expectToBeTold([
    ['c(1, 2, 3)', 'x[2] <- NA', 'change: x[2] from 2 to NA'],
    ['c(NA, 1)', 'x[1] <- NaN', 'change: x[1] from NA to NaN'],
    ['c(a = 1, b = 2)', 'x["b"] <- 5', 'change: x["b"] from 2 to 5'],
    ['c(0.3, 1)', 'x[1] <- 0.1 + 0.2', 'change: x[1] from 0.3 to 0.30000000000000004'],
    ['factor(c("u", "v"))', 'x[1] <- "v"', 'change: x[1] from u to v'],
    ['as.Date("2024-02-28") + 0:1', 'x[2] <- x[2] + 1', 'change: x[2] from 2024-02-29 to 2024-03-01'],
    ['c(1, 2)', 'x[[3]] <- 7', 'change: x[3] = 7 added'],
    ['c(4, NA, 6)', 'x <- x[!is.na(x)]', 'change: x[2] = NA removed'],
    [
      'c(a = 1, b = 2)',
      'x <- c(b = 3, z = 0)',
      'change: x["a"] = 1 removed; x["z"] = 0 added; x["b"] from 2 to 3',
    ],
    ['c(a = 1, b = 2)', 'x <- rev(x)', 'change: elements of x reordered'],
  ]));

test('types and attributes', () =>
  expectToBeTold([
    ['1:3', 'x[2] <- 2', 'change: type of x from int to num'],
    ['c("1.50", "n/a")', 'x <- as.numeric(x)', 'change: type of x from chr to num; x[2] from "n/a" to NA'],
    ['c("u", "v")', 'x <- factor(x)', 'change: type of x from chr to Factor'],
    ['factor(c(1, 30))', 'x <- as.integer(x)', 'change: type of x from Factor to int; x[2] from 30 to 2'],
    ['factor(c("u", "v"))', 'levels(x)[3] <- "w"', 'change: levels(x)[3] = "w" added'],
    ['c(a = 1, b = 2)', 'names(x)[2] <- "z"', 'change: names(x)[2] from "b" to "z"'],
    ['1:2', 'attr(x, "unit") <- "cm"', 'change: attr(x, "unit") from NULL to "cm"'],
    ['1:4', 'dim(x) <- c(2, 2)', 'change: dim(x) from NULL to int [1:2] 2 2'],
  ]));

test('lists and matrices', () =>
  expectToBeTold([
    ['list(a = list(b = c(1, 2)), n = 1)', 'x$a$b[2] <- 0', 'change: x$a$b[2] from 2 to 0'],
    ['list(1, "a")', 'x[[2]] <- sum', 'change: x[[2]] from "a" to function(..., na.rm = FALSE)'],
    ['list(a = 1, `b c` = 2)', 'x$`b c` <- NULL', 'change: x$`b c` = 2 removed'],
    ['list()', 'x$a <- 1:2', 'change: x$a = int [1:2] 1 2 added'],
    [MATRIX, 'x[2, "c"] <- 0L', 'change: x[2, "c"] from 6 to 0'],
    [MATRIX, 'x <- rbind(x, 0L)', 'change: row 3 added to x'],
    [MATRIX, 'x <- x[, -2]', 'change: column "b" removed from x'],
  ]));

test('the rows and columns of a data frame', () =>
  expectToBeTold([
    [FRAME, 'x$price[c(2, 4)] <- NA', 'change: x$price[2] from 20 to NA, x$price[4] from 40 to NA'],
    ['mtcars', 'x[2, "mpg"] <- 0', 'change: x["Mazda RX4 Wag", "mpg"] from 21 to 0'],
    [FRAME, 'x$total <- x$price * 2', 'change: column "total" added to x'],
    [FRAME, 'x$id <- NULL', 'change: column "id" removed from x'],
    [FRAME, 'names(x)[2] <- "cost"', 'change: names(x)[2] from "price" to "cost"'],
    [FRAME, 'x$id <- as.character(x$id)', 'change: type of x$id from int to chr'],
    [FRAME, 'x <- x[-c(2, 4), ]', 'change: rows 2, 4 removed from x'],
    [FRAME, 'x <- data.frame(x[-2, ], row.names = NULL)', 'change: row 2 removed from x'],
    [FRAME, 'x <- rbind(x, x[1, ], make.row.names = FALSE)', 'change: row 6 added to x'],
    [FRAME, 'x <- x[5:1, ]', 'change: rows of x reordered'],
    [FRAME, 'x <- data.frame(id = 8:9, price = 0)', 'change: 5 rows of x replaced by 2 rows'],
    [`list(d = ${FRAME})`, 'x$d[3, 2] <- 0', 'change: x$d$price[3] from 30 to 0'],
  ]));

test('it is short at any size', () =>
  expectToBeTold([
    [
      'data.frame(n = 1:1e5)',
      'x$n <- c(x$n[-1], NA)',
      'change: x$n[1] from 1 to 2, x$n[2] from 2 to 3, x$n[3] from 3 to 4 and 99,997 more rows (1 new NA)',
    ],
    ['data.frame(n = 1:1e5)', 'x <- head(x, 1)', 'change: rows 2, 3, 4 and 99,996 more removed from x'],
    [
      'as.list(1:1e4)',
      'x <- as.list(-(1:1e4))',
      `change: ${[1, 2, 3, 4, 5, 6, 7, 8].map((i) => `x[[${i}]] from ${i} to -${i}`).join('; ')}; and more`,
    ],
  ]));

test('Reverse tells the same, and no method of the value runs', async () => {
  const user = await debug(`
    format.money <- length.money <- names.money <- function(x, ...) cat("a method ran")
    d <- list(price = structure(c(1, 2, 3), class = "money"))
    for (i in 2:3) d$price[i] <- NA
    stop("late")`);
  await user.breakOnData('d');
  await user.pressRepeatedly('reverseContinue', 2);
  expect(user.output.console.match(/d is about.*/g)).toEqual([
    'd is about to change: d$price[3] from 3 to NA.',
    'd is about to change: d$price[2] from 2 to NA.',
  ]);
  expect(user.output.stdout).toBe('');
});
