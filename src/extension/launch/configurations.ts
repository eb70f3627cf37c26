import os from 'node:os';
import path from 'node:path';
import * as vscode from 'vscode';
import { R_LANGUAGES } from './languages';
import { DEBUG_TYPE } from './adapter';

export function currentFileConfiguration(): vscode.DebugConfiguration {
  return { type: DEBUG_TYPE, request: 'launch', name: 'Debug the current R file', program: '${file}' };
}

/** F5 without a launch.json arrives as an empty configuration. */
function fillDefaults(given: vscode.DebugConfiguration): vscode.DebugConfiguration {
  const defaults = { internalConsoleOptions: 'openOnSessionStart' };
  if (given.request) return { ...defaults, ...given };
  if (!R_LANGUAGES.includes(vscode.window.activeTextEditor?.document.languageId ?? '')) {
    throw new Error('Open the R file that you want to debug, or name a "program" in launch.json.');
  }
  return { ...defaults, ...given, ...currentFileConfiguration() };
}

/** A bare name, such as "none" or "Rscript", is no path. */
function isPath(program: unknown): program is string {
  return typeof program === 'string' && /[/\\]/.test(program);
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
    r: isPath(given.r) ? anchor(given.r) : given.r,
    node: isPath(given.node) ? anchor(given.node) : given.node,
    libPaths: Array.isArray(libPaths) ? libPaths.map(anchor) : libPaths,
  };
}

function setting(name: string, folder: vscode.WorkspaceFolder | undefined): unknown {
  return vscode.workspace.getConfiguration('rscope', folder).get(name) || undefined;
}

/** The setting as a launch would get it. VS Code fills in variables only for a launch, so the usual ones are done here. */
export function configuredR(folder: vscode.WorkspaceFolder | undefined): unknown {
  const r = setting('r', folder);
  if (typeof r !== 'string') return r;
  const places: Record<string, string | undefined> = {
    workspaceFolder: folder?.uri.fsPath,
    userHome: os.homedir(),
  };
  const filled = r.replace(/\$\{(env:)?(\w+)\}/g, (whole, isVariable, name: string) =>
    isVariable ? (process.env[name] ?? '') : (places[name] ?? whole),
  );
  return folder && isPath(filled) ? path.resolve(folder.uri.fsPath, filled) : filled;
}

/** A launch attribute wins over the setting. */
function withSettings(
  given: vscode.DebugConfiguration,
  folder: vscode.WorkspaceFolder | undefined,
): vscode.DebugConfiguration {
  const chosen = ['r', 'node', 'heapMegabytes'].map((name) => [name, given[name] || setting(name, folder)]);
  // The adapter words its advice about memory by who has started it.
  return { ...given, ...Object.fromEntries(chosen), isFromExtension: true };
}

export function registerConfigurations(): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.debug.registerDebugConfigurationProvider(DEBUG_TYPE, {
      resolveDebugConfiguration: (folder, given) => withSettings(fillDefaults(given), folder),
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
