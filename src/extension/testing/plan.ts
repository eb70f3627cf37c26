// What a request of the Testing view comes to, file by file.
import type * as vscode from 'vscode';
import { childrenOf, descendantsOf } from './tree';

export interface FilePlan {
  readonly file: vscode.TestItem;
  /** The file itself, or blocks in it. */
  readonly items: vscode.TestItem[];
}

/** The package, then the file, then each block down to this item. */
const lineageOf = (item: vscode.TestItem): vscode.TestItem[] =>
  item.parent === undefined ? [item] : [...lineageOf(item.parent), item];

/** The largest parts of an item that hold nothing excluded, a file at most. */
function partsOf(item: vscode.TestItem, excluded: readonly vscode.TestItem[]): vscode.TestItem[] {
  if (excluded.includes(item)) return [];
  const isWhole = item.parent !== undefined && !descendantsOf(item).some((each) => excluded.includes(each));
  return isWhole ? [item] : childrenOf(item).flatMap((child) => partsOf(child, excluded));
}

/** The files of each package, which one launch runs. */
export function plansOf(
  included: readonly vscode.TestItem[],
  excluded: readonly vscode.TestItem[],
): FilePlan[][] {
  const packages = new Map<vscode.TestItem, FilePlan[]>();
  for (const item of included.flatMap((each) => partsOf(each, excluded))) {
    const [home, file] = lineageOf(item);
    const plans = packages.get(home) ?? [];
    const plan = plans.find((each) => each.file === file);
    if (plan === undefined) packages.set(home, [...plans, { file, items: [item] }]);
    else plan.items.push(item);
  }
  return [...packages.values()];
}

export const leavesOf = ({ items }: FilePlan): vscode.TestItem[] =>
  items.flatMap((item) => [item, ...descendantsOf(item)]).filter((item) => item.children.size === 0);
