import fc from 'fast-check';
import { expect, test } from 'vitest';
import { debug, END } from './user';

const COMMANDS =
  `stackTrace scopes variables source locations exceptionInfo completions evaluate dataBreakpointInfo
  setVariable setExpression stepInTargets breakpointLocations setBreakpoints setFunctionBreakpoints setDataBreakpoints
  setExceptionBreakpoints cancel launch attach initialize goto rscope/environments rscope/lookup rscope/promises
  rscope/forcePromise rscope/whereForced rscope/openTable rscope/tablePage rscope/closeTable rscope/input`.split(
    /\s+/,
  );

const KEYS =
  `frameId variablesReference name value expression context text column line start count filter source
  breakpoints filters filterOptions levels tableId promiseId environment sourceReference`.split(/\s+/);

const anything = fc.constantFrom(
  null,
  true,
  -1,
  0,
  1,
  2,
  1.5,
  1e99,
  '',
  'x',
  [],
  [null],
  [{}],
  {},
  { path: 1 },
);
const request = fc.record({
  command: fc.constantFrom(...COMMANDS),
  args: fc.dictionary(fc.constantFrom(...KEYS), anything, { minKeys: 12 }),
});

test('every request is answered, whatever its arguments, and the program still ends well', async () => {
  const user = await debug('kept <- 1:3\ncat(kept)', { at: ['cat('] });
  for (const { command, args } of fc.sample(request, { seed: 7, numRuns: 1500 })) {
    const answer = await user.send(command, args).catch((error) => error);
    expect(answer.message ?? '', `${command} ${JSON.stringify(args)}`).not.toMatch(/\n\s+at /);
  }
  expect([await user.press('continue'), user.output.stdout]).toEqual([END, '1 2 3']);
});
