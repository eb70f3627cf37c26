import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CURSOR, editsIn, useEditor } from './editor';
import { programs, NAMES } from './programs';

const open = useEditor();

const questionsIn = (edit) =>
  Object.values(edit.changeAnnotations ?? {}).map(({ description }) => description);

/** In `text`, each `«old»` is to be renamed, and the first holds the cursor. */
function renaming(text, newName = 'z') {
  const file = open(text.replace('«', CURSOR).replace(/[«»]/g, ''));
  return { file, edit: file.ask('rename', { newName }), expected: text.replace(/«.*?»/g, newName) };
}

describe('a rename that is safe', () => {
  test.each([
    '«x» <- list(x = "x"); «x»$x[1] <- \\(x) x',
    'f <- \\(«size») «size»; f(«size» = 1); f(«si» = 2); g <- f; g(«size» = 3)',
    'f <- function(«n») function() { n <- 0; «n» <<- n; «n»[2] <<- 1 }',
    'f <- function() { «n» <- 1; on.exit(print(«n»)) }',
    'if (a) «df» <- 1 else «df» <- 2; «df»',
    '«k» <- 1; skip <- function(code) 1; f <- function() { skip(«k» <- 2); «k» }',
    '`%in%` <- 1; «a» <- 2; «a»%in%«a»',
    // Columns
    '«x» <- 1; d <- data.frame(x = 2); with(d, x); subset(d, x > 1); d |> transform(y = x); «x»',
    '«k» <- 1; d <- data.frame(x = 2); d$y <- 3; subset(d, x > «k»); with(iris, «k»)',
    '«k» <- 1; iris |> mutate(a = «k», k = 2, b = k)',
    'f <- function(«k», d) filter(d, a > !!«k», a > .env$«k», a > {{ «k» }})',
    '«k» <- 1; f <- function(d) with(d, x + «k»); f(data.frame(x = 1))',
    '«k» <- 1; purrr::map(1:2, ~ .x + «k»); bquote(k2 + .(«k»))',
    '«x» <- 1; d <- data.frame(x = 2); subset(subset = x > 1, x = d); d %$% x; slice_head(d, n = «x»); select(d, all_of(«x»))',
    '«x» <- 1; d <- data.frame(x = 2, y = 1); coef(lm(y ~ x, d, weights = x)); aggregate(y ~ x, data = d, sum)',
    '«x» <- 1; d <- data.frame(x = 2); ggplot(d, aes(x)) + geom_bar() + geom_point(aes(y = x))',
    'library(data.table); «x» <- 1; d <- data.table(x = 2); d[x > 1, sum(x)]; d[«x»]; d[, ..«x»]',
    '«i» <- 1; foreach(i = 1:2) %do% i; foreach(j = 1:2) %do% («i» <- «i» + j)',
    '«k» <- 1; d <- data.frame(a = 1); d <- d[d$a > 0, ] |> count(a); filter(merge(d, iris), n > «k»)',
    '«d» <- iris; fit <- lm(a ~ b, data = «d»); coef(fit); summary(fit)$sigma; t.test(«d»$a)$p.value',
    // Calls of parameters
    'f <- function(«transform», x) «transform»(x); f(sqrt, 4)',
    'f <- function(«scale») { stopifnot(is.function(«scale»)); «scale»(1) }; f(function(v) v)',
    'f <- function(«c») c(«c», 1); f(2)',
    'f <- function(«f») «f»(1); f(sqrt)',
    '«mean» <- mean(1:3); mean(«mean»)',
    // Arguments that are passed on
    'f <- function(x, «pow») x^«pow»; g <- function(...) f(...); h <- function(a, ...) g(a, ...); h(1, «pow» = 2)',
    'f <- function(x, «pow») x^«pow»; sapply(1, f, «pow» = 2); do.call("f", list(1, «pow» = 2)); list(pow = 1)',
    'Map(function(x, «pow») x^«pow», 1, «pow» = 2)',
    'g <- function(x, «pow») UseMethod("g"); g.a <- function(x, «pow») «pow»; g(1, «pow» = 2)',
    'f <- function(x, «pow») x^«pow»; run <- function(g, ...) g(...); run(f, 1, «pow» = 2)',
    'f <- function(x, «pow») x^«pow»; optimize(f, 0:1, «pow» = 2); mapply(f, 1, MoreArgs = list(«pow» = 2))',
    'make <- function() function(n, «total») Recall(n - 1, «total» = «total»); make()(1, «total» = 0)',
    'f <- function(«v») deparse(substitute(«v»)); f(1)',
    // Strings
    '«x» <- 1; glue("x {«x»} {{x}} {d$x} {paste(\\"}\\", «x»)}"); glue("{x}", x = 2); glue("<«x»>{x}", .open = "<", .close = ">")',
    '«x» <- 1; cli_text("{.val {«x»}} {?x}")',
    'assign("«x»", 1); get("«x»"); exists(r"(«x»)"); f <- function(x) get("«x»", envir = globalenv()); rm("«x»"); rm(list = ls())',
    '«f» <- function(x) x; do.call("«f»", list(1)); match.fun("«f»"); sapply(1, "«f»"); apply(m, 1, FUN = "«f»"); "f"',
    'f <- function(d, «v») mutate(d, "{«v»}_{{ «v» }}" := 1)',
    '«x» <- 1; look <- function(name) get(name); look("y"); sapply(c("y", "w"), get); print(environment())',
    '«log.likelihood» <- function(p) p; «log.likelihood»(1)',
    '«f» <- function() 1; «f»(); tryCatch(log(y), error = function(e) print(conditionCall(e)))',
    '«x» <- 1; get(paste0("y", 1))',
    '«x» <- 1; sum(«x»); tryCatch(log(y), error = function(e) print(e))',
    '«x» <- 1; Ops.a <- function(e1, e2) get(.Generic)(1, 2)',
    // Names that stay out of the output
    '«x» <- ts(1:3); «x» * «x»',
    'A <- R6Class("A", list(print = function() 1, add = function(«k») «k»)); A$new()',
    '«k» <- 1; d <- data.frame(mean = 1); with(d, mean(«k»))',
    // Replacement functions and generics
    '«second» <- \\(x) x[2]; `«second»<-` <- \\(x, value) x; «second»(v)[1] <- 1',
    '«area» <- function(s) UseMethod("«area»"); «area».circle <- function(s) 1; «area»(1); «area».circle(1)',
    '«d» <- data.frame(a = 1); data.frame(«d», b = 2); rbind(«d», «d»); cbind(n = «d»$a)',
  ])('%s', async (text) => {
    const { file, edit, expected } = renaming(text);
    expect([file.apply(await edit), questionsIn(await edit)]).toEqual([expected, []]);
  });

  test.each([
    ['assign("x", 1); ‸x', 'a b', 'assign("a b", 1); `a b`'],
    ['`%+%` <- paste; 1 %‸+% 2', '%and%', '`%and%` <- paste; 1 %and% 2'],
    ['`second<-` <- \\(x, value) x; ‸second(v) <- 1', 'last', '`last<-` <- \\(x, value) x; last(v) <- 1'],
    ['‸x <- 1:3; data.frame(x); cbind(x, 1)', 'z', 'z <- 1:3; data.frame(x = z); cbind(x = z, 1)'],
    ["#' @param a,b The b.\nf <- \\(a, ‸b) b", 'z', "#' @param a,z The b.\nf <- \\(a, z) z"],
  ])('of %j to %j', async (text, newName, expected) => {
    const file = open(text);
    expect(file.apply(await file.ask('rename', { newName }))).toBe(expected);
  });

  test('reaches sourcing files, tests and the NAMESPACE', async () => {
    const project = open.project({
      DESCRIPTION: 'Package: shapes',
      NAMESPACE: 'export("area")\nS3method(area, circle)',
      'R/area.R': "#' @examples area(1)\n‸area <- function(s) UseMethod('area')",
      'R/circle.R': 'area.circle <- function(s) 1',
      'tests/testthat/test-area.R': 'test_that("area", expect_equal(area(1), shapes::area(1)))',
      'use.R': 'source("R/area.R"); area(1)',
      'stranger.R': 'area <- 1',
    });
    const edit = await project.ask('rename', { newName: 'size' });
    expect(questionsIn(edit)).toEqual([]);
    expect(project.changedBy(edit)).toEqual({
      NAMESPACE: 'export("size")\nS3method(size, circle)',
      'R/area.R': "#' @examples size(1)\nsize <- function(s) UseMethod('size')",
      'R/circle.R': 'size.circle <- function(s) 1',
      'tests/testthat/test-area.R': 'test_that("area", expect_equal(size(1), shapes::size(1)))',
      'use.R': 'source("R/area.R"); size(1)',
    });
  });
});

