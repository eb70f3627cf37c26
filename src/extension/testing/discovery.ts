// Keeps the tree in step with the test files of the workspace, saved or not. It runs none of their code.
import path from 'node:path';
import * as vscode from 'vscode';
import { readScript } from '../../debugger/inspection/sources/files';
import { isInTestFolder } from '../../debugger/inspection/sources/test-blocks';
import type { TestTree } from './tree';

const TEST_FILES = '**/tests/testthat/test*.{R,r}';
/** Copies of a package, and other people's. */
const NOT_OWN = /\/(node_modules|renv|packrat|revdep|[^/]*\.Rcheck)\//;
const SETTLING_MILLISECONDS = 300;

function isTestFile(uri: vscode.Uri): boolean {
  if (uri.scheme !== 'file' || vscode.workspace.getWorkspaceFolder(uri) === undefined) return false;
  const isOwn = !NOT_OWN.test(`/${vscode.workspace.asRelativePath(uri, false)}`);
  return isOwn && isInTestFolder(uri.fsPath) && path.basename(uri.fsPath).startsWith('test');
}

function textOf(uri: vscode.Uri): string | null {
  const edited = vscode.workspace.textDocuments.find(
    (each) => each.isDirty && each.uri.toString() === uri.toString(),
  );
  const saved = readScript(uri.fsPath);
  return saved !== null && edited !== undefined ? edited.getText().replace(/\r\n?/g, '\n') : saved;
}

export class Discovery implements vscode.Disposable {
  private readonly subscriptions: vscode.Disposable;
  private readonly timers = new Map<string, NodeJS.Timeout>();

  constructor(private readonly tree: TestTree) {
    const { workspace } = vscode;
    const watcher = workspace.createFileSystemWatcher('**');
    const noteFile = (uri: vscode.Uri): void => {
      if (isTestFile(uri)) this.soon(uri.fsPath, () => this.read(uri));
    };
    // Of a folder that comes or goes, only the folder itself may be told.
    const noteEntry = (uri: vscode.Uri): void => {
      const holdsTests = tree.paths.some((file) => file.startsWith(uri.fsPath + path.sep));
      if (holdsTests || path.extname(uri.fsPath) === '') this.soon('', () => void this.scan());
      else noteFile(uri);
    };
    const noteOwnEntry = (uri: vscode.Uri): void => {
      if (!uri.path.includes('/.git/')) noteEntry(uri);
    };
    this.subscriptions = vscode.Disposable.from(
      watcher,
      watcher.onDidChange(noteFile),
      watcher.onDidCreate(noteOwnEntry),
      watcher.onDidDelete(noteOwnEntry),
      workspace.onDidChangeTextDocument(({ document }) => noteFile(document.uri)),
      workspace.onDidCloseTextDocument(({ uri }) => noteFile(uri)),
      workspace.onDidChangeWorkspaceFolders(() => this.scan()),
    );
  }

  async scan(): Promise<void> {
    const found = await vscode.workspace.findFiles(TEST_FILES);
    for (const uri of [...found, ...this.tree.paths.map((file) => vscode.Uri.file(file))]) this.read(uri);
  }

  read(uri: vscode.Uri): void {
    const text = isTestFile(uri) ? textOf(uri) : null;
    if (text === null) this.tree.remove(uri.fsPath);
    else this.tree.update(uri, text);
  }

  dispose(): void {
    this.subscriptions.dispose();
    for (const timer of this.timers.values()) clearTimeout(timer);
  }

  private soon(key: string, action: () => void): void {
    clearTimeout(this.timers.get(key));
    this.timers.set(key, setTimeout(action, SETTLING_MILLISECONDS));
  }
}
