// Lines that the program asks the user for.
import { expect, test } from 'vitest';
import { END, User } from './user';

test('each prompt waits for its own answer, over a pause, a restart and the console', async () => {
  const user = new User('a <- readline("A? ")\nb <- readline("B? ")\ncat("got", a, b)');
  const heard = [];
  user.on('rscope/inputRequest', ({ body }) => heard.push(body.prompt));
  user.on('rscope/inputOver', () => heard.push('over'));
  const leadsToPrompt = (action) => Promise.all([user.waitForEvent('rscope/inputRequest', 60_000), action()]);

  await leadsToPrompt(() => user.begin());
  await user.press('pause');
  expect(await user.refusal('rscope/input', { text: 'late' })).toContain('not waiting');
  await leadsToPrompt(() => user.ask('continue'));
  await leadsToPrompt(() => user.ask('restart'));
  await leadsToPrompt(() => user.ask('evaluate', { expression: 'one', context: 'repl' }));
  await user.ask('rscope/input', { text: 'two' });
  expect(await user.arrive()).toBe(END);
  expect(heard).toEqual(['A? ', 'over', 'A? ', 'over', 'A? ', 'over', 'B? ', 'over']);
  expect(user.output.stdout).toMatch(/got one two$/);
});
