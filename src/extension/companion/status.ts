// The status bar item that says which R runs the packages.
import * as vscode from 'vscode';
import { variablesOf } from '../../debugger/adapter/launch';
import { DEBUG_TYPE } from '../launch/adapter';
import { configuredR } from '../launch/configurations';
import { R_LANGUAGES } from '../launch/languages';
import { survey, type Survey } from './survey';

/** The launch attributes that decide on R, for what the user is looking at. Undefined if that is not R. */
function attributesInForce(): { r?: unknown; env?: unknown } | undefined {
  const session = vscode.debug.activeDebugSession;
  if (session?.type === DEBUG_TYPE) return { r: session.configuration.r, env: session.configuration.env };
  const document = vscode.window.activeTextEditor?.document;
  if (document === undefined || !R_LANGUAGES.includes(document.languageId)) return undefined;
  const folder =
    vscode.workspace.getWorkspaceFolder(document.uri) ?? vscode.workspace.workspaceFolders?.at(0);
  return { r: configuredR(folder) };
}

function describe(found: Survey): { text: string; tooltip: string } {
  if ('version' in found)
    return { text: `R ${found.version}`, tooltip: `rscope runs your packages in ${found.rscript}` };
  return {
    text: '$(circle-slash) No R',
    tooltip: `${found.reason}\nClick to choose an R for your packages.`,
  };
}

export function registerCompanionStatus(context: vscode.ExtensionContext): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('rscope.companion', vscode.StatusBarAlignment.Right, 100);
  item.name = 'R for Packages';
  // A remote window lists a setting of the machine only among the remote ones.
  const command = `workbench.action.${vscode.env.remoteName ? 'openRemoteSettings' : 'openSettings'}`;
  item.command = { title: 'Choose R', command, arguments: [{ query: '@id:rscope.r' }] };
  const surveys = new Map<string, Promise<Survey>>();
  let latestRefresh = 0;

  const look = async (attributes: Record<string, unknown>): Promise<Survey> =>
    survey(context.asAbsolutePath('dist/find-r.js'), variablesOf(attributes, ''));
  const refresh = async (): Promise<void> => {
    const turn = ++latestRefresh;
    const attributes = attributesInForce();
    if (attributes === undefined) return item.hide();
    const key = JSON.stringify(attributes);
    const pending = surveys.get(key) ?? look(attributes).catch((error: Error) => ({ reason: error.message }));
    surveys.set(key, pending);
    const found = await pending;
    if (turn === latestRefresh) Object.assign(item, describe(found)).show();
  };
  /** R may have been installed or updated meanwhile. */
  const lookAgain = (): Promise<void> => {
    surveys.clear();
    return refresh();
  };
  void refresh();
  return vscode.Disposable.from(
    item,
    vscode.window.onDidChangeActiveTextEditor(refresh),
    vscode.debug.onDidChangeActiveDebugSession(refresh),
    vscode.debug.onDidTerminateDebugSession(({ type }) => type === DEBUG_TYPE && lookAgain()),
    vscode.workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration('rscope.r') && lookAgain(),
    ),
  );
}
