import * as vscode from 'vscode';
import type { VariableAddress, VariableMenuContext } from '../../debugger/link/custom';
import { variablesSeenFrom } from '../session/scopes';
import { selectedFrameId } from '../session/stop-tracker';

/** What VS Code passes to a command in the context menu of the Variables view. */
export interface VariableRow {
  container: { variablesReference: number };
  variable: { name: string };
}

const KINDS: Record<VariableMenuContext, string> = {
  pendingPromise: 'promise that is not yet forced',
  forcedPromise: 'forced promise',
  table: 'data frame or matrix',
};

async function choicesInSelectedFrame(
  session: vscode.DebugSession,
  kind: VariableMenuContext,
): Promise<(vscode.QuickPickItem & VariableAddress)[]> {
  const frameId = selectedFrameId();
  if (frameId === undefined) return [];
  return (await variablesSeenFrom(session, frameId))
    .filter((variable) => variable.__vscodeVariableMenuContext?.split(' ').includes(kind))
    .map(({ name, value, scope }) => ({
      label: name,
      description: value,
      detail: scope.name,
      name,
      variablesReference: scope.variablesReference,
    }));
}

/** The variable that a command is about: the row clicked or, from the Command Palette, the user's choice. */
export async function chooseVariable(
  session: vscode.DebugSession,
  kind: VariableMenuContext,
  row: VariableRow | undefined,
): Promise<VariableAddress | undefined> {
  if (row) return { variablesReference: row.container.variablesReference, name: row.variable.name };
  const choices = await choicesInSelectedFrame(session, kind);
  if (choices.length === 0) throw new Error(`The selected frame sees no ${KINDS[kind]}.`);
  const chosen = await vscode.window.showQuickPick(choices, { placeHolder: `Choose a ${KINDS[kind]}` });
  return chosen && { variablesReference: chosen.variablesReference, name: chosen.name };
}
