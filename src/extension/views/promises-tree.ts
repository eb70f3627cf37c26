import path from 'node:path';
import * as vscode from 'vscode';
import type { Place, PromiseRecord } from '../../debugger/link/custom';
import { PROMISE_STATES, type PromiseHistory } from '../session/promise-history';

/** The promises of one call. */
type CallGroup = PromiseRecord[];
type Row = CallGroup | PromiseRecord;

/** Older calls start folded. */
const OPEN_CALLS = 10;

const INTRODUCED = 'promisesViewIntroduced';

function callsLatestFirst(promises: readonly PromiseRecord[]): CallGroup[] {
  const calls = new Map<number, CallGroup>();
  for (const promise of promises) calls.set(promise.callId, [...(calls.get(promise.callId) ?? []), promise]);
  return [...calls.values()].reverse();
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
  const canForce = promise.state === 'pending' || promise.state === 'neverForced';
  return {
    id: `promise ${promise.id}`,
    label: title,
    description,
    tooltip: [
      title,
      description,
      ...at('written', promise.writtenAt),
      ...at('forced', promise.forcedAt),
    ].join('\n'),
    iconPath: new vscode.ThemeIcon(icon, new vscode.ThemeColor(colour)),
    contextValue: canForce ? 'pendingPromise' : promise.forcedAt && 'forcedPromise',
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
        return (calls = callsLatestFirst(history.promises));
      },
      getTreeItem: (row) =>
        Array.isArray(row) ? callItem(row, calls.indexOf(row) < OPEN_CALLS) : promiseItem(row),
    },
  });
  const subscription = history.onDidChange(async () => {
    view.description = history.dropped > 0 ? `latest ${history.promises.length}` : undefined;
    // VS Code adds an extension's view folded, where nobody would notice it. After this, its state is the user's.
    if (history.promises.length === 0 || memory.get(INTRODUCED)) return;
    await memory.update(INTRODUCED, true);
    await vscode.commands.executeCommand('rscope.promises.focus', { preserveFocus: true });
  });
  return vscode.Disposable.from(view, subscription);
}
