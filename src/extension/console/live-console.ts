import os from 'node:os';
import path from 'node:path';
import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import { codeOf } from '../../documents/code';
import { dialectOf, outline } from '../../documents/outline';
import { THREAD_ID } from '../../debugger/link/messages';
import { DEBUG_TYPE } from '../launch/adapter';
import { request } from '../session/custom-messages';
import type { StopTracker } from '../session/stop-tracker';
import type { UnsavedTexts } from './unsaved-texts';

export const isLive = (session: vscode.DebugSession | undefined): boolean =>
  session?.type === DEBUG_TYPE && session.configuration.interactive === true;

const fileOf = ({ isUntitled, uri }: vscode.TextDocument): string | undefined =>
  isUntitled ? undefined : uri.fsPath;

/** The R in a document, where it stands there, with `\n` line ends. */
export function codeIn(document: vscode.TextDocument): string {
  const text = document.getText().replaceAll('\r\n', '\n');
  const dialect = dialectOf(document.uri.fsPath);
  return dialect === null ? text : codeOf(outline(text, dialect));
}

function textIn(document: vscode.TextDocument, { start, end }: vscode.Range): string {
  const lines = codeIn(document)
    .split('\n')
    .slice(start.line, end.line + 1);
  lines.push((lines.pop() ?? '').slice(0, end.character));
  return lines.join('\n').slice(start.character);
}

/** A script's paths start at its project, as in RStudio, and a document's at its own folder, as in knitr. */
function folderFor(
  document: vscode.TextDocument | undefined,
  project: vscode.WorkspaceFolder | undefined,
): string {
  const file = document && fileOf(document);
  if (file !== undefined && (project === undefined || dialectOf(file) !== null)) return path.dirname(file);
  return project?.uri.fsPath ?? os.homedir();
}

/** The session that code is sent to. It starts one if need be. */
export class LiveConsole implements vscode.Disposable {
  #live: vscode.DebugSession | undefined;
  #starting: Promise<vscode.DebugSession> | undefined;
  /** Keeps the submissions in the order in which they were made. */
  #dispatched: Promise<unknown> = Promise.resolve();
  readonly #registrations = vscode.Disposable.from(
    vscode.debug.onDidStartDebugSession(
      (session) => void (this.#live = isLive(session) ? session : this.#live),
    ),
    vscode.debug.onDidTerminateDebugSession(
      (session) => void (this.#live = session === this.#live ? undefined : this.#live),
    ),
  );

  constructor(
    private readonly stops: StopTracker,
    private readonly unsaved: UnsavedTexts,
  ) {}

  /** Whether code would now run at a stop, and not at the prompt. */
  get wouldNest(): boolean {
    return this.stops.session !== undefined && !this.stops.isIdle;
  }

  async ensureSession(document: vscode.TextDocument | undefined): Promise<vscode.DebugSession> {
    const active = vscode.debug.activeDebugSession;
    const running = isLive(active) ? active : this.#live;
    return (
      this.#starting ??
      running ??
      (this.#starting = this.#start(document).finally(() => (this.#starting = undefined)))
    );
  }

  /** Settles when the code has ended or stopped. What is wrong with it is said in the Debug Console. */
  async send(document: vscode.TextDocument, range: vscode.Range, stopOnEntry = false): Promise<void> {
    const place = { path: fileOf(document), line: range.start.line + 1, column: range.start.character + 1 };
    const args = { ...place, text: textIn(document, range), stopOnEntry };
    const ready = this.#dispatched.then(() => this.#receiver(document));
    this.#dispatched = ready.catch(() => undefined);
    const session = await ready;
    const selected = vscode.debug.activeStackItem;
    const isInFrame =
      this.wouldNest && selected instanceof vscode.DebugStackFrame && selected.session === session;
    this.unsaved.share(session);
    await request(session, 'rscope/run', {
      ...args,
      frameId: isInFrame ? selected.frameId : undefined,
    }).catch((error: Error) => vscode.debug.activeDebugConsole.appendLine(error.message));
  }

  dispose(): void {
    this.#registrations.dispose();
  }

  /** A stopped program comes before a live session. An error at top level has no frames to look into, so it is left. */
  async #receiver(document: vscode.TextDocument): Promise<vscode.DebugSession> {
    const session = this.stops.session ?? (await this.ensureSession(document));
    if (!isLive(session) || this.stops.reasonOf(session) !== 'exception') return session;
    const thread = { threadId: THREAD_ID };
    const stack: DebugProtocol.StackTraceResponse['body'] = await session.customRequest('stackTrace', thread);
    if (stack.stackFrames.length === 1) await session.customRequest('continue', thread);
    return session;
  }

  async #start(document: vscode.TextDocument | undefined): Promise<vscode.DebugSession> {
    const project =
      document?.isUntitled === false
        ? vscode.workspace.getWorkspaceFolder(document.uri)
        : vscode.workspace.workspaceFolders?.[0];
    const configuration = {
      type: DEBUG_TYPE,
      request: 'launch',
      name: 'R Console',
      interactive: true,
      cwd: folderFor(document, project),
    };
    await vscode.debug.startDebugging(project, configuration, {
      suppressSaveBeforeStart: document?.isUntitled,
      suppressDebugStatusbar: true,
    });
    const session = this.#live;
    if (session === undefined) throw new Error('The R console could not be started.');
    // VS Code shows the workspace by itself only for a window's first session, or at a breakpoint.
    await vscode.commands.executeCommand('workbench.debug.action.focusVariablesView', {
      preserveFocus: true,
    });
    return session;
  }
}
