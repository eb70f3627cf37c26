import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { command, open, positionOf, until } from './editor';
import { test } from './registry';

const script = [
  'rate <- 0.05',
  'grow <- function(amount, years = 1) {',
  '  rate <- 0.1',
  '  amount * (1 + rate)^years',
  '}',
  'grow(100, years = 2) * rate',
];

/** Asks a language feature about the place where `text` starts, until the server is up to answer. */
async function ask(provider, text, ...more) {
  const document = await open('language.R', script);
  return until(provider, async () => {
    const answer = await command(
      `vscode.execute${provider}`,
      document.uri,
      positionOf(document, text),
      ...more,
    );
    return answer?.length !== 0 && answer;
  });
}

const diagnostics = (document) => vscode.languages.getDiagnostics(document.uri);
const firstDiagnostic = (document) => until('a diagnostic', () => diagnostics(document)[0]);

test('a syntax error is marked as it is typed', async () => {
  const document = await open('typing.R', ['x <- 1']);
  await vscode.window.activeTextEditor!.edit((edit) => edit.insert(new vscode.Position(1, 0), 'c(1 2)'));
  const { message, range, severity } = await firstDiagnostic(document);
  assert.match(message, /unexpected numeric constant/);
  assert.deepEqual([range.start.line, severity], [1, vscode.DiagnosticSeverity.Error]);
});

test('the outline lists what the script defines', async () => {
  const document = await open('language.R', script);
  const symbols = await until('an outline', () =>
    command('vscode.executeDocumentSymbolProvider', document.uri),
  );
  assert.deepEqual(
    symbols.map(({ name }) => name),
    ['rate', 'grow'],
  );
});

test('definition and references keep a local apart from a global of the same name', async () => {
  const [definition] = await ask('DefinitionProvider', 'rate)^');
  assert.equal((definition.range ?? definition.targetRange).start.line, 2);
  const references = await ask('ReferenceProvider', 'rate)^');
  assert.deepEqual(
    references.map(({ range }) => range.start.line),
    [2, 3],
  );
});

test('rename changes the global and not the local', async () => {
  const [[, edits]] = (await ask('DocumentRenameProvider', 'rate <- 0.05', 'interest')).entries();
  assert.deepEqual(
    edits.map(({ range, newText }) => [range.start.line, newText]),
    [
      [0, 'interest'],
      [5, 'interest'],
    ],
  );
});

test('hover says where a name is bound', async () => {
  const [{ contents }] = await ask('HoverProvider', 'amount *');
  assert.match(contents[0].value, /grow/);
});

test('completion offers names in scope and from the library', async () => {
  const { items } = await ask('CompletionItemProvider', 'amount *');
  const labels = items.map(({ label }) => label.label ?? label);
  assert.deepEqual(
    ['years', 'grow', 'vapply'].filter((name) => !labels.includes(name)),
    [],
  );
});

test('signature help follows the argument', async () => {
  const { signatures, activeParameter } = await ask('SignatureHelpProvider', '2) *');
  assert.equal(signatures[0].label, 'grow(amount, years = 1)');
  assert.equal(signatures[0].activeParameter ?? activeParameter, 1);
});

test('a quick fix forces the argument that a closure captures', async () => {
  const document = await open('factory-in-a-loop.R');
  const { range } = await firstDiagnostic(document);
  const [fix] = await command('vscode.executeCodeActionProvider', document.uri, range, 'quickfix');
  await vscode.workspace.applyEdit(fix.edit);
  assert.match(document.getText(), /\{\s+force\(factor\)\s+function/);
  await until('the warning to go', () => diagnostics(document).length === 0);
});

test('the language server can be switched off', async () => {
  const document = await open('broken.R', ['c(1 2)']);
  await firstDiagnostic(document);
  const settings = vscode.workspace.getConfiguration('rscope');
  await settings.update('languageServer.enabled', false, vscode.ConfigurationTarget.Global);
  try {
    await until('the error to go', () => diagnostics(document).length === 0);
  } finally {
    await settings.update('languageServer.enabled', undefined, vscode.ConfigurationTarget.Global);
  }
  await firstDiagnostic(document);
});
