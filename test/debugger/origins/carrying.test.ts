// The ways by which a value is carried along, and the code that computed it.
import { expect, test } from 'vitest';
import { debug } from '../user';
import { afterRunning, expectTrails, lastWords, linesOf, stepsOf } from './asking';

test('each step says what it did, shows its code and goes to its moment', async () => {
  const user = await debug(`
    scale_by <- function(x, by) x * by
    options <- list(by = 2, unit = "m")
    options$by <- paste(3)
    options$unit <- "cm"
    scale_by(1,
      options$by)`);
  const steps = await stepsOf(user, 'by');
  expect(steps.map(({ code, description, value }) => [code, description, value])).toEqual([
    ['options$by', 'Passed to scale_by() as by', '"3"'],
    ['options$by <- paste(3)', 'Computed by paste(); assigned to options$by', '"3"'],
  ]);
  expect(await user.press('rscope/goTo', { moment: steps[1].moment })).toBe('options$by <- paste(3)');
  expect(await user.watch('options$by')).toBe('2');
  expect(await user.press('rscope/goTo', { moment: steps[0].moment })).toBe('options$by');
  expect(await user.watch('options$unit')).toBe('"cm"');
});

test('through closures, environments, dots, defaults and blocks', async () => {
  const user = await afterRunning(`
    first <- 2 + 3 # made
    twin <- first
    keep <- function(k) {
      force(k)
      function() k # closure
    }
    kept <- keep(first) # passed
    store <- new.env()
    store$x <- kept() # field
    assign("y", store$x) # assigned
    second <- function(...) list(...)[[2]] # dots
    fallback <- function(a, b = a) b # default
    a <- second(twin, get("y")) # a
    b <- do.call(fallback, list(a)) # b
    c <- tryCatch(b, finally = twin) # c
    d <- with(list(p = c, q = twin), p) # d
    for (e in list(twin, d)) # loop
      last <- e # last`);
  await expectTrails(user, {
    last: 'last loop d c b default b a dots a assigned field closure passed made',
    'environment(kept)$k': 'passed made',
  });
});

test('TRUE, NA and NULL are not taken for others of their kind', async () => {
  const user = await afterRunning(`
    pick <- function(a, b) b # pick
    yes <- TRUE # yes
    also <- TRUE # also
    none <- NULL # none
    x <- pick(yes, also) # x
    y <- isTRUE(yes) # y
    z <- pick(NULL, none) # z
    both <- list(a = yes, b = also) # both
    w <- with(both, a) # w`);
  await expectTrails(user, {
    x: 'x pick x also',
    y: 'y',
    z: 'z pick z none',
    w: 'w both yes',
    both$b: 'both also',
  });
});

test('a write to another part is no step, and a whole ends at its last change', async () => {
  const user = await afterRunning(`
    x <- c(10, 20, 30) # made
    x[2] <- 21 # second
    names(x) <- c("a", "b", "c") # named
    m <- matrix(x, 3, 2) # matrix
    m[3, 2] <- 0 # corner
    x["c"] <- "many" # text`);
  await expectTrails(user, {
    'm[1, 2]': 'matrix made',
    'm[2, 1]': 'matrix second',
    'm[3, 2]': 'corner',
    m: 'corner',
    'names(x)[2]': 'named',
    'x[["a"]]': 'text',
  });
  expect(await lastWords(user, 'x[1]')).toMatch(/^Turned into text here/);
});

test('a cell is followed through what moves its row, and through each stage of a pipe', async () => {
  const user = await afterRunning(`
    library(magrittr)
    orders <- data.frame(id = 3:1, code = c("a", "b", "a")) # orders
    orders$id[2] <- 7L # seven
    labels <- data.frame(code = c("b", "a"), label = c("Bee", "Ant")) # labels
    result <-
      orders |>
      merge(labels) |> # merge
      subset(id > 1) %>% # subset
      transform(twice = 2 * id) # transform
    sorted <- result[order(-result$id), ] # sorted
    stacked <- rbind(result, sorted) # stacked`);
  await expectTrails(user, {
    'stacked$id[3]': 'stacked sorted transform subset merge seven',
    'stacked[1, "id"]': 'stacked transform subset merge orders',
    'sorted$label[1]': 'sorted transform subset merge labels',
    'sorted$twice[1]': 'sorted transform',
    sorted$id: 'sorted',
  });
  const stage = (await stepsOf(user, 'result$id[1]')).find(({ code }) => code === 'subset(id > 1)');
  expect(await user.press('rscope/goTo', { moment: stage.moment })).toBe('subset(id > 1)');
  await expectTrails(user, { '.$label[3]': 'merge labels' });
});

test('through the functions that apply a function', async () => {
  const user = await afterRunning(`
    x <- c(1, 2) # x
    y <- c(1, 2) # y
    same <- function(a) a # same
    other <- function(a, b) b # other
    s <- sapply(x, same) # s
    v <- vapply(x, same, 1) # v
    m <- mapply(other, x, y) # m
    r <- Reduce(other, y, accumulate = TRUE) # r
    a <- apply(cbind(x, y), 1, function(row) row[2]) # a`);
  await expectTrails(user, {
    's[2]': 's same s x',
    'v[1]': 'v same v x',
    'm[2]': 'm other m y',
    'r[2]': 'r other r y',
    'a[2]': 'a y',
  });
});

test('through methods, slots, attributes and fields', async () => {
  const user = await afterRunning(`
    size <- 6 * 7 # made
    setClass("Box", representation(size = "numeric", label = "character"))
    box <- new("Box", size = size, label = "a") # new
    box@label <- "b" # label
    tagged <- structure(list(), size = box@size, class = "tagged") # tagged
    measure <- function(x) UseMethod("measure")
    measure.tagged <- function(x) attr(x, "size") # method
    record <- setRefClass("Record", fields = list(n = "numeric"))$new(n = measure(tagged)) # record`);
  await expectTrails(user, { record$n: 'record method record tagged new made', 'box@label': 'label' });
});

test('a promise that is not forced stays so, and leads to what it names', async () => {
  const user = await debug(
    `
    f <- function(named, computed) {
      "in f"
    }
    prices <- c(4, 5) # prices
    f(prices[2], # named
      print(1)) # computed`,
    { at: ['"in f"'] },
  );
  await expectTrails(user, { named: 'named prices', computed: 'computed' });
  expect([await user.valueOf('named'), user.output.stdout]).toEqual(['<promise> prices[2]', '']);
});

test('a part that is not there says so, and leads to what lacks it', async () => {
  const user = await afterRunning('settings <- list(rate = 1) # settings');
  const steps = await stepsOf(user, 'settings$cost');
  expect([steps[0].description, linesOf(steps)]).toEqual([
    expect.stringMatching(/^There is no such part/),
    'settings',
  ]);
});

test('data that comes with R is an origin', async () => {
  const user = await afterRunning('speed <- cars$speed[3]');
  expect(await lastWords(user, 'speed')).toMatch(/^cars comes with/);
  expect(await lastWords(user, 'pi')).toMatch(/^pi comes with/);
});

test.for([
  ['x + 1', /not a variable or a part of one/],
  ['x[1:2]', /not one element/],
  ['y', /no variable 'y'/],
  ['x[', /unexpected end of input/],
  ['x[stop("no")]', /no/],
  ['x[x <- 2]', /Abandoned/],
])('%s is refused', async ([expression, reason]) => {
  const user = await afterRunning('x <- 1:3');
  expect(await user.refusal('rscope/origin', { expression })).toMatch(reason);
});
