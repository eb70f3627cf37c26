// What the user wants the origin of, by each way of asking.
import * as vscode from 'vscode';
import type { OriginArguments } from '../../debugger/link/origins';
import { withoutIcons } from '../session/custom-messages';
import { variablesSeenFrom } from '../session/scopes';
import { selectedFrameId } from '../session/stop-tracker';
import { suspectsOf } from '../session/suspects';
import { expressionAt } from '../text/debug-providers';

/** A row of the Variables view or of the Watch view. One at the top of a watch has no container's reference. */
interface MenuRow {
  container?: { variablesReference?: number };
  variable: { name: string; evaluateName?: string };
}

/** What VS Code passes from a menu, or the code that a link names. */
export type Target = MenuRow | vscode.Uri | string;

interface Candidate {
  readonly expression: string;
  readonly value?: string;
}

type Choice = vscode.QuickPickItem & Partial<Candidate>;

const inSelectedFrame = (expression: string): OriginArguments => ({ expression, frameId: selectedFrameId() });

function codeAtCursor(): string {
  const editor = vscode.window.activeTextEditor;
  const range = editor?.selection.isEmpty
    ? expressionAt(editor.document, editor.selection.active)
    : editor?.selection;
  if (!editor || !range) throw new Error('Put the cursor on a variable, or select a part of one.');
  return editor.document.getText(range).trim();
}

export function subjectOf(target: Target): OriginArguments {
  if (typeof target === 'string') return inSelectedFrame(target);
  if (target instanceof vscode.Uri) return inSelectedFrame(codeAtCursor());
  const { name, evaluateName = name } = target.variable;
  const variablesReference = target.container?.variablesReference;
  return variablesReference ? { variablesReference, name } : inSelectedFrame(evaluateName);
}

function choiceOf({ expression, value = '' }: Candidate): Choice {
  return { label: withoutIcons(expression), description: withoutIcons(value), expression };
}

function section(label: string, candidates: readonly Candidate[]): Choice[] {
  return [{ label, kind: vscode.QuickPickItemKind.Separator }, ...candidates.map(choiceOf)];
}

/** One of the choices, or code that the user types. */
function pick(choices: readonly Choice[]): Promise<OriginArguments | undefined> {
  const picker = vscode.window.createQuickPick<Choice>();
  picker.title = 'Where Did This Come From?';
  picker.placeholder = 'Choose a value, or type a part of one, such as d$price[3]';
  picker.items = choices;
  picker.onDidChangeValue((typed) => {
    const isListed = typed === '' || choices.some(({ expression }) => expression?.startsWith(typed));
    picker.items = isListed
      ? choices
      : [{ ...choiceOf({ expression: typed }), alwaysShow: true }, ...choices];
  });
  picker.show();
  return new Promise((resolve) => {
    picker.onDidAccept(() => {
      const expression = picker.selectedItems.at(0)?.expression;
      resolve(expression === undefined ? undefined : inSelectedFrame(expression));
      picker.hide();
    });
    picker.onDidHide(() => {
      resolve(undefined);
      picker.dispose();
    });
  });
}

/** A variable that another one hides has no code to name it by. */
async function variablesInSight(session: vscode.DebugSession): Promise<Candidate[]> {
  const frameId = selectedFrameId();
  const variables = frameId === undefined ? [] : await variablesSeenFrom(session, frameId);
  return variables.flatMap(({ evaluateName, value }) =>
    evaluateName ? [{ expression: evaluateName, value }] : [],
  );
}

export async function chooseSubject(
  session: vscode.DebugSession,
  watches: readonly string[],
): Promise<OriginArguments | undefined> {
  return pick([
    ...section(
      'Watch',
      watches.map((expression) => ({ expression })),
    ),
    ...section('This code', (await suspectsOf(session)).suspects),
    ...section('Variables', await variablesInSight(session)),
  ]);
}

export async function chooseSuspect(session: vscode.DebugSession): Promise<OriginArguments | undefined> {
  const { suspects } = await suspectsOf(session);
  if (suspects.length === 0) return chooseSubject(session, []);
  return suspects.length === 1 ? inSelectedFrame(suspects[0].expression) : pick(suspects.map(choiceOf));
}
