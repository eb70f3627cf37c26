import * as vscode from 'vscode';

export const DEBUG_TYPE = 'rscope';

/** Starts the adapter on VS Code's own Node, so that the user needs nothing else installed. */
export function registerAdapter(context: vscode.ExtensionContext): vscode.Disposable {
  return vscode.debug.registerDebugAdapterDescriptorFactory(DEBUG_TYPE, {
    createDebugAdapterDescriptor: () =>
      new vscode.DebugAdapterExecutable(process.execPath, [context.asAbsolutePath('dist/cli.js'), '--dap'], {
        env: { ELECTRON_RUN_AS_NODE: '1' },
      }),
  });
}
