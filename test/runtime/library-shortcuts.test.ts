// Each shortcut in the library must give what the general code in R gives without it.
import { afterAll, expect, test } from 'vitest';
import { runScript } from '../../src/runtime/eval/top-level/script';
import { LibraryStore } from '../../src/runtime/host/library-store';
import { NodeHost } from '../../src/runtime/host/node-host';
import { startSession } from '../../src/runtime/session';
import { Source } from '../../src/runtime/values';

let output = '';
const console = { write: (_stream, text) => (output += text), readLine: () => null };
const host = new NodeHost({ cwd: '.', env: {}, console });
const library = new LibraryStore('dist/library');
afterAll(() => host.dispose());

const FRAME_CODES = [
  'data.frame(n = 1:3, x = c(1.5, NA, 3), s = c("a", NA, "c"), l = c(TRUE, NA, FALSE))',
  'data.frame(n = 4:6, x = 0, s = "z", l = 1i)[3:1, ]',
  'data.frame(n = 1:3, x = factor(c("u", "v", "u")), s = I(list(1, 2, 3)), row.names = c("p", "q", "r"))',
  'structure(list(n = 3:1, x = 1:3), note = 1, class = c("mine", "data.frame"), row.names = 1:3)',
  'data.frame(n = integer(), x = numeric())',
  'data.frame(n = .Date(1:3 + 0), x = gl(2, 1, 3), s = .POSIXct(1:3, "UTC"), l = ordered(3:1))',
  'data.frame(n = 7L, x = 1, s = "one", l = NA)',
];
const FRAMES = FRAME_CODES.map((_code, i) => `frames[[${i + 1}]]`);
const ROWS = ['2', '2.9', '1:3', 'c(3, 1)', 'c(1, 1)', 'c(TRUE, FALSE, TRUE)', 'logical(3)', '4', '-1', 'NA'];
const COLUMNS = ['"x"', '1', '3.5', '"new"', 'TRUE', '1:2'];
const VALUES = ['7L', '0.5', '"t"', 'NA', '3:1', '1:2', 'c(k = 1)', 'list(1L, "b", 2, NA)', 'list(1, 1:2)'];
const SINGLE_ROWS = [
  '4:1',
  'list(1, "b", 2, NA)',
  'list(n = 0L, x = "u")',
  'list(x = 1, n = 2)',
  'list(1, 1:2)',
];
const VECTORS = [
  'c(2, NA, NaN, 2)',
  'c("b", "NaN", NA, "A")',
  'c(0.3, 0.1 + 0.2)',
  'TRUE',
  '4:1',
  'double()',
  'c(p = "b", q = "a", r = "b")',
  'c(1L, NA, NA, 1L)',
];

const SAMPLES = [...VECTORS, 'sin(1:99)', 'c(a = 3L, b = 1L, 9L)', 'diag(4)', 'c(-Inf, Inf)', '.Date(1:4)'];
const NUMBERS = ['2', '0', '2:3', 'c(-0, NA)', 'c(a = 1, b = 2)', '1:3 / 2', 'double()'];
const MATRICES = [
  'matrix(c(1, 5, 3, 3), 2)',
  'matrix(c(1:5, NA) / 2, 2)',
  'matrix(1:6, 3)',
  'matrix(c(1, 2, 2, 4), 2, dimnames = list(1:2, 1:2))',
  'matrix(0, 2, 0)',
];
const COUNTS = ['0', '1L', '3', '9', '-1', '-9', '1.5', 'NA', 'Inf', '1:2'];
const OBJECTS = ['factor(c("u", NA, "v", "u"))', 'ordered(1)', '.Date(1:4)', '.POSIXct(0, "UTC")', 'I(1:4)'];
const COLUMN_CODES = [...VECTORS, ...OBJECTS];

/** `template` with each `?` replaced by each choice from the next list. */
const combinations = (template, ...lists) =>
  lists.reduce(
    (codes, choices) => codes.flatMap((code) => choices.map((choice) => code.replace('?', choice))),
    [template],
  );

