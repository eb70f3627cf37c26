// Typed access to the requests and events that rscope adds to the protocol.
import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import type { CustomEvents, CustomRequests } from '../../debugger/link/custom';
import { DEBUG_TYPE } from '../launch/adapter';

/** For text that may quote the user, since a notification would turn `[text](command:…)` into a link. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

/** For text that may quote the user, since a label would turn `$(name)` into an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', '$\u200b(');
}

export async function request<Command extends keyof CustomRequests>(
  session: vscode.DebugSession,
  command: Command,
  args: CustomRequests[Command]['arguments'],
): Promise<CustomRequests[Command]['body']> {
  try {
    return await session.customRequest(command, args);
  } catch (error) {
    throw new Error(withoutLinks((error as Error).message), { cause: error });
  }
}

/** For a request that takes a replay. Undefined if the user cancels that. */
export function requestUnlessCancelled<Command extends keyof CustomRequests>(
  session: vscode.DebugSession,
  command: Command,
  args: CustomRequests[Command]['arguments'],
): Promise<CustomRequests[Command]['body'] | undefined> {
  return request(session, command, args).catch((error: Error) =>
    error.message === 'cancelled' ? undefined : Promise.reject(error),
  );
}

type Events = CustomEvents & {
  process: DebugProtocol.ProcessEvent['body'];
  stopped: DebugProtocol.StoppedEvent['body'];
};

/** It listens to the protocol, since VS Code's API passes on no standard event, and custom ones with a delay. */
export function onEvent<Name extends keyof Events>(
  name: Name,
  listener: (body: Events[Name], session: vscode.DebugSession) => unknown,
): vscode.Disposable {
  return vscode.debug.registerDebugAdapterTrackerFactory(DEBUG_TYPE, {
    createDebugAdapterTracker: (session) => ({
      onDidSendMessage({ event, body }: Partial<DebugProtocol.Event>): void {
        if (event === name) listener(body, session);
      },
    }),
  });
}
