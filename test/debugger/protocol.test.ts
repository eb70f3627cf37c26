// What the Debug Adapter Protocol promises to any client, beyond the shapes of its messages.
import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { debugDocument } from '../documents/debug-document';
import { debug, END, goLive, IDLE } from './user';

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

  test('ends the search for an origin by its progress, and so does terminate', async () => {
    const program = `f <- function() {\non.exit(cat("exit"))\n${LONG_PAST}\n}\nf()`;
    const user = await debug(program, { at: ['"here"'] });
    const search = async (end) => {
      const refusal = user.refusal('rscope/origin', { expression: 't', frameId: user.frames[0].id });
      const [{ body }] = await once(user, 'progressStart');
      await end(body.progressId);
      return refusal;
    };
    expect(await search((progressId) => user.ask('cancel', { progressId }))).toBe('cancelled');
    await search(() => user.ask('terminate'));
    expect([await user.arrive(), user.output.stdout]).toEqual([END, 'exit']);
  });
});

describe('variables', () => {
  const stopAfter = (code) => debug(`${code}\n"here"`, { at: ['"here"'] });

  test('with no count, gives all that there are', async () => {
    const user = await stopAfter('v <- structure(1:25000, unit = "cm")');
    const v = await user.variable('v');
    for (const paging of [{}, { count: 0 }]) {
      const names = (await user.expand(v, paging)).map(({ name }) => name);
      expect([names.length, ...names.slice(-2)]).toEqual([25_001, '[25000]', 'attr(,"unit")']);
    }
    expect(await user.expand(v, { start: 10_000, filter: 'indexed' })).toHaveLength(15_000);
  });

  test('gives all the arguments in ... too', async () => {
    const user = await debug('f <- function(...) {\n"here"\n}\ndo.call(f, as.list(1:12000))', {
      at: ['"here"'],
    });
    expect((await user.expand(await user.variable('...'))).at(-1)).toMatchObject({
      name: '..12000',
      value: '12000',
    });
  });

  test('says so if there are too many to send', async () => {
    const user = await stopAfter('v <- 1:1e9');
    const { variablesReference } = await user.variable('v');
    for (const paging of [{}, { count: 1e9 }])
      expect(await user.refusal('variables', { variablesReference, ...paging })).toMatch(
        /^1,000,000,000 variables are too many/,
      );
  });

  test('a variable can be set without having been listed', async () => {
    const user = await stopAfter('e <- list2env(setNames(as.list(1:12000), sprintf("k%05d", 1:12000)))');
    const { variablesReference } = await user.variable('e');
    await user.ask('setVariable', { variablesReference, name: 'k12000', value: '0' });
    expect(await user.watch('e$k12000')).toBe('0');
  });
});

describe('source', () => {
  test('is answered while the program runs, by reference or by path', async () => {
    const user = await debug('eval(parse(text = "browser()"))\nrepeat {}');
    const { sourceReference } = user.frames[0].source;
    await user.ask('continue', { threadId: 1 });
    const content = async (args) => (await user.ask('source', args)).content;
    expect(await content({ sourceReference })).toBe('browser()\n');
    expect(await content({ source: { path: user.pathOf('main.R') }, sourceReference: 0 })).toMatch(
      /repeat {}$/,
    );
    expect(await user.refusal('source', { source: { path: user.pathOf('absent.R') } })).toMatch(
      /Cannot read .*absent/,
    );
  });
});

describe('a breakpoint in a file that does not exist yet', () => {
  const MAKE = 'writeLines(c("# made", "", "  1 + 1", "# over"), "made.R")';

  async function pendingAt(program, lines) {
    const user = await debug(program, { stopOnEntry: true });
    const source = { path: user.pathOf('made.R') };
    const changes = [];
    user.on('breakpoint', ({ body }) => changes.push(body));
    const { breakpoints } = await user.ask('setBreakpoints', {
      source,
      breakpoints: lines.map((line) => ({ line })),
    });
    return { user, source, breakpoints, changes };
  }

  test('is pending, and gets one event with its verdict when the file loads', async () => {
    const { user, source, breakpoints, changes } = await pendingAt(
      `${MAKE}\nfor (i in 1:2) source("made.R")`,
      [1, 4],
    );
    expect(breakpoints).toMatchObject(Array(2).fill({ verified: false, reason: 'pending' }));
    await user.press('continue');
    const verdicts = [
      {
        reason: 'changed',
        breakpoint: { id: breakpoints[0].id, verified: true, source, line: 3, column: 3 },
      },
      { reason: 'changed', breakpoint: { id: breakpoints[1].id, verified: false, reason: 'failed' } },
    ];
    expect([user.stop.hitBreakpointIds, changes]).toMatchObject([[breakpoints[0].id], verdicts]);
    await user.pressRepeatedly('continue');
    expect(changes).toHaveLength(2);
  });

  test('is verified if the file has been loaded and removed', async () => {
    const user = await debug(
      'writeLines("f <- function() 1", "made.R"); source("made.R"); unlink("made.R")\nf()',
      { at: ['f()'] },
    );
    const source = { path: user.pathOf('made.R') };
    const [[{ body }]] = await Promise.all([
      once(user, 'breakpoint'),
      user.ask('setBreakpoints', { source, breakpoints: [{ line: 1, column: 17 }] }),
      user.ask('continue', { threadId: 1 }),
    ]);
    expect(body.breakpoint).toMatchObject({ verified: true, line: 1, column: 17 });
  });
});

describe('a breakpoint in a source with a sourceReference holds', () => {
  /** Sets one by the reference alone, as a client may. Gives the line to which it was bound. */
  async function breakByReference(user, line) {
    const { sourceReference } = user.frames[0].source;
    const { breakpoints } = await user.ask('setBreakpoints', {
      source: { sourceReference },
      breakpoints: [{ line }],
    });
    expect(breakpoints).toMatchObject([{ verified: true }]);
    return breakpoints[0].line;
  }

  test.for([
    ['the library', 'debugonce(median.default)\nmedian(7)\nmedian(8)', 'median.default(8)'],
    ['parsed text', 'f <- eval(parse(text = "function(x) {\\nx\\n}"))\ndebugonce(f)\nf(7)\nf(8)', 'f(8)'],
    [
      'deparsed text',
      'f <- unserialize(serialize(function(x) { x }, NULL))\ndebugonce(f)\nf(7)\nf(8)',
      'f(8)',
    ],
  ])('in %s', async ([, program, call]) => {
    const user = await debug(program);
    const line = await breakByReference(user, user.frames[0].line);
    await user.press('continue');
    expect([user.stop?.reason, user.stack[0], user.frames[0]?.line]).toEqual(['breakpoint', call, line]);
  });

  test('in code that was typed', async () => {
    const user = await goLive('');
    await user.type('f <- function(x) {\n  x\n}; debugonce(f)');
    await user.type('f(7)');
    await user.arrive();
    await breakByReference(user, 2);
    expect(await user.press('continue')).toBe(IDLE);
    await user.type('f(8)');
    await user.arrive();
    expect([user.stop.reason, user.stack[0]]).toEqual(['breakpoint', 'f(8)']);
  });

  test('in the running text of a document that has been edited', async () => {
    const report = 'It is a report.\n```{r}\n"a"\n"b"\n```\nSo is this.\n```{r}\n"c"\n```\n';
    const user = await debugDocument({ 'report.Rmd': report }, { at: ['"a"'] });
    user.save('report.Rmd', `New.\n${report}`);
    await user.press('next');
    expect(await breakByReference(user, 6)).toBe(8);
    expect(await user.press('continue')).toBe('"c"');
  });
});
