import * as vscode from 'vscode';
import type { PromiseList, PromiseState } from '../../debugger/link/custom';
import { request } from './custom-messages';
import type { StopTracker } from './stop-tracker';

/** How each state looks, alike in the Promises view and in the text. */
export const PROMISE_STATES: Record<PromiseState, { label: string; icon: string; colour: string }> = {
  pending: { label: 'pending', icon: 'circle-large', colour: 'rscope.pendingPromise' },
  forcing: { label: 'being forced', icon: 'debug-stackframe', colour: 'rscope.forcingPromise' },
  forced: { label: 'forced', icon: 'pass-filled', colour: 'rscope.forcedPromise' },
  neverForced: { label: 'never forced', icon: 'circle-slash', colour: 'rscope.neverForcedPromise' },
  interrupted: { label: 'interrupted', icon: 'warning', colour: 'rscope.interruptedPromise' },
  constant: { label: 'constant', icon: 'symbol-constant', colour: 'descriptionForeground' },
};

const NONE: PromiseList = { promises: [], dropped: 0, isSampled: false };

/** The promises of the stopped program, fetched once at each stop for all that show them. */
export class PromiseHistory implements vscode.Disposable {
  list = NONE;

  #latestRefresh = 0;
  readonly #changed = new vscode.EventEmitter<void>();
  readonly #subscription: vscode.Disposable;
  readonly onDidChange = this.#changed.event;

  constructor(stops: StopTracker) {
    this.#subscription = stops.onDidChange(() => this.#refresh(stops.session));
  }

  dispose(): void {
    this.#subscription.dispose();
    this.#changed.dispose();
  }

  async #refresh(session: vscode.DebugSession | undefined): Promise<void> {
    const refresh = ++this.#latestRefresh;
    // The request fails if the program has resumed meanwhile, and then there is nothing to show.
    const answer = session ? await request(session, 'rscope/promises', {}).catch(() => NONE) : NONE;
    if (refresh !== this.#latestRefresh) return;
    this.list = answer;
    this.#changed.fire();
  }
}
