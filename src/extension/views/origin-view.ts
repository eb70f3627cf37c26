import * as vscode from 'vscode';
import type { Origin, OriginArguments } from '../../debugger/link/origins';
import { onEvent, request, requestUnlessCancelled } from '../session/custom-messages';
import { reveal } from '../text/places';
import type { FromOrigin, ToOrigin } from '../webviews/origin/messages';
import { showPage } from './page-html';

const VIEW = 'rscope.origin';

interface Answer {
  readonly session: vscode.DebugSession;
  readonly origin: Origin;
}

/** The Origin view, in the panel. It keeps its list until it is closed, asked again, or the run ends. */
export class OriginView implements vscode.Disposable {
  #view: vscode.WebviewView | undefined;
  #answer: Answer | undefined;
  /** The question that is waiting for its answer. */
  #question: OriginArguments | undefined;
  /** The step at which the program is, and the last one to which it was sent. */
  #current: number | null = null;
  #destination: number | null = null;
  readonly #registrations: vscode.Disposable;

  constructor(root: vscode.Uri) {
    this.#registrations = vscode.Disposable.from(
      vscode.window.registerWebviewViewProvider(VIEW, {
        resolveWebviewView: (view) => this.#adopt(view, root),
      }),
      vscode.commands.registerCommand('rscope.closeOrigin', () => this.#close()),
      onEvent('stopped', ({ reason }, session) => this.#noteStop(session, reason)),
      onEvent('process', (_, session) => this.#endRun(session)),
      vscode.debug.onDidTerminateDebugSession((session) => this.#endRun(session)),
    );
  }

  /** If the question is refused or cancelled, the view is left as it was. */
  async ask(session: vscode.DebugSession, question: OriginArguments): Promise<void> {
    this.#question = question;
    void this.#draw();
    try {
      const origin = await requestUnlessCancelled(session, 'rscope/origin', question);
      if (origin === undefined || this.#question !== question) return;
      this.#answer = { session, origin };
      this.#current = null;
    } finally {
      if (this.#question === question) this.#question = undefined;
      await this.#draw();
    }
    await vscode.commands.executeCommand(`${VIEW}.focus`);
  }

  dispose(): void {
    this.#registrations.dispose();
  }

  #adopt(view: vscode.WebviewView, root: vscode.Uri): void {
    this.#view = view;
    view.onDidDispose(() => (this.#view = undefined));
    showPage<FromOrigin>(view.webview, root, 'origin', (message) =>
      message.kind === 'ready' ? this.#draw() : this.#visit(message.step),
    );
  }

  async #draw(): Promise<void> {
    const origin = this.#question ? undefined : this.#answer?.origin;
    this.#post(origin ? { kind: 'origin', origin } : { kind: 'searching' });
    this.#post({ kind: 'at', step: this.#current });
    await vscode.commands.executeCommand('setContext', 'rscope.hasOrigin', this.#answer !== undefined);
  }

  #post(message: ToOrigin): void {
    void this.#view?.webview.postMessage(message);
  }

  async #visit(step: number): Promise<void> {
    if (this.#answer === undefined) return;
    const { session, origin } = this.#answer;
    const { moment, place } = origin.steps[step];
    if (moment === undefined) return place && reveal(place);
    this.#destination = step;
    await request(session, 'rscope/goTo', { moment });
  }

  #noteStop(session: vscode.DebugSession, reason: string): void {
    if (session.id !== this.#answer?.session.id) return;
    // A replay that was cancelled stops elsewhere, for another reason.
    this.#current = reason === 'goto' ? this.#destination : null;
    this.#post({ kind: 'at', step: this.#current });
  }

  #endRun(session: vscode.DebugSession): void {
    if (session.id === this.#answer?.session.id) this.#close();
  }

  #close(): void {
    this.#answer = this.#question = undefined;
    void this.#draw();
  }
}
