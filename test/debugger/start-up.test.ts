import fs from 'node:fs';
import { expect, test } from 'vitest';
import { withNativeLineEnds } from '../../src/platform/line-ends';
import { END, IDLE, User } from './user';

const PROJECT = {
  'site.R': 'options(OutDec = ",")',
  '.Renviron': 'REGION=north',
  '.Rprofile': `
    cat("ran\\n", file = "log", append = TRUE)
    digits <- 3
    options(digits = digits)`,
  'main.R': `
    print(pi)
    Sys.getenv("REGION")
    sd(1:3)`,
};

async function start(options, files = PROJECT) {
  const user = new User(files, { R_ENVIRON_USER: undefined, R_PROFILE_USER: undefined, R_PROFILE: 'site.R' });
  await user.begin(options);
  await user.arrive();
  return user;
}

test('a breakpoint holds in .Rprofile, and going back reaches it without repeating it', async () => {
  const user = await start({ at: ['options(digits', 'sd(1:3)'] });
  expect(user.here).toBe('options(digits = digits)');
  expect(await user.watch('exists("sd")')).toBe('FALSE');
  expect(await user.press('continue')).toBe('sd(1:3)');
  expect(await user.press('reverseContinue')).toBe('options(digits = digits)');
  expect(await user.watch('exists("sd")')).toBe('FALSE');
  // The site's profile is not the user's code.
  expect(await user.press('reverseContinue')).toContain('cat("ran');
  expect(await user.pressRepeatedly('continue')).toEqual(['options(digits = digits)', 'sd(1:3)', END]);
  expect(user.output.stdout).toBe('[1] 3,14\n[1] "north"\n[1] 1\n');
  expect(fs.readFileSync(user.pathOf('log'), 'utf8')).toBe(withNativeLineEnds('ran\n'));
});

test('the entry is that of the program, and Step Back leaves it for the profile', async () => {
  const user = await start({ stopOnEntry: true });
  expect(user.here).toBe('print(pi)');
  expect(await user.press('stepBack')).toBe('options(digits = digits)');
  expect(await user.watch('exists("sd")')).toBe('FALSE');
  expect(await user.pressRepeatedly('next', 3)).toEqual(['print(pi)', 'Sys.getenv("REGION")', 'sd(1:3)']);
  expect(await user.watch('sd(1:3)')).toBe('1');
  await user.press('reverseContinue');
  expect(await user.press('continue')).toBe(END);
});

test('the attribute vanilla skips the files', async () => {
  const user = await start({ vanilla: true });
  expect(user.output.stdout).toBe('[1] 3.141593\n[1] ""\n[1] 1\n');
});

test('a live session stops at an error in .Rprofile, and outlives it', async () => {
  const files = { '.Rprofile': 'kept <- 1:3\nstop("no")' };
  const user = await start({ program: undefined, interactive: true }, files);
  expect(user.here).toBe('stop("no")');
  expect(await user.press('continue')).toBe(IDLE);
  expect(await user.type('sd(kept)')).toBe('[1] 1');
});
