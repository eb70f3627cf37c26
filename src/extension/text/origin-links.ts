// The links in the text that ask where a value came from: above code that has failed, and in the hover.
import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import { shorten } from '../../debugger/inspection/values/code-text';
import type { SuspectList } from '../../debugger/link/origins';
import { DEBUG_TYPE } from '../launch/adapter';
import { R_LANGUAGES } from '../launch/languages';
import { withoutIcons } from '../session/custom-messages';
import type { StopTracker } from '../session/stop-tracker';
import { isAtCondition, suspectsOf } from '../session/suspects';
import { expressionAt } from './debug-providers';
import { isTextOf, rangeAtStart } from './places';

const ASK = 'rscope.showOrigin';
const LONGEST_SUSPECT = 40;
const NONE: SuspectList = { suspects: [] };

function linksTo({ suspects, place }: SuspectList, document: vscode.TextDocument): vscode.CodeLens[] {
  if (suspects.length === 0 || place === undefined || !isTextOf(document, place.path)) return [];
  const [{ expression }, ...others] = suspects;
  const name = withoutIcons(shorten(expression, LONGEST_SUSPECT));
  const links: vscode.Command[] = [
    { title: `$(history) Where did ${name} come from?`, command: ASK, arguments: [expression] },
    ...(others.length > 0 ? [{ title: 'Another value…', command: 'rscope.showOriginOfError' }] : []),
  ];
  return links.map((link) => new vscode.CodeLens(rangeAtStart(place), link));
}

function registerErrorLinks(stops: StopTracker): vscode.Disposable {
  const changed = new vscode.EventEmitter<void>();
  let list = NONE;
  let latestRefresh = 0;
  const refresh = async (): Promise<void> => {
    const own = ++latestRefresh;
    // A program that has resumed meanwhile refuses, and then there is nothing to show.
    const answer = isAtCondition(stops) ? await suspectsOf(stops.requireSession()).catch(() => NONE) : NONE;
    if (own !== latestRefresh || answer === list) return;
    list = answer;
    changed.fire();
  };
  return vscode.Disposable.from(
    changed,
    stops.onDidChange(refresh),
    // The box that shows the error takes the focus, at which the editor forgets that its links have changed.
    vscode.debug.registerDebugAdapterTrackerFactory(DEBUG_TYPE, {
      createDebugAdapterTracker: () => ({
        onDidSendMessage({ command }: Partial<DebugProtocol.Response>): void {
          if (command === 'exceptionInfo') void refresh();
        },
      }),
    }),
    vscode.languages.registerCodeLensProvider(R_LANGUAGES, {
      onDidChangeCodeLenses: changed.event,
      provideCodeLenses: (document) => linksTo(list, document),
    }),
  );
}

/** The debugger's own hover takes no command. This one shows in its place while Alt is held. */
function hoverLink(document: vscode.TextDocument, position: vscode.Position): vscode.Hover | undefined {
  const range = expressionAt(document, position);
  if (range === undefined) return undefined;
  const query = encodeURIComponent(JSON.stringify([document.getText(range)]));
  const link = new vscode.MarkdownString(`[Where Did This Come From?](<command:${ASK}?${query}>)`);
  link.isTrusted = { enabledCommands: [ASK] };
  return new vscode.Hover(link, range);
}

export function registerOriginLinks(stops: StopTracker): vscode.Disposable {
  return vscode.Disposable.from(
    registerErrorLinks(stops),
    vscode.languages.registerHoverProvider(R_LANGUAGES, {
      provideHover: (document, position) => stops.session && hoverLink(document, position),
    }),
  );
}
