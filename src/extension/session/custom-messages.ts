// Typed access to the requests and events that rscope adds to the protocol.
import * as vscode from 'vscode';
import type { CustomEvents, CustomRequests } from '../../debugger/link/custom';
import { DEBUG_TYPE } from '../launch/adapter';

export async function request<Command extends keyof CustomRequests>(
  session: vscode.DebugSession,
  command: Command,
  args: CustomRequests[Command]['arguments'],
): Promise<CustomRequests[Command]['body']> {
  try {
    return await session.customRequest(command, args);
  } catch (error) {
    // The message may quote the program, and a notification would turn `[text](command:…)` into a link.
    throw new Error((error as Error).message.replaceAll('](', ']\u200b('), { cause: error });
  }
}

export function onCustomEvent<Name extends keyof CustomEvents>(
  name: Name,
  listener: (body: CustomEvents[Name], session: vscode.DebugSession) => unknown,
): vscode.Disposable {
  return vscode.debug.onDidReceiveDebugSessionCustomEvent(({ session, event, body }) => {
    if (session.type === DEBUG_TYPE && event === name) listener(body, session);
  });
}
