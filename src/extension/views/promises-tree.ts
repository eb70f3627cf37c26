import path from 'node:path';
import * as vscode from 'vscode';
import { shorten } from '../../debugger/inspection/values/code-text';
import type { Place, PromiseList, PromiseRecord } from '../../debugger/link/custom';
import { PROMISE_STATES, type PromiseHistory } from '../session/promise-history';

/** The promises of one call. */
type CallGroup = PromiseRecord[];
interface Omission {
  readonly summary: string;
  readonly explanation: string;
}
type Row = CallGroup | PromiseRecord | Omission;

/** Older calls start folded. */
const OPEN_CALLS = 10;

/** A longer one would push the state out of the side bar. */
const LONGEST_LABEL = 24;

const INTRODUCED = 'promisesViewIntroduced';

function callsLatestFirst(promises: readonly PromiseRecord[]): CallGroup[] {
  const calls = new Map<number, CallGroup>();
  for (const promise of promises) calls.set(promise.callId, [...(calls.get(promise.callId) ?? []), promise]);
  return [...calls.values()].reverse();
}

function omissionsOf({ dropped, isSampled }: PromiseList): Omission[] {
  const sampled = {
    summary: 'Left out: some earlier calls',
    explanation:
      'So that the program runs at full speed, calls between two stops are sampled after the first 400, or once ' +
      'they are compiled. Turn on a promise filter in the Breakpoints view to record every call.',
  };
  const forgotten = {
    summary: `Left out: ${dropped.toLocaleString('en')} older arguments`,
    explanation: 'The view keeps the latest arguments, and those of the calls on the stack.',
  };
  return [...(isSampled ? [sampled] : []), ...(dropped > 0 ? [forgotten] : [])];
}

function omissionItem({ summary, explanation }: Omission): vscode.TreeItem {
  return { label: summary, tooltip: explanation, iconPath: new vscode.ThemeIcon('info') };
}

function callItem([{ call, callId }]: CallGroup, isRecent: boolean): vscode.TreeItem {
  const { Expanded, Collapsed } = vscode.TreeItemCollapsibleState;
  return { id: `call ${callId}`, label: call, collapsibleState: isRecent ? Expanded : Collapsed };
}

function promiseItem(promise: PromiseRecord): vscode.TreeItem {
  const { label, icon, colour } = PROMISE_STATES[promise.state];
  const title = `${promise.name} = ${promise.code}`;
  const description = promise.value === undefined ? label : `${label}: ${promise.value}`;
  const at = (verb: string, place: Place | undefined): string[] =>
    place ? [`${verb} at ${path.basename(place.path)}:${place.line}:${place.column}`] : [];
  const offers = [
    promise.canForce && 'canForce',
    promise.forcedAt && 'wasForced',
    promise.canGoBack && 'canGoBack',
  ];
  return {
    id: `promise ${promise.id}`,
    label: shorten(title, LONGEST_LABEL),
    description,
    tooltip: [
      title,
      description,
      ...at('written', promise.writtenAt),
      ...at('forced', promise.forcedAt),
    ].join('\n'),
    iconPath: new vscode.ThemeIcon(icon, new vscode.ThemeColor(colour)),
    contextValue: offers.filter(Boolean).join(' '),
    command: promise.writtenAt && {
      command: 'rscope.goToWhereWritten',
      title: 'Go to Where This Was Written',
      arguments: [promise],
    },
  };
}

/** The Promises view of the debug side bar. */
export function registerPromisesTree(history: PromiseHistory, memory: vscode.Memento): vscode.Disposable {
  let calls: CallGroup[] = [];
  const view = vscode.window.createTreeView<Row>('rscope.promises', {
    showCollapseAll: true,
    treeDataProvider: {
      onDidChangeTreeData: history.onDidChange,
      getChildren: (row) => {
        if (row) return Array.isArray(row) ? row : [];
        calls = callsLatestFirst(history.list.promises);
        return [...omissionsOf(history.list), ...calls];
      },
      getTreeItem: (row) => {
        if (Array.isArray(row)) return callItem(row, calls.indexOf(row) < OPEN_CALLS);
        return 'summary' in row ? omissionItem(row) : promiseItem(row);
      },
    },
  });
  const subscription = history.onDidChange(async () => {
    // VS Code adds an extension's view folded, where nobody would notice it. After this, its state is the user's.
    if (history.list.promises.length === 0 || memory.get(INTRODUCED)) return;
    await memory.update(INTRODUCED, true);
    await vscode.commands.executeCommand('rscope.promises.focus', { preserveFocus: true });
  });
  return vscode.Disposable.from(view, subscription);
}
