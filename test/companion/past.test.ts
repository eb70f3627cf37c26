// The console in the past, where the program's GNU R cannot follow.
import fs from 'node:fs';
import { expect } from 'vitest';
import { END, User } from '../debugger/user';
import { testWith, WITH_R } from './with-r';

/** Runs to the last statement, and goes back to `step <- `. */
async function inThePast(script) {
  const user = new User(script, { R_LIBS: WITH_R.R_LIBS });
  await user.begin({ r: WITH_R.RSCOPE_R, at: ['step <- ', 'print('] });
  await user.arrive();
  await user.press('continue');
  await user.press('reverseContinue');
  user.log = () => fs.readFileSync(user.pathOf('log.txt'), 'utf8');
  return user;
}

const COUNTING = `
  counter <- probe::new_counter()
  price <- probe::money(2)
  probe::run_text('cat("said\\\\n"); cat("effect\\\\n", file = "log.txt", append = TRUE)')
  counter$bump()
  halves <- probe::run_text("seq_len(20000) / 2")
  times <- 3
  step <- 1
  for (i in seq_len(times)) counter$bump()
  print(counter$count)`;

testWith('r')('a change in the past is followed by a new R, of which the user is told first', async () => {
  const user = await inThePast(COUNTING);
  await user.type('times <- 10');
  expect([user.output.console, user.log()]).toEqual([expect.stringMatching(/will repeat/), 'effect\n']);
  await user.pressRepeatedly('continue');
  expect([user.output.stdout, user.log()]).toEqual(['said\n[1] 11\n', 'effect\neffect\n']);
});

testWith('r')('a look in the past keeps the future, and repeats nothing', async () => {
  const user = await inThePast(COUNTING);
  expect(await user.type('price')).toBe('$2.00 ');
  expect(await user.type('counter$bump()')).toMatch(/only the program's own GNU R/);
  expect(user.output.console).toMatch(/ran in a second GNU R/);
  await user.press('continue');
  expect(await user.type('counter$count')).toBe('[1] 4');
  expect(await user.press('continue')).toBe(END);
  expect(user.output.console).not.toMatch(/starts a new future/);
  expect([user.output.stdout, user.log()]).toEqual(['said\n[1] 4\n', 'effect\n']);
});

testWith('r').for([2000, 20000])(
  'a new R that gets %i other results is an error, and no false result',
  async (count) => {
    const user = await inThePast(`
    drawn <- probe::run_text("stats::runif(${count})")
    step <- 1
    total <- probe::apply_to(sum, drawn)
    print(total)`);
    await user.type('unused <- 0');
    await user.press('continue');
    expect([user.here, user.stop.text]).toEqual([
      expect.stringMatching(/^probe::apply_to/),
      expect.stringMatching(/got other results.*set\.seed/),
    ]);
  },
);
