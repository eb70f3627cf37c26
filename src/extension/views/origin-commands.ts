// Where Did This Come From? for a variable, a watch, code in the editor and an error. A table asks for its own cells.
import * as vscode from 'vscode';
import type { OriginArguments } from '../../debugger/link/origins';
import { registerCommand } from '../launch/commands';
import type { StopTracker } from '../session/stop-tracker';
import { isAtCondition } from '../session/suspects';
import { WatchTracker } from '../session/watches';
import { chooseSubject, chooseSuspect, subjectOf, type Target } from './origin-subjects';
import type { OriginView } from './origin-view';

type Chooser = (session: vscode.DebugSession) => Promise<OriginArguments | undefined>;

export function registerOriginCommands(stops: StopTracker, view: OriginView): vscode.Disposable {
  const watches = new WatchTracker();
  const ask = async (choose: Chooser): Promise<void> => {
    const session = stops.requireSession();
    const subject = await choose(session);
    if (subject) await view.ask(session, subject);
  };
  return vscode.Disposable.from(
    watches,
    registerCommand('rscope.showOrigin', (target?: Target) =>
      ask(async (session) =>
        target ? subjectOf(target) : chooseSubject(session, watches.expressionsOf(session)),
      ),
    ),
    registerCommand('rscope.showOriginOfError', () => ask(chooseSuspect)),
    stops.onDidChange(() =>
      vscode.commands.executeCommand('setContext', 'rscope.isAtCondition', isAtCondition(stops)),
    ),
  );
}
