// The requests of the table viewer.
import { expect, test } from 'vitest';
import { debug } from './user';

const WHOLE = { firstRow: 0, rowCount: 9, firstColumn: 0, columnCount: 50 };

async function open(user, name) {
  const { scope } = await user.variable(name);
  return user.ask('rscope/openTable', { ...scope, name });
}

test('a table is paged and sorted', async () => {
  const user = await debug('d <- data.frame(n = c(2, NA, 9), s = c("b", "a", NA))\n"here"', {
    at: ['"here"'],
  });
  const { tableId } = await open(user, 'd');
  const page = { tableId, ...WHOLE, rowCount: 2, sort: { column: 0, descending: true } };
  expect((await user.ask('rscope/tablePage', page)).rows).toEqual([
    { name: '3', cells: ['9', null] },
    { name: '1', cells: ['2', 'b'] },
  ]);
});

test('each kind of column shows all that it holds, and none of its methods runs', async () => {
  const user = await debug(
    `
    d <- data.frame(id = c(20240000001, 2^53 + 2), round = c(1e5, 1e-20), share = c(1234567.891, 0.1 + 0.2))
    d$wait <- as.difftime(c(1.5, NA), units = "hours")
    d$day <- as.Date(c("1969-12-31", NA))
    d$at <- as.POSIXct("2024-07-01 12:00:00", tz = "Europe/Oslo") + c(0, 0.25)
    d$fields <- strptime(c("2024-02-29 23:59:01", NA), "%Y-%m-%d %H:%M:%S", tz = "Asia/Tokyo")
    d$kind <- factor(c("z", "a"), levels = c("z", "a"))
    bytes <- as.raw(c(1, 0, 0, 0, 0, 0, 32, 0, rep(255, 8)))
    d$big <- structure(readBin(bytes, "double", 2, endian = "little"), class = "integer64")
    d$items <- I(list(20240000001, c("a", NA)))
    d$m <- matrix(1:4, 2)
    d$z <- matrix(c(-1, 1))
    d$inner <- data.frame(p = c(TRUE, NA))
    format.difftime <- format.integer64 <- as.character.Date <- function(...) stop("was run")
    "here"`,
    { at: ['"here"'] },
  );
  const { tableId, columns } = await open(user, 'd');
  const { rows } = await user.ask('rscope/tablePage', { tableId, ...WHOLE });
  const heading = ({ name, type, note = '' }) => `${name} ${type} ${note}`.trim();
  expect(columns.map((column, j) => [heading(column), ...rows.map(({ cells }) => cells[j])])).toEqual([
    ['id num', '20240000001', '9007199254740994'],
    ['round num', '100000', '1e-20'],
    ['share num', '1234567.891', '0.3'],
    ['wait difftime', '1.5 hours', null],
    ['day Date', '1969-12-31', null],
    ['at POSIXct Europe/Oslo', '2024-07-01 12:00:00', '2024-07-01 12:00:00.25'],
    ['fields POSIXlt Asia/Tokyo', '2024-02-29 23:59:01', null],
    ['kind Factor', 'z', 'a'],
    ['big integer64', '9007199254740993', '-1'],
    ['items list', '20240000001', 'chr [1:2] "a" NA'],
    ['m.1 int', '1', '2'],
    ['m.2 int', '3', '4'],
    ['z num', '-1', '1'],
    ['inner.p logi', 'TRUE', null],
  ]);
  const sort = { column: columns.findIndex(({ name }) => name === 'big'), descending: false };
  expect((await user.ask('rscope/tablePage', { tableId, ...WHOLE, sort })).rows[0].name).toBe('2');
});

test('a table from before a Restart is gone, and never taken for a later one', async () => {
  const user = await debug('a <- cars\nb <- women\n"here"', { at: ['"here"'] });
  const old = await open(user, 'a');
  await user.press('restart');
  const { tableId } = await open(user, 'b');
  expect(await user.refusal('rscope/tablePage', { tableId: old.tableId, ...WHOLE })).toContain('Restart');
  await user.ask('rscope/closeTable', old);
  expect((await user.ask('rscope/tablePage', { tableId, ...WHOLE })).rows[0].cells).toEqual(['58', '115']);
});
