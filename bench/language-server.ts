// How long the language server takes to answer in a project of 500 files, right after an edit.
import { spawn } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection, type MessageConnection } from 'vscode-languageserver/node';
import { printRow, RSCOPE, scratchScript } from './measure';

const FILES = 500;
const FUNCTIONS_PER_FILE = 10;
const EDITS = 21;

/** Each function calls `shared()`, so that one has 5000 references, and a function of the file before. */
function moduleText(index: number): string {
  const functions = Array.from(
    { length: FUNCTIONS_PER_FILE },
    (_, i) => `step_${index}_${i} <- function(data, limit = 1, ...) {
  kept <- data[data$size > limit, ]
  total <- shared(sum(kept$size), digits = 2)
  if (total > 10) step_${Math.max(0, index - 1)}_${i}(kept, limit = limit * 2) else paste("total", total)
}`,
  );
  return functions.join('\n\n');
}

const CALLS = 'step_250_3(iris, limit = 2)\nshared(1)\nst\n';
const MODULES = Array.from({ length: FILES }, (_, i) => [`R/module-${i}.R`, moduleText(i)] as const);
const SHARED = ['R/shared.R', 'shared <- function(x, digits) round(x, digits)'] as const;

/** The file that is edited comes last. It starts with `CALLS`. */
const PROJECTS: Record<string, readonly (readonly [string, string])[]> = {
  package: [...MODULES, SHARED, ['DESCRIPTION', 'Package: large'], ['R/main.R', CALLS]],
  scripts: [
    ...MODULES,
    SHARED,
    ['setup.R', ['library(dplyr)', ...[SHARED, ...MODULES].map(([file]) => `source("${file}")`)].join('\n')],
    ['main.R', `${CALLS}source("setup.R")\n`],
  ],
};

const at = (line: number, character: number): object => ({ position: { line, character } });
const withDeclaration = { context: { includeDeclaration: true } };

const REQUESTS: readonly (readonly [string, string, object])[] = [
  ['definition', 'textDocument/definition', at(0, 1)],
  ['references, 3', 'textDocument/references', { ...at(0, 1), ...withDeclaration }],
  ['references, 5002', 'textDocument/references', { ...at(1, 1), ...withDeclaration }],
  ['completion', 'textDocument/completion', at(2, 2)],
  ['hover', 'textDocument/hover', at(0, 1)],
  ['signature help', 'textDocument/signatureHelp', at(0, 12)],
  [
    'warnings and fixes',
    'textDocument/codeAction',
    {
      range: { start: { line: 0, character: 0 }, end: { line: 1, character: 0 } },
      context: { diagnostics: [] },
    },
  ],
  ['workspace symbols', 'workspace/symbol', { query: 'step25' }],
  ['rename', 'textDocument/rename', { ...at(0, 1), newName: 'renamed' }],
];

/** Those of VS Code that bear on speed. */
const CAPABILITIES = {
  workspace: {
    didChangeWatchedFiles: { dynamicRegistration: true },
    workspaceEdit: { documentChanges: true, changeAnnotationSupport: {} },
  },
  textDocument: {
    completion: { completionList: { itemDefaults: ['editRange'] } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
  },
};

async function millisecondsFor(
  connection: MessageConnection,
  method: string,
  params: object,
): Promise<number> {
  const start = performance.now();
  const answer = await connection.sendRequest(method, params);
  if (answer === null) throw new Error(`The language server has no answer to ${method}.`);
  return performance.now() - start;
}

/** The time to index, and the median time of each request. */
async function measureProject(name: string, files: (typeof PROJECTS)[string]): Promise<number[]> {
  const edited = files.map(([file, text]) => scratchScript(path.join(name, file), text)).at(-1) ?? '';
  const [file, text] = files[files.length - 1];
  const uri = pathToFileURL(edited).href;
  const [node, cli] = RSCOPE;
  const server = spawn(node, [cli, '--lsp'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.onRequest('client/registerCapability', () => null);
  connection.listen();
  const rootUri = uri.slice(0, -file.length);
  await connection.sendRequest('initialize', { processId: process.pid, rootUri, capabilities: CAPABILITIES });
  await connection.sendNotification('initialized', {});
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'r', version: 0, text },
  });
  const medians = [await millisecondsFor(connection, 'workspace/symbol', { query: 'shared' })];
  let version = 0;
  for (const [, method, params] of REQUESTS) {
    const times: number[] = [];
    while (times.length < EDITS) {
      const contentChanges = [{ text: `${text}# ${++version}` }];
      await connection.sendNotification('textDocument/didChange', {
        textDocument: { uri, version },
        contentChanges,
      });
      times.push(await millisecondsFor(connection, method, { textDocument: { uri }, ...params }));
    }
    medians.push(times.sort((a, b) => a - b)[(EDITS - 1) / 2]);
  }
  await connection.sendRequest('shutdown');
  await connection.sendNotification('exit');
  return medians;
}

export async function reportLanguageServer(): Promise<void> {
  const columns: number[][] = [];
  for (const [name, files] of Object.entries(PROJECTS)) columns.push(await measureProject(name, files));
  printRow('\nLanguage server, ms ', ...Object.keys(PROJECTS));
  const labels = ['first index', ...REQUESTS.map(([label]) => label)];
  labels.forEach((label, i) => printRow(label, ...columns.map((column) => column[i].toFixed(0))));
}
