// The items of the Testing view: packages, their files, and the blocks in those.
import path from 'node:path';
import * as vscode from 'vscode';
import { rangeOf as spanOf } from '../../debugger/inspection/sources/coordinates';
import { findTestBlocks, type TestBlock } from '../../debugger/inspection/sources/test-blocks';
import type { BlockChoice, RunningBlock } from '../../debugger/link/testing';
import { Source } from '../../runtime/values';
import { rangeOf } from '../text/places';

export const childrenOf = ({ children }: { children: vscode.TestItemCollection }): vscode.TestItem[] =>
  Array.from(children, ([, child]) => child);

export const descendantsOf = (item: vscode.TestItem): vscode.TestItem[] =>
  childrenOf(item).flatMap((child) => [child, ...descendantsOf(child)]);

/** VS Code would draw `$(name)` as an icon. */
const labelOf = (name: string): string =>
  name
    .replace(/\s+/g, ' ')
    .replace(/\$\([\w~-]+\)/g, '\\$&')
    .trim() || '""';

export class TestTree {
  private readonly files = new Map<string, { item: vscode.TestItem; text: string }>();
  private readonly choices = new WeakMap<vscode.TestItem, BlockChoice>();
  /** The blocks whose names are known only once they run. */
  private readonly computed = new WeakSet<vscode.TestItem>();

  constructor(private readonly controller: vscode.TestController) {}

  get paths(): string[] {
    return [...this.files.keys()];
  }

  fileAt(file: string): vscode.TestItem | undefined {
    return this.files.get(file)?.item;
  }

  /** How a launch names this block. A package or a file has no such name. */
  choiceOf(item: vscode.TestItem): BlockChoice | undefined {
    return this.choices.get(item);
  }

  update(uri: vscode.Uri, text: string): void {
    const known = this.files.get(uri.fsPath);
    if (known?.text === text) return;
    const item = known?.item ?? this.addFile(uri);
    this.files.set(uri.fsPath, { item, text });
    const { blocks, error } = findTestBlocks(new Source(text));
    item.error = error === null ? undefined : `Line ${error.line}: ${error.description}`;
    // Half-typed code does not take the later tests away.
    if (error === null || item.children.size === 0) this.fill(item, blocks);
  }

  remove(file: string): void {
    const item = this.fileAt(file);
    this.files.delete(file);
    item?.parent?.children.delete(item.id);
    for (const [id, home] of this.controller.items)
      if (home.children.size === 0) this.controller.items.delete(id);
  }

  /** The item for a block that is running. It is added if the text did not tell of it. */
  itemOf(file: vscode.TestItem, blocks: readonly RunningBlock[]): vscode.TestItem {
    return blocks.reduce((outer, { name, start }) => {
      const written = descendantsOf(file).find((item) => {
        const choice = this.choices.get(item);
        return typeof choice === 'object' && choice.line === start?.line && choice.column === start.column;
      });
      const isKnown = written !== undefined && !this.computed.has(written);
      return isKnown ? written : this.addFound(written ?? outer, name, written?.range);
    }, file);
  }

  private addFound(parent: vscode.TestItem, name: string, range: vscode.Range | undefined): vscode.TestItem {
    const item = this.childOf(parent, `found ${JSON.stringify(name)}`, name);
    item.range = range;
    this.choices.set(item, name);
    parent.children.add(item);
    return item;
  }

  private addFile(uri: vscode.Uri): vscode.TestItem {
    const { controller } = this;
    const root = vscode.Uri.joinPath(uri, '../../..');
    const home = controller.items.get(root.toString()) ?? this.addPackage(root);
    const item = controller.createTestItem(uri.toString(), labelOf(path.basename(uri.fsPath)), uri);
    home.children.add(item);
    return item;
  }

  private addPackage(root: vscode.Uri): vscode.TestItem {
    const item = this.controller.createTestItem(root.toString(), labelOf(path.basename(root.fsPath)), root);
    const place = vscode.workspace.asRelativePath(root);
    if (!path.isAbsolute(place) && place.includes('/')) item.description = labelOf(path.posix.dirname(place));
    this.controller.items.add(item);
    return item;
  }

  /** An item outlives an edit, and so keeps its last result. */
  private childOf(parent: vscode.TestItem, id: string, name: string): vscode.TestItem {
    return parent.children.get(id) ?? this.controller.createTestItem(id, labelOf(name), parent.uri);
  }

  private fill(parent: vscode.TestItem, blocks: readonly TestBlock[]): void {
    const counts = new Map<string, number>();
    const items = blocks.map(({ name, isNameComputed, position, children }) => {
      counts.set(name, (counts.get(name) ?? 0) + 1);
      const item = this.childOf(parent, `${counts.get(name)} ${JSON.stringify(name)}`, name);
      const range = spanOf(position);
      item.range = rangeOf(range);
      this.choices.set(item, { line: range.line, column: range.column });
      if (isNameComputed) this.computed.add(item);
      else this.computed.delete(item);
      this.fill(item, children);
      return item;
    });
    parent.children.replace(items);
  }
}
