import * as vscode from 'vscode';
import { command, until } from './editor';

/** The messages of the latest session's adapter. */
let messages = [];

vscode.debug.registerDebugAdapterTrackerFactory('rscope', {
  createDebugAdapterTracker() {
    const ofThisSession = (messages = []);
    return { onDidSendMessage: (message) => ofThisSession.push(message) };
  },
});

const events = (name) => messages.filter(({ event }) => event === name);
const ask = (request, args) => vscode.debug.activeDebugSession!.customRequest(request, args);

/** Starts a program with `start`, and returns what it has printed when it ends. */
export async function outputOf(start) {
  messages = [];
  await start();
  await until('the program to end', () => events('terminated').length > 0);
  const printed = events('output').filter(({ body }) => body.category === 'stdout');
  return printed.map(({ body }) => body.output).join('');
}

/** Runs one of the workbench's debug commands, and describes the stop that follows. */
export async function stopAfter(action) {
  const seen = new Set(messages);
  await (typeof action === 'string' ? command(`workbench.action.debug.${action}`) : action());
  const { body } = await until('a stop', () => events('stopped').find((event) => !seen.has(event)));
  await until('a frame to be selected', () => vscode.debug.activeStackItem instanceof vscode.DebugStackFrame);
  const [frame] = (await ask('stackTrace', { threadId: body.threadId })).stackFrames;
  const { scopes } = await ask('scopes', { frameId: frame.id });
  const { variables } = await ask('variables', { variablesReference: scopes[0].variablesReference });
  // A remote workbench turns the adapter's paths into its own URIs.
  const { path } = frame.source;
  const document = await vscode.workspace.openTextDocument(
    path.includes('://') ? vscode.Uri.parse(path).path : path,
  );
  return {
    reason: body.reason,
    code: document.lineAt(frame.line - 1).text.trim(),
    scopes: scopes.map(({ name }) => name),
    locals: Object.fromEntries(variables.map(({ name, value }) => [name, value])),
  };
}
