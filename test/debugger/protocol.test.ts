// What the Debug Adapter Protocol promises to any client, beyond the shapes of its messages.
import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { debug, END, goLive } from './user';

const UNTIL_DONE = 'while (!file.exists("done")) Sys.sleep(0.01)';

describe('cancel', () => {
  const LONG_PAST = 't <- Sys.time()\nwhile (Sys.time() - t < 2) for (i in 1:1e5) format(i)\n"here"';

  test.for([{ progressId: 'long over' }, { requestId: 1 }, {}])(
    '%j interrupts no other work',
    async (args) => {
      const user = await goLive('');
      const result = user.type(`cat("begun"); ${UNTIL_DONE}; 1`);
      await user.printed('begun');
      await user.ask('cancel', args);
      user.save('done', '');
      expect(await result).toBe('[1] 1');
    },
  );

  test('takes a progress along with a request, and each progress has an id of its own and an end', async () => {
    const user = await debug(LONG_PAST, { at: ['"here"'] });
    const ended = [];
    user.on('progressEnd', ({ body }) => ended.push(body.progressId));
    const goBack = async () => {
      const [[{ body }]] = await Promise.all([once(user, 'progressStart'), user.ask('reverseContinue')]);
      return body.progressId;
    };
    const cancelled = await goBack();
    await user.ask('cancel', { requestId: 1, progressId: cancelled });
    expect(await user.arrive()).toBe('"here"');

    const cutShort = await goBack();
    await user.ask('terminate');
    expect(await user.arrive()).toBe(END);
    expect(cutShort).not.toBe(cancelled);
    expect(ended).toEqual([cancelled, cutShort]);
  });
});
