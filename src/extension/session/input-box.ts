// Asks the user when the program calls `readline()` or `menu()`, or reads standard input.
import * as vscode from 'vscode';
import { onEvent, request } from './custom-messages';

interface Question {
  readonly session: vscode.DebugSession;
  readonly prompt: string;
}

/**
 * VS Code puts the box on top of the debug toolbar. It has one position for all its boxes, which can be set
 * but not read, so a user who has chosen their own turns this off.
 */
function align(position: 'Center' | 'Top'): void {
  if (vscode.workspace.getConfiguration('rscope').get('centerInputBox'))
    void vscode.commands.executeCommand(`workbench.action.alignQuickInput${position}`);
}

/** For the key that ends the input. */
function setAsking(isAsking: boolean): void {
  void vscode.commands.executeCommand('setContext', 'rscope.isAskingForInput', isAsking);
}

class InputBox implements vscode.Disposable {
  /** One for each program that waits. The box asks the last. */
  #questions: Question[] = [];
  #box: vscode.InputBox | undefined;
  readonly #reminder = vscode.window.createStatusBarItem('rscope.input', vscode.StatusBarAlignment.Left);

  constructor() {
    Object.assign(this.#reminder, {
      name: 'R Input',
      text: '$(edit) R waits for input',
      tooltip: 'Answer in the Debug Console, or click for the input box',
      command: 'rscope.showInputBox',
    });
  }

  ask(question: Question): void {
    this.#questions.push(question);
    this.show();
  }

  withdraw(session: vscode.DebugSession): void {
    const asked = this.#questions.at(-1);
    this.#questions = this.#questions.filter((question) => question.session.id !== session.id);
    if (asked?.session.id === session.id) this.show();
  }

  /** Null ends the input. */
  answer(text: string | null): void {
    const session = this.#questions.at(-1)?.session;
    if (session === undefined) return;
    this.withdraw(session);
    // It is refused if the program has stopped waiting meanwhile.
    request(session, 'rscope/input', { text }).catch(() => undefined);
  }

  show(): void {
    this.#close();
    const question = this.#questions.at(-1);
    if (question === undefined) return this.#reminder.hide();
    const box = (this.#box = vscode.window.createInputBox());
    // The prompt goes in the title, since a box would turn `[text](command:…)` in its `prompt` into a link.
    box.title = question.prompt.trim() || 'Input';
    box.prompt = 'The R program waits for a line. Ctrl+D ends its input.';
    box.buttons = [{ iconPath: new vscode.ThemeIcon('debug-disconnect'), tooltip: 'End of Input' }];
    box.ignoreFocusOut = true;
    box.onDidAccept(() => this.answer(box.value));
    box.onDidTriggerButton(() => this.answer(null));
    // Escape cannot be told from the Command Palette taking the box's place, so neither is an answer.
    box.onDidHide(() => box === this.#box && this.#close());
    box.show();
    align('Center');
    setAsking(true);
    this.#reminder.show();
  }

  dispose(): void {
    this.#close();
    this.#reminder.dispose();
  }

  #close(): void {
    const box = this.#box;
    if (box === undefined) return;
    this.#box = undefined;
    box.dispose();
    align('Top');
    setAsking(false);
  }
}

export function registerInputBox(): vscode.Disposable {
  const box = new InputBox();
  return vscode.Disposable.from(
    box,
    onEvent('rscope/inputRequest', ({ prompt }, session) => box.ask({ session, prompt })),
    onEvent('rscope/inputOver', (_, session) => box.withdraw(session)),
    vscode.debug.onDidTerminateDebugSession((session) => box.withdraw(session)),
    vscode.commands.registerCommand('rscope.showInputBox', () => box.show()),
    vscode.commands.registerCommand('rscope.endInput', () => box.answer(null)),
  );
}
