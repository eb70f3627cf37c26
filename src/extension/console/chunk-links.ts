// The Run and Debug links above each R chunk of a document.
import * as vscode from 'vscode';
import { Document } from '../../documents/document';
import { type Chunk, dialectOf, hasCode, holdsR, outline } from '../../documents/outline';
import { listOf } from '../../documents/yaml';
import { deparseOneLine } from '../../runtime/syntax/deparse';
import { registerCommand } from '../launch/commands';
import { DOCUMENT_LANGUAGES } from '../launch/languages';
import { request } from '../session/custom-messages';
import type { LiveConsole } from './live-console';

type Link = readonly [vscode.TextDocument, vscode.Position];

const LINKS = [
  { command: 'rscope.runChunk', title: '$(play) Run', tooltip: "Run this chunk in rscope's R console" },
  { command: 'rscope.debugChunk', title: '$(debug-alt) Debug', tooltip: 'Stop at the start of this chunk' },
];

function chunksIn(document: vscode.TextDocument): Chunk[] {
  const dialect = dialectOf(document.fileName);
  if (dialect === null) return [];
  const parts = outline(document.getText(), dialect);
  return parts.pieces.filter(
    (piece): piece is Chunk => piece.kind === 'chunk' && holdsR(piece) && hasCode(parts, piece),
  );
}

function chunkAt(document: vscode.TextDocument, at: vscode.Position): Chunk | undefined {
  const offset = document.offsetAt(at);
  return chunksIn(document).find(({ start, end }) => start <= offset && offset <= end);
}

function provideCodeLenses(document: vscode.TextDocument): vscode.CodeLens[] {
  return chunksIn(document).flatMap(({ start }) => {
    const at = document.positionAt(start);
    const range = new vscode.Range(at, at);
    return LINKS.map((link) => new vscode.CodeLens(range, { ...link, arguments: [[document, at]] }));
  });
}

/** Null if the header has no parameters. */
function parameterCode(document: vscode.TextDocument): string | null {
  const dialect = dialectOf(document.fileName);
  const params = dialect === null ? null : new Document(document.getText(), dialect).header.params;
  return params === null ? null : `params <- ${deparseOneLine(listOf(params))}`;
}

class ChunkRunner {
  /** What each session was last given, so that a value set in the console stays until the header changes. */
  private readonly parameters = new WeakMap<vscode.DebugSession, string>();

  constructor(private readonly live: LiveConsole) {}

  /** With no link, it is the chunk under the cursor. */
  async run(stopOnEntry: boolean, link?: Link): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    const [document, at] = link ?? [editor?.document, editor?.selection.active];
    const chunk = document && at && chunkAt(document, at);
    if (!document || !chunk) throw new Error('Put the cursor in the R chunk to run.');
    const range = new vscode.Range(
      document.positionAt(chunk.code.start),
      document.positionAt(chunk.code.end),
    );
    await this.giveParameters(document);
    await this.live.send(document, range, stopOnEntry);
  }

  /** A program that is stopped, or that was the document itself, has its own. */
  private async giveParameters(document: vscode.TextDocument): Promise<void> {
    const code = parameterCode(document);
    if (code === null || this.live.wouldNest) return;
    const session = await this.live.ensureSession(document);
    if (this.parameters.get(session) === code || dialectOf(session.configuration.program ?? null) !== null)
      return;
    this.parameters.set(session, code);
    await request(session, 'rscope/run', { text: code });
  }
}

export function registerChunkLinks(live: LiveConsole): vscode.Disposable {
  const runner = new ChunkRunner(live);
  return vscode.Disposable.from(
    vscode.languages.registerCodeLensProvider(DOCUMENT_LANGUAGES, { provideCodeLenses }),
    registerCommand('rscope.runChunk', (link?: Link) => runner.run(false, link)),
    registerCommand('rscope.debugChunk', (link?: Link) => runner.run(true, link)),
  );
}
