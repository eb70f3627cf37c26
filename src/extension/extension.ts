import type * as vscode from 'vscode';
import { registerAdapter } from './launch/adapter';
import { registerConfigurations } from './launch/configurations';
import { registerRunCommands } from './launch/run-commands';

export function activate(context: vscode.ExtensionContext): void {
  context.subscriptions.push(registerAdapter(context), registerConfigurations(), registerRunCommands());
}