describe('the user confirms', () => {
  test.each([
    ['‸k <- 1; subset(read.csv(f), a > «k»)', 'may be a column'],
    ['‸k <- 1; d <- data.frame(a = 1); names(d) <- n; with(d, «k»)', 'may be a column'],
    ['library(data.table); ‸k <- 1; d[a > «k»]', 'in a data.table'],
    ['f <- function(model, ‸w) coef(lm(model, cars, weights = «w»))', 'may be a column'],
    ['‸k <- 1; model <- y ~ «k»', 'in a formula'],
    ['‸f <- function() 1; quote(«f»())', 'in quoted code'],
    ['`%is%` <- function(a, b) substitute(a); ‸k <- 1; «k» %is% 2', 'may use its code'],
    ['o <- list(show = function(v) substitute(v)); ‸k <- 1; o$show(«k»)', 'may use its code'],
    ['f <- function(‸c) «c»(1, 2); f(sum); f(3)', 'only if it holds a function'],
    ['f <- function(‸pow) pow; eval(call("f", «pow» = 2))', 'cannot be followed'],
    ['g <- function() eval.parent(quote(«k»)); f <- function(‸k) g()', 'by eval.parent()'],
    ['‸f <- function() 1; for (g in names(list(«f» = 1))) do.call(g, list())', 'by do.call()'],
    ['show <- function(v) deparse(substitute(v)); ‸k <- 1; show(«k»)', 'may use its code'],
    ['frame <- function(...) data.frame(...); ‸k <- 1; frame(«k»)', 'may use its code'],
    ['library(unheardof); ‸k <- 1; verb(d, «k»)', 'may use its code'],
    ['f <- function(‸c) «c»(c, 1)', 'only if it holds a function'],
    ['if (a) ‸pi <- 3; «pi»', "means base's"],
    ['o <- list(f = function(‸pow) pow); o$f(«pow» = 2)', 'cannot be followed'],
    ['f <- function(‸pow) pow; given <- list(«pow» = 2); do.call(f, given)', 'cannot be followed'],
    ['‸k <- 1; for (name in c("«k»", "j")) get(name)', 'by get()'],
    ['‸f <- function() 1; run <- function(g) match.fun(g)(); run("«f»")', 'by match.fun()'],
    ['‸k <- 1; eval(parse(text = "«k» + 1"))', 'by parse()'],
    ['‸k <- 1; template <- "{«k»}"; glue(template)', 'by glue()'],
    ['code <- quote(«k»); f <- function(‸k) eval(code)', 'by eval()'],
    ['‸k <- 1; top <- globalenv(); top$«k»; other$k', 'by an environment'],
    ['make <- function(‸k) function() k; environment(make(1))$«k»', 'by an environment'],
    [
      'set <- function() assign("«k»", 2, envir = parent.frame()); f <- function(‸k) { set(); k }',
      'by an environment',
    ],
    ['‸max <- 5; sapply(l, «max»)', 'a function of that name'],
    ['‸f <- function() 1; run <- function(f) { f <- wrap(f); «f»() }', "may call the 'f' of run()"],
    [
      '‸f <- function() 1; A <- R6Class("A", list(f = \\() 2, g = \\() «f»()), portable = FALSE)',
      'or a field',
    ],
    ['setRefClass("A", methods = list(f = \\(‸k) callSuper(«k» = 1)))', 'cannot be followed'],
    ['f <- function(‸k) k; chosen <- "f"; do.call(chosen, list(«k» = 1))', 'cannot be followed'],
    ['‸k <- 1; mutate(iris, a = (k <- 2), b = «k»)', 'an earlier argument'],
    ['‸w <- 1; fit <- function(model, w) coef(lm(model, cars, weights = «w»))', "the model's formula"],
    ['‸a.b <- 1; with(data.frame(`a b` = 2), «a.b»)', 'may be a column'],
    ['‸m.1 <- 1; with(data.frame(m = matrix(1:4, 2)), «m.1»)', 'may be a column'],
    ['‸a.x <- 1; d <- data.frame(k = 1, a = 2); with(merge(d, d, by = "k"), «a.x»)', 'may be a column'],
  ])('the use in %s', async (text, reason) => {
    const plain = text.replace(/[«»]/g, '');
    const edit = await open(plain).ask('rename', { newName: 'z' });
    const asked = Object.values(editsIn(edit))[0].filter(({ annotationId }) => annotationId !== undefined);
    expect(asked.map(({ range }) => range.start.character)).toEqual([text.replace(CURSOR, '').indexOf('«')]);
    expect(edit.changeAnnotations[asked[0].annotationId]).toMatchObject({
      needsConfirmation: true,
      description: expect.stringContaining(reason),
    });
  });

  test.each([
    ['f <- function(‸x) data.frame(x)', "puts the name 'x' in its result"],
    ['‸d <- iris; lm(a ~ b, data = d)', "puts the name 'd' in its result"],
    ['‸x <- 1; save(x, file = f)', "puts the name 'x' in its result"],
    ['‸x <- 1; ls()', 'the names of all the variables'],
    ['f <- function(‸x) as.list(environment())', 'hands out the variables'],
    ['‸x1 <- 1; get(paste0("x", i))', 'computes a name'],
    ['f <- function(‸x) match.call()', 'match.call()'],
    ['f <- function(‸x) x; print(f)', 'The code of f()'],
    ['‸f <- function() stop("a"); tryCatch(f(), error = function(e) print(e))', 'may show a call'],
    ['make <- function() function(‸x) x; made <- make(); made', 'is shown or read'],
    ['f <- function(‸x) x; peek <- function(g) formals(g); peek(f)', 'is shown or read'],
    [
      'f <- function(‸x) x; tryCatch(f(), error = function(e) conditionMessage(e))',
      'about a missing argument',
    ],
    ['‸f <- function() stop("a"); cat(try(f(), silent = TRUE))', 'may show a call'],
    ['‸f <- function() stop("a"); tryCatch(f(), error = print)', 'may show a call'],
    ['‸k <- 1; f <- function() 1; tryCatch(f(k), error = conditionMessage)', 'unused argument'],
    ['f <- function(‸x) x; all <- list(f); print(all)', 'The code of f()'],
    ['‸k1 <- 1; globalenv()[[paste0("k", i)]]', 'computes a name'],
    ['‸k <- 1; f <- function() k; environment(f) <- e', 'gets another environment'],
    ['‸x <- 1; sapply(wanted, get)', 'looks up names'],
    ['within(d, ‸y <- 1)', 'outlives within(d, …)'],
    ['‸x <- 1; source(commandArgs(TRUE)[1])', 'cannot be found'],
    ['‸print.foreign <- function(x) 1', 'may be taken for the method of print()'],
    ['format.a <- function(x, ‸digits) digits', 'Code in packages may pass'],
    ['f <- function(‸x) x + 1L; tryCatch(f(1), warning = print)', 'may show a call'],
    [
      'f <- function(‸k) k; run <- function(g, given) do.call(g, given); run(f, l)',
      'a name that it computes',
    ],
    ['f <- function(‸k) k; code <- quote(f()); code$k <- 1', 'in a quoted call of f()'],
    ['print(chart, panel = function(‸from, to) to)', "print() on line 1 may pass 'from'"],
    ['make <- function() function(‸from, to) to; plot(chart, panel = make())', "may pass 'from'"],
    ['f <- function(‸k) k; lsf.str()', 'The code of f()'],
    ['‸x <- 1; mget("x")', "puts the name 'x' in its result"],
    ['‸g <- function(x) UseMethod("g"); methods(g)', "puts the name 'g' in its result"],
    ['‸x <- ts(cbind(a = 1, b = 2)); x * x', 'Ops.ts() may put'],
    [
      'format.a <- function(‸x) NextMethod(); format.b <- function(x) substitute(x)',
      'NextMethod() on line 1',
    ],
    ['str(structure(function(‸x) 1, class = "k"))', 'is shown or read'],
    ['A <- R6Class("A", list(add = function(‸k) k)); print(A$new())', 'The code of add()'],
    ['‸k <- 1; up <- function() k <<- 2; setRefClass("A", methods = list(up = up))', 'another environment'],
  ])('the whole rename in %s', async (text, reason) => {
    const edit = await open(text).ask('rename', { newName: 'z' });
    expect(Object.values(editsIn(edit))[0].every(({ annotationId }) => annotationId !== undefined)).toBe(
      true,
    );
    expect(edit.changeAnnotations.caveats.description).toContain(reason);
  });

  test('a member of the environment that a file is sourced into', async () => {
    const project = open.project({
      'tools.R': '‸tool <- function() 1',
      'main.R': 'e <- new.env(); sys.source("tools.R", e); e$tool()',
    });
    const edit = await project.ask('rename', { newName: 'z' });
    expect(questionsIn(edit)).toEqual([expect.stringContaining('by sys.source()')]);
  });
});

