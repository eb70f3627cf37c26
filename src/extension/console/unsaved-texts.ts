import * as vscode from 'vscode';
import { dialectOf } from '../../documents/outline';
import { request } from '../session/custom-messages';

const holdsR = ({ isUntitled, languageId, uri }: vscode.TextDocument): boolean =>
  !isUntitled && uri.scheme === 'file' && (languageId === 'r' || dialectOf(uri.fsPath) !== null);

/** Lines are sent from files that are not saved, so a session must know the text that their numbers refer to. */
export class UnsavedTexts implements vscode.Disposable {
  readonly #sessions = new Set<vscode.DebugSession>();
  readonly #registrations = vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument(({ document }) => this.#tell(document, document.isDirty)),
    vscode.workspace.onDidSaveTextDocument((document) => this.#tell(document, false)),
    vscode.workspace.onDidCloseTextDocument((document) => this.#tell(document, false)),
    vscode.debug.onDidTerminateDebugSession((session) => this.#sessions.delete(session)),
  );

  /** From now on. */
  share(session: vscode.DebugSession): void {
    if (this.#sessions.has(session)) return;
    this.#sessions.add(session);
    for (const document of vscode.workspace.textDocuments) if (document.isDirty) this.#tell(document, true);
  }

  dispose(): void {
    this.#registrations.dispose();
  }

  #tell(document: vscode.TextDocument, isUnsaved: boolean): void {
    if (this.#sessions.size === 0 || !holdsR(document)) return;
    const args = { path: document.uri.fsPath, text: isUnsaved ? document.getText() : null };
    // It is refused by a session that is ending.
    for (const session of this.#sessions) request(session, 'rscope/unsaved', args).catch(() => undefined);
  }
}
