import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import { DEBUG_TYPE } from '../launch/adapter';

/** Knows the expressions of the Watch view, which VS Code's API does not say, by listening to the protocol. */
export class WatchTracker implements vscode.Disposable {
  readonly #evaluated = new WeakMap<vscode.DebugSession, Set<string>>();
  readonly #registration = vscode.debug.registerDebugAdapterTrackerFactory(DEBUG_TYPE, {
    createDebugAdapterTracker: (session) => this.#track(session),
  });

  /** Those that the view has shown at this stop. */
  expressionsOf(session: vscode.DebugSession): string[] {
    return [...(this.#evaluated.get(session) ?? [])];
  }

  dispose(): void {
    this.#registration.dispose();
  }

  #track(session: vscode.DebugSession): vscode.DebugAdapterTracker {
    const expressions = new Set<string>();
    this.#evaluated.set(session, expressions);
    return {
      onWillReceiveMessage({ command, arguments: args }: Partial<DebugProtocol.Request>): void {
        if (command === 'evaluate' && args.context === 'watch') expressions.add(args.expression);
      },
      onDidSendMessage({ event }: Partial<DebugProtocol.Event>): void {
        if (event === 'stopped') expressions.clear();
      },
    };
  }
}
