import fs from 'node:fs';
import { expect } from 'vitest';
import { recordedOutput } from '../../scripts/r-scripts/recordings';
import { END, User } from '../debugger/user';
import { debugWithR, testWith, WITH_R } from './with-r';

testWith('packages')(
  'an analysis stops in with() and in a function that dplyr calls, and prints as R does',
  async () => {
    const script = fs.readFileSync('test/companion/packages/analysis.R', 'utf8');
    const user = await debugWithR(script, { at: ['gap <- ', 'weighted.mean('] });
    expect(user.here).toMatch(/^gap <- /);
    await user.press('next');
    expect(await user.watch('length(x)')).toMatch(/^13L?$/);
    await user.breakAt('weighted.mean(');
    expect(await user.press('continue')).toMatch(/^weighted.mean/);
    expect((await user.scopeNames())[0]).toMatch(/^Data/);
    expect(await user.valueOf('litres')).toMatch(/1:32/);
    expect(await user.press('continue')).toBe(END);
    expect(user.output.stdout).toBe(recordedOutput('test/companion/packages/analysis.R'));
  },
);

const CALLING_BACK = `
  library(probe)
  counter <- new_counter()
  scale <- function(x) {
    doubled <- x * 2
    doubled + counter$bump()
  }
  first <- apply_to(scale, runif(1) * 0 + 10)
  run(cat("effect\\n", file = "log.txt", append = TRUE))
  second <- run(scale(first))
  print(second)
`;

testWith('r')('a function that a package calls stops and steps, under the call of the package', async () => {
  const user = await debugWithR(CALLING_BACK, { at: ['doubled <- '] });
  expect(user.stack).toEqual(['f(...) [scale]', expect.stringMatching(/^apply_to\(/), 'top level']);
  expect(user.codeAt(user.frames[2])).toBe('apply_to(scale, runif(1) * 0 + 10)');
  expect(await user.press('next')).toBe('doubled + counter$bump()');
  expect(await user.valueOf('doubled')).toBe('20');
});

testWith('r')('a pipe into packages stops at each stage, the first too', async () => {
  const user = await debugWithR(
    `
      start <- c(1, 2)
      start |>
        probe::twice() |>
        probe::pass()
    `,
    { at: ['start |>'] },
  );
  expect([await user.press('next'), await user.watch('length(.)')]).toEqual(['probe::twice()', '2']);
  expect([await user.press('next'), await user.watch('length(.)')]).toEqual(['probe::pass()', '4']);
});

testWith('r')('looking asks nothing of a package, and the console may', async () => {
  const user = await debugWithR(CALLING_BACK, { at: ['print(second)'] });
  expect(await user.watch('counter$bump()')).toMatch(/only the Debug Console/);
  expect(await user.watch('loess')).toMatch(/function/);
  await user.expand(await user.variable('counter'));
  expect(await user.type('print(counter$bump())')).toBe('');
  await user.press('continue');
  expect(user.output.stdout).toBe('[1] 3\n[1] 44\n');
});

testWith('r')(
  "going back repeats none of a package's effects, and the program then goes on with it",
  async () => {
    const user = await debugWithR(`${CALLING_BACK}  print(counter$count)\n`, {
      at: ['doubled <- ', 'print(second)'],
    });
    await user.pressRepeatedly('continue', 2);
    expect(await user.pressRepeatedly('reverseContinue', 2)).toEqual([
      'doubled <- x * 2',
      'doubled <- x * 2',
    ]);
    await user.pressRepeatedly('continue');
    expect(user.output.stdout).toBe('[1] 44\n[1] 2\n');
    expect(fs.readFileSync(user.pathOf('log.txt'), 'utf8')).toBe('effect\n');
  },
);

testWith('r')(
  "an error in a package stops at the user's call, and a crash with the variables whole",
  async () => {
    const user = await debugWithR(`
    kept <- probe::pass(c(1, 2, 3))
    options(error = function() NULL)
    probe::fail("refused")
    probe::run(quit(status = 3))
  `);
    expect([user.here, user.stop.text]).toEqual([
      'probe::fail("refused")',
      expect.stringContaining('refused'),
    ]);
    expect(await user.press('continue')).toBe('probe::run(quit(status = 3))');
    expect(user.stop.text).toContain('has ended: it quit with status 3');
    expect(await user.watch('sum(kept)')).toBe('6');
  },
);

testWith('packages')("an error of the real rlang's stops with its message", async () => {
  const user = await debugWithR('dplyr::select(cars, nope)\ndplyr::mutate(cars, z = absent)', {
    interactive: true,
  });
  expect(user.stop.text).toMatch(/`nope` doesn't exist/);
  await user.press('continue');
  await user.run('dplyr::mutate');
  expect(user.stop.text).toMatch(/`z = absent`[^]*object 'absent' not found/);
});

testWith('r')('the launch attribute "none" wins over the variable', async () => {
  const user = new User('loess(dist ~ speed, cars)', WITH_R);
  await user.begin({ r: 'none', filters: {} });
  await user.arrive();
  expect(user.output.stderr).toMatch(/'loess' is not supported by rscope without GNU R/);
});
