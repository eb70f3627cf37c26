import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import { DEBUG_TYPE } from '../launch/adapter';

const RESUMING = [
  'continue',
  'next',
  'stepIn',
  'stepOut',
  'stepBack',
  'reverseContinue',
  'restartFrame',
  'restart',
];
const CHANGING = ['setVariable', 'setExpression', 'rscope/forcePromise', 'rscope/reload'];

/** A quick step resumes and stops within this time, and so redraws the views once. */
const SETTLE_MS = 60;

type Message =
  | (DebugProtocol.Request & { type: 'request' })
  | (DebugProtocol.Response & { type: 'response' })
  | (DebugProtocol.Event & { type: 'event' });

/** The frame that is selected in the Call Stack view. */
export function selectedFrameId(): number | undefined {
  const selected = vscode.debug.activeStackItem;
  return selected instanceof vscode.DebugStackFrame ? selected.frameId : undefined;
}

/** Knows which programs are stopped, which VS Code's API does not say, by listening to the protocol. */
export class StopTracker implements vscode.Disposable {
  readonly #stopped = new Set<string>();
  readonly #reasons = new WeakMap<vscode.DebugSession, string>();
  readonly #changed = new vscode.EventEmitter<void>();
  #timer: NodeJS.Timeout | undefined;
  readonly #registrations = vscode.Disposable.from(
    this.#changed,
    vscode.debug.registerDebugAdapterTrackerFactory(DEBUG_TYPE, {
      createDebugAdapterTracker: (session) => this.#track(session),
    }),
    vscode.debug.onDidChangeActiveDebugSession(() => this.#announce()),
    vscode.debug.onDidChangeActiveStackItem(() => this.#announce()),
  );

  /** Fires when the program stops, resumes or ends, when another frame is selected, and after an edit of its state. */
  readonly onDidChange = this.#changed.event;

  /** The active session, if it is ours and its program is stopped. */
  get session(): vscode.DebugSession | undefined {
    const active = vscode.debug.activeDebugSession;
    return active && this.isStopped(active) ? active : undefined;
  }

  /** Whether the active session is a live one with nothing to run. */
  get isIdle(): boolean {
    const { session } = this;
    return session !== undefined && this.reasonOf(session) === 'idle';
  }

  get isRunning(): boolean {
    return vscode.debug.activeDebugSession?.type === DEBUG_TYPE && !this.session;
  }

  isStopped(session: vscode.DebugSession): boolean {
    return this.#stopped.has(session.id);
  }

  /** Why it is stopped, if it is. */
  reasonOf(session: vscode.DebugSession): string | undefined {
    return this.isStopped(session) ? this.#reasons.get(session) : undefined;
  }

  requireSession(): vscode.DebugSession {
    if (!this.session) throw new Error('No R program is stopped in the debugger.');
    return this.session;
  }

  dispose(): void {
    clearTimeout(this.#timer);
    this.#registrations.dispose();
  }

  #announce(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#changed.fire(), SETTLE_MS);
  }

  #track(session: vscode.DebugSession): vscode.DebugAdapterTracker {
    const setStopped = (stopped: boolean): void => {
      if (stopped) this.#stopped.add(session.id);
      else this.#stopped.delete(session.id);
      this.#announce();
    };
    const edits = new Set<number>();
    const resumes = new Set<number>();
    const hear = (message: Message): void => {
      if (message.type === 'request') {
        if (CHANGING.includes(message.command) || message.arguments?.context === 'repl')
          edits.add(message.seq);
        if (RESUMING.includes(message.command) && this.isStopped(session)) {
          resumes.add(message.seq);
          setStopped(false);
        }
      } else if (message.type === 'response') {
        if (edits.delete(message.request_seq)) this.#announce();
        if (resumes.delete(message.request_seq) && !message.success) setStopped(true);
      } else if (['stopped', 'continued', 'terminated'].includes(message.event)) {
        if (message.event === 'stopped') this.#reasons.set(session, message.body.reason);
        setStopped(message.event === 'stopped');
      }
    };
    return { onWillReceiveMessage: hear, onDidSendMessage: hear, onWillStopSession: () => setStopped(false) };
  }
}
