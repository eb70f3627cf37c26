import * as vscode from 'vscode';
import { nodeFor } from './node';

export const DEBUG_TYPE = 'rscope';

/** Starts the adapter on VS Code's own Node, so that the user needs nothing else installed, unless they name another. */
export function registerAdapter(context: vscode.ExtensionContext): vscode.Disposable {
  return vscode.debug.registerDebugAdapterDescriptorFactory(DEBUG_TYPE, {
    async createDebugAdapterDescriptor({ configuration }): Promise<vscode.DebugAdapterExecutable> {
      const { command, options } = await nodeFor(configuration);
      const args = [...options, context.asAbsolutePath('dist/cli.js'), '--dap'];
      return new vscode.DebugAdapterExecutable(command, args, { env: { ELECTRON_RUN_AS_NODE: '1' } });
    },
  });
}
