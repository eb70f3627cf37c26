import path from 'node:path';
import * as vscode from 'vscode';
import { DEBUG_TYPE } from './adapter';

export function currentFileConfiguration(): vscode.DebugConfiguration {
  return { type: DEBUG_TYPE, request: 'launch', name: 'Debug the current R file', program: '${file}' };
}

/** F5 without a launch.json arrives as an empty configuration. */
function fillDefaults(given: vscode.DebugConfiguration): vscode.DebugConfiguration {
  const defaults = { internalConsoleOptions: 'openOnSessionStart' };
  if (given.request) return { ...defaults, ...given };
  if (vscode.window.activeTextEditor?.document.languageId !== 'r') {
    throw new Error('Open the R file that you want to debug, or name a "program" in launch.json.');
  }
  return { ...defaults, ...given, ...currentFileConfiguration() };
}

/** Only the editor knows the folder that relative paths start at. The adapter rejects what is not a path. */
function anchorPaths(given: vscode.DebugConfiguration, folder: string): vscode.DebugConfiguration {
  const anchor = (value: unknown): unknown =>
    typeof value === 'string' && value !== '' ? path.resolve(folder, value) : value;
  const libPaths: unknown = given.libPaths;
  return {
    ...given,
    program: anchor(given.program),
    cwd: anchor(given.cwd),
    libPaths: Array.isArray(libPaths) ? libPaths.map(anchor) : libPaths,
  };
}

export function registerConfigurations(): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.debug.registerDebugConfigurationProvider(DEBUG_TYPE, {
      resolveDebugConfiguration: (_folder, given) => fillDefaults(given),
      resolveDebugConfigurationWithSubstitutedVariables: (folder, given) =>
        folder ? anchorPaths(given, folder.uri.fsPath) : given,
    }),
    vscode.debug.registerDebugConfigurationProvider(
      DEBUG_TYPE,
      { provideDebugConfigurations: () => [currentFileConfiguration()] },
      vscode.DebugConfigurationProviderTriggerKind.Dynamic,
    ),
  );
}
