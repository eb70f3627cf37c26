// The adapter's messages against the protocol's specification. @vscode/debugprotocol has that as types, so a
// transcript is written out as typed constants and given to the compiler.
import path from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { END, User } from './user';

const PROGRAM = `
  scale <- function(x, by = 2) {
    scaled <- x * by
    c(scaled, abs(by))
  }
  sizes <- list(small = 1:3, table = cars)
  print(scale(sizes$small))
  start <- Sys.time()
  while (Sys.time() - start < 2) for (i in 1:1e4) format(i)
  stop("the end")`;

const capitalised = (word) => word[0].toUpperCase() + word.slice(1);

function typeOf({ type, event, command, success }) {
  if (type === 'event') return `${capitalised(event)}Event`;
  return success ? `${capitalised(command)}Response` : 'ErrorResponse';
}

/** What the compiler finds lacking, unknown or of the wrong type. */
function violations(messages) {
  // VS Code reads this field, which the protocol does not have.
  const withoutExtension = (key, value) => (key === '__vscodeVariableMenuContext' ? undefined : value);
  const text = [
    "import type { DebugProtocol } from '@vscode/debugprotocol';",
    ...messages.map(
      (message) =>
        `(${JSON.stringify(message, withoutExtension)}) satisfies DebugProtocol.${typeOf(message)};`,
    ),
  ].join('\n');
  const file = path.resolve('transcript.ts').replaceAll(path.sep, '/');
  const options = { strict: true, types: [], lib: ['lib.es5.d.ts'], module: ts.ModuleKind.Preserve };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? text : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  return ts
    .getPreEmitDiagnostics(program, program.getSourceFile(file))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

/** Gives a function that gives all that the adapter has sent so far. */
function recordMessages(user) {
  const chunks = [];
  user.adapter.stdout.on('data', (chunk) => chunks.push(chunk));
  const bodies = () =>
    Buffer.concat(chunks)
      .toString()
      .split(/Content-Length: \d+\r\n\r\n/);
  return () =>
    bodies()
      .slice(1)
      .map((body) => JSON.parse(body));
}

async function lookAround(user) {
  const [{ id: frameId, source }] = user.frames;
  const { scope } = await user.variable('by');
  await user.ask('threads');
  await user.ask('breakpointLocations', { source, line: 3 });
  await user.ask('stepInTargets', { frameId });
  await user.ask('completions', { frameId, text: 'sca', column: 4 });
  await user.ask('locations', { locationReference: (await user.variable('scale')).valueLocationReference });
  await user.expand(await user.variable('sizes'));
  await Promise.all([user.hover('x'), user.watch('sizes'), user.watch('absent'), user.type('by')]);
  await user.ask('setVariable', { ...scope, name: 'by', value: '3' });
  await user.ask('setExpression', { frameId, expression: 'scaled', value: '1:2' });
  await user.breakOnData('scaled');
}

async function moveAround(user) {
  for (const command of ['stepBack', 'stepIn', 'next']) await user.press(command);
  await user.press('restartFrame', { frameId: user.frames[0].id });
  await user.ask('setDataBreakpoints', { breakpoints: [] });
  await user.breakAt();
  await user.press('stepOut');
  await user.press('continue');
  await user.ask('exceptionInfo', { threadId: 1 });
  await user.press('reverseContinue');
  await user.ask('cancel');
}

async function restartAndEnd(user) {
  user.save('main.R', 'repeat {}');
  await user.press('next');
  await user.ask('source', user.frames[0].source);
  await user.ask('restart');
  await user.press('pause');
  expect(await user.press('terminate')).toBe(END);
  await user.ask('disconnect');
}

test('each kind of response and event has the shape that the protocol gives it', async () => {
  const user = new User(PROGRAM);
  const sent = recordMessages(user);
  await user.begin({ at: ['c(scaled'] });
  await user.arrive();
  for (const part of [lookAround, moveAround, restartAndEnd]) await part(user);

  const messages = sent();
  expect(violations(messages)).toEqual([]);
  expect(messages.map(({ seq }) => seq)).toEqual(messages.map((_, index) => index + 1));
  const events =
    'initialized stopped continued output invalidated progressStart progressEnd exited terminated';
  expect(messages.map(({ event }) => event)).toEqual(expect.arrayContaining(events.split(' ')));
});

test('a field that is lacking, unknown or of the wrong type is noticed', () => {
  const exited = (body) => ({ seq: 1, type: 'event', event: 'exited', body });
  const bodies = [{ exitCode: 0 }, {}, { exitCode: 0, signal: 9 }, { exitCode: '0' }];
  expect(violations(bodies.map(exited))).toHaveLength(3);
});