test.each([
  ['y <- 1\nf <- function(‸x) x + y', 'y', "'y' already means something else on line 2"],
  ['‸x <- 1\nf <- function(y) x + y', 'y', "'y' already means something else on line 2"],
  ['‸f <- function() 1\nsapply(1, "sum")', 'sum', "'sum' already means something else on line 2"],
  ['exists("k"); ‸k <- 1', 'length', 'of the package base would be found'],
  ['f <- function() ‸k <<- 1', 'c', 'of the package base would be found'],
  ['‸k <- 1; with(iris, k)', 'Species', 'would mean a column'],
  ['with(iris, ‸Species)', 'z', 'is a column here'],
  [
    'f <- function(‸a, ...) 1; f(1, wid = 2)',
    'width',
    "the argument 'wid' on line 1 would be matched otherwise",
  ],
  ['f <- function(‸value, valid) 1; f(val = 1)', 'z', 'would be matched otherwise'],
  ['f <- function(x, ‸a) a; sapply(1, f, a = 2)', 'simplify', 'would be matched otherwise'],
  ['‸print.money <- function(x) 1; class(m) <- "money"', 'z', "method of print() for the class 'money'"],
  ['‸f <- function(x) 1; class(m) <- "money"', 'format.money', 'would become the method of format()'],
  ['‸summary <- function(x) UseMethod("summary")', 'z', 'also a generic of a package'],
  ['`a<-` <- function(x, ‸value) x', 'z', "by the name 'value'"],
  ['setMethod("show", "A", function(‸object) 1)', 'z', 'setMethod() requires'],
  ['‸.onLoad <- function(...) 1', 'z', 'a meaning of its own'],
  ['‸f <- function(a, b) 1', '+', "part of R's syntax"],
  ['‸x <- 1\nx + * x', 'z', 'Mend the syntax error on line 2'],
  ['‸mean(1)', 'z', "'mean' is not defined in this project, but in the package base"],
  ['‸x <- 1', ' ', 'cannot be empty'],
])('a rename in %j to %j is refused', async (text, newName, reason) => {
  await expect(open(text).ask('rename', { newName })).rejects.toThrow(reason);
});

