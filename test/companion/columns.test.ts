// Long vectors stay in the companion until they are read, and a debugger has them as they were.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { recordedOutput } from '../../scripts/r-scripts/recordings';
import { User } from '../debugger/user';
import { run, testWith, WITH_R } from './with-r';

async function debug(script, options = {}) {
  const user = new User(script, { R_LIBS: WITH_R.R_LIBS });
  await user.begin({ r: WITH_R.RSCOPE_R, ...options });
  await user.arrive();
  return user;
}

testWith('r')('only the column that is read crosses, and no file is left', () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const code = `
    crossed <- function() length(Sys.glob(file.path(Sys.getenv("TMPDIR"), "rscope-columns-*", "*")))
    table <- probe::run_text("data.frame(a = seq_len(20000) / 2, b = 'x')")
    longer <- probe::twice(table)
    cat(nrow(table), length(longer$b), crossed(), "")
    cat(sum(longer$a), max(table$a), crossed())`;
  const { stdout, stderr } = run(code, { variables: { TMPDIR: folder, TEMP: folder } });
  expect(stdout, stderr).toBe('20000 20000 0 100005000 10000 1');
  expect(fs.readdirSync(folder)).toEqual([]);
});

testWith('r')('with no debugger, a crash takes only what had not been read, and says so', () => {
  const { stdout, stderr } = run(`
    table <- probe::run_text("list(read = seq_len(20000) / 2, unread = seq_len(20000) / 4)")
    first <- table$read[1]
    try(probe::run(quit(status = 3)))
    cat(max(table$read), tryCatch(max(table$unread), error = conditionMessage))`);
  expect(stdout, stderr).toBe('10000 this object was lost when GNU R, which runs the packages, ended');
});

testWith('r')('under the debugger, a crash takes nothing', async () => {
  const user = await debug(`
    table <- probe::run_text("list(numbers = seq_len(20000) / 2, texts = rep(c('a', 'b'), 10000))")
    probe::run(quit(status = 3))
  `);
  expect(user.stop.text).toContain('has ended');
  expect(await user.watch('max(table$numbers) + sum(table$texts == "b")')).toBe('20000');
});

testWith('packages')('the debugger follows changes in place as a plain run does', async () => {
  const script = 'test/companion/packages/in-place.R';
  const user = await debug(fs.readFileSync(script, 'utf8'));
  expect(user.output.stdout, user.output.stderr).toBe(recordedOutput(script));
});

testWith('packages')('going back shows a table as it was, whatever has been looked at', async () => {
  const user = await debug(
    `
    library(data.table)
    table <- data.table(x = rep(1, 20000))
    set(table, 1L, "x", 11)
    table[, x := x * 2]
    set(table, 2L, "x", 0)
    print(sum(table$x))
  `,
    { at: ['table[, x', 'print('] },
  );
  const total = () => user.watch('sum(.subset2(table, "x"))');
  expect(await total()).toBe('20010');
  await user.press('continue');
  const totals = [await total()];
  for (let i = 0; i < 3; i++) {
    await user.press('stepBack');
    totals.push(await total());
  }
  expect(totals).toEqual(['40018', '40020', '20010', '20000']);
  await user.pressRepeatedly('continue');
  expect(user.output.stdout).toBe('[1] 40018\n');
});