const CASES = {
  '.quickCells': combinations('?[?, ?]', FRAMES, ROWS, COLUMNS),
  '.quickRows': combinations('?[?, ?, drop = FALSE]', FRAMES, ROWS, ['', '"x"', '2:1']),
  '.quickWholeRows': combinations('?[?, ]', FRAMES, ROWS),
  '.quickSetColumn': combinations('`[[<-`(?, ?, value = ?)', FRAMES, COLUMNS, [
    ...VALUES,
    'gl(3, 1)',
    '.Date(1)',
  ]),
  '.quickSetColumns': combinations(
    '`[<-`(?, ?, value = ?)',
    FRAMES,
    ['"x"', 'c("new", "n")', 'c("x", "x")', 'c("n", "")', 'c(NA, "n")'],
    ['list(0)', 'list(a = 3:1, b = factor("u"))', 'list(1, NULL)', 'list(1:2, 1)'],
  ),
  '.quickChoice': combinations(
    '(function(how = ?) match.arg(how))(?)',
    ['c("ab", "abc")', 'c(p = "ab", q = "c")', 'c("", "ab")', 'c("ab", NA)', '"ab"', 'letters'],
    ['', '"ab"', '"a"', '""', 'NULL', 'NA_character_', 'c(k = "abc")', 'c("abc", "ab")', '1'],
  ),
  '.quickSetCells': [
    ...combinations('`[<-`(?, ?, ?, value = ?)', FRAMES, ['2', '3:1', '4'], ['', '"x"'], VALUES),
    ...combinations('`[<-`(frames[[1]], ?, ?, value = 0.5)', ROWS, COLUMNS),
    ...combinations('`[<-`(frames[[7]], 2, ?, value = ?)', ['', '2'], VALUES),
  ],
  '.quickFrame': [
    ...combinations('data.frame(a = ?, ? ?)', COLUMN_CODES, ['', 'a =', '`b c` ='], COLUMN_CODES),
    ...combinations('cbind(? ?, ?)', ['', 'k ='], FRAMES, ['pi', 'n = 1:3', ...FRAMES]),
    ...combinations('data.frame(pi, T, fix.empty.names = ?)', ['TRUE', 'FALSE']),
  ],
  '.quickStack': [
    ...combinations('rbind(?, ?, ?)', ['NULL', 'data.frame()', ...FRAMES], FRAMES, [
      'NULL',
      `k = ${FRAMES[0]}`,
    ]),
    ...combinations('rbind(?, ? ?)', FRAMES, ['', 'k ='], SINGLE_ROWS),
    ...combinations('rbind(a = ?, a = ?, make.row.names = ?)', FRAMES, FRAMES, ['TRUE', 'FALSE']),
  ],
  '.quickTable': [
    ...combinations('table(? ?)', ['', 'k =', 'useNA = "always",'], [...COLUMN_CODES, 'pi', ...FRAMES]),
    ...combinations('table(?, k = ?)', COLUMN_CODES, COLUMN_CODES),
  ],
  '.quickDiagonal': combinations('diag(? ?)', [...MATRICES, ...NUMBERS], ['', ', 3', ', 2.5', ', NULL']),
  '.quickSetDiagonal': combinations('`diag<-`(?, ?)', MATRICES, [...NUMBERS, 'factor(1:2)']),
  '.quickDeterminant': combinations('det(?)', MATRICES),
  '.quickOuter': [
    ...combinations('1 / outer(?, ?, ?)', NUMBERS, NUMBERS, ['"*"', '`*`', '"-"', '`/`', '"^"']),
    'local({ `+` <- pmax; outer(pi, 1:4, "+") })',
  ],
  '.quickSpread': combinations('sweep(?, ?, ?, c)', MATRICES, ['1', '2', '-1'], NUMBERS.slice(2)),
  '.quickColumns': combinations('apply(?, ?, ?)', MATRICES, ['1', '2'], ['max', 'rev', 'is.na', 'unique']),
  '.quickMedian': combinations('median(?, ?)', SAMPLES, ['TRUE', 'FALSE']),
  '.quickQuantiles': [
    ...combinations('quantile(?, ?, TRUE)', SAMPLES, ['0:4 / 4', 'c(a = 0.975, 0.07)', '1 / 3', '2', 'NA']),
    ...combinations('quantile(?, names = ?)', SAMPLES, ['TRUE', 'FALSE']),
  ],
  '.quickRunEnds': combinations('rle(?)', VECTORS),
  '.quickEnd': combinations(
    '?(?, ?)',
    ['head', 'tail'],
    [...COLUMN_CODES, 'list(1, b = 2)', 'diag(3)'],
    COUNTS,
  ),
  '.quickFactor': combinations('factor(?, exclude = ?)', VECTORS, ['NA', 'NULL', 'c(NA, NaN)', '2', '"b"']),
};

/** What each piece of code gives, while `shortcut` is replaced by the R function `replacement`. */
function outcomes(codes, shortcut, replacement) {
  const r = startSession({ host, library, commandArgs: [], interactive: false });
  const run = (code) => {
    output = '';
    runScript(r, new Source(code));
    return output;
  };
  const homes = [r.baseNamespace, r.get(r.namespaces, 'utils'), r.get(r.namespaces, 'stats')];
  const home = homes.find((namespace) => namespace.has(shortcut));
  r.globalEnv.define('shortcut', r.get(home, shortcut));
  run(`frames <- list(${FRAME_CODES.join()}); hits <- 0; replacement <- ${replacement}`);
  home.setBindingLocked(shortcut, false);
  home.define(shortcut, r.get(r.globalEnv, 'replacement'));
  const results = codes.map((code) => code + run(`dput(tryCatch(${code}, condition = conditionMessage))`));
  return { results, hits: Number(run('cat(hits)')) };
}

const COUNTING = 'function(...) { result <- shortcut(...); hits <<- hits + !is.null(result); result }';

test.each(Object.entries(CASES))('%s changes no result', (shortcut, codes) => {
  const quick = outcomes(codes, shortcut, COUNTING);
  expect(quick.results).toEqual(outcomes(codes, shortcut, 'function(...) NULL').results);
  expect(quick.hits).toBeGreaterThan(0);
});