/** Runs each program in an empty workspace, up to its first error. */
function outputsOf(texts) {
  const driver = `local({
    for (text in strsplit(paste(readLines("stdin"), collapse = "\\n"), "\\f")[[1]]) {
      rm(list = ls(globalenv(), all.names = TRUE), envir = globalenv())
      tryCatch(for (code in parse(text = text)) eval(code, globalenv()), error = function(e) cat("ERROR"))
      cat("\\f")
    }
  }, new.env(parent = as.environment(2)))`;
  const input = texts.join('\f');
  const { stdout } = spawnSync(process.execPath, ['dist/cli.js', '-e', driver], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return stdout.split('\f');
}

test('after any rename that asks nothing, a program prints what it printed before', async () => {
  const numRuns = Number(process.env.RENAME_RUNS ?? 250);
  const trials = fc.sample(fc.tuple(programs, fc.nat(), fc.constantFrom(...NAMES, 'z', 'z', 'z')), {
    seed: 18,
    numRuns,
  });
  const accepted = [];
  for (const [text, choice, newName] of trials) {
    const places = [...text.matchAll(/[a-z][\w.]*/g)].filter(([word]) => NAMES.includes(word));
    const { index } = places[choice % places.length];
    const file = open(text.slice(0, index) + CURSOR + text.slice(index));
    const edit = await file.ask('rename', { newName }).catch((error) => {
      expect(error.code, text).toBe(-32803);
    });
    if (edit && questionsIn(edit).length === 0) accepted.push({ text, renamed: file.apply(edit) });
    file.close();
  }
  const outputs = outputsOf(accepted.flatMap(({ text, renamed }) => [text, renamed]));
  const runs = accepted
    .map((trial, i) => ({ ...trial, before: outputs[2 * i], after: outputs[2 * i + 1] }))
    .filter(({ text, renamed, before }) => text !== renamed && !before.includes('ERROR'));
  expect(runs.filter(({ before, after }) => before !== after)).toEqual([]);
  expect(runs.length).toBeGreaterThan(numRuns / 5);
});
