import { expect } from 'vitest';
import { END, IDLE } from '../debugger/user';
import { debugWithR, testWith } from './with-r';

const LIVE = { program: undefined, interactive: true };

testWith('r')(
  'a live session keeps what GNU R holds through an error, an interrupt and a step back',
  async () => {
    const user = await debugWithR(
      `
    counter <- probe::new_counter(); counter$bump()
    probe::run_text("stop('inside')")
    probe::run_text("cat('begun'); repeat {}")
    counter$bump()`,
      { ...LIVE, filters: {} },
    );
    await user.run('counter <-');
    expect([await user.run('stop('), user.output.stderr]).toEqual([IDLE, expect.stringContaining('inside')]);
    void user.sendLines('repeat');
    await expect.poll(() => user.output.stdout, { timeout: 30_000 }).toContain('begun');
    expect(await user.press('pause')).toBe(IDLE);
    expect(await user.type('invisible(counter$bump())')).toBe('');
    expect([await user.press('stepBack'), await user.press('continue')]).toEqual(['(<console>)', IDLE]);
    expect(await user.type('counter$count')).toBe('[1] 2');
  },
);

testWith('packages')(
  'lines that are sent stop in captured code, and a fix reaches R6 methods and callbacks',
  async () => {
    const user = await debugWithR(
      `
    shift <- function(x) {
      x - 1
    }
    Box <- R6::R6Class("Box", public = list(open = function() "old")); box <- Box$new()
    total <- function() sum(purrr::map_dbl(1:300, shift))
    dplyr::mutate(data.frame(a = 1), b = {
      a * 2
    })`,
      { ...LIVE, at: ['a * 2'] },
    );
    await user.run('shift <-', 'total <-');
    expect([await user.run('dplyr::', '})'), await user.watch('a')]).toEqual(['a * 2', '1']);
    await user.press('continue');
    expect(await user.type('paste(total(), box$open())')).toBe('[1] "44850 old"');
    user.edit('function(x) {\n  x - 1', 'function(x, by = 1) {\n  x + by');
    user.edit('"old"', '"new"');
    await user.reload();
    expect(await user.type('paste(total(), box$open(), Box$new()$open())')).toBe('[1] "45450 new new"');
  },
);

testWith('packages')('a fix of the past reaches code that a package evaluates', async () => {
  const user = await debugWithR(`
    d <- dplyr::tibble(a = 1:3); cat("read ")
    d <- dplyr::mutate(d, b = sapply(a, function(v) v / 0))
    stopifnot(is.finite(d$b))
    cat(d$b)`);
  user.edit('v / 0', 'v * 2');
  expect(await user.rewind()).toMatch(/^d <- dplyr::mutate/);
  expect([await user.press('continue'), user.output.stdout]).toEqual([END, 'read 2 4 6']);
});
