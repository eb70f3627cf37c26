import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { FrameLocator, Locator, Page } from 'playwright-core';
import { launchBrowser, signIn, workbenchUrl } from './browser';
import { startCodeServer } from './code-server';
import { writeOnce } from './write-once';

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.editor.enablePreview': false,
  'editor.minimap.enabled': false,
  'files.autoSave': 'off',
  'git.enabled': false,
};

const IN_VIEW = '[src*="purpose=webviewView"]';

/** A clean VS Code with a .vsix installed and a copy of examples/ open, driven by keyboard and mouse. */
export class Workbench {
  #lines: string[] = [];

  private constructor(
    readonly page: Page,
    readonly folder: string,
    readonly close: () => Promise<void>,
  ) {}

  static async start(vsix: string, settings: object = {}): Promise<Workbench> {
    const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-workbench-')));
    const folder = path.join(scratch, 'examples');
    fs.cpSync('examples', folder, { recursive: true });
    const profile = path.join(scratch, 'profile');
    const server = await startCodeServer({ profile, vsix, settings: { ...SETTINGS, ...settings } });
    const browser = await launchBrowser();
    const page = await signIn(browser, server);
    await page.goto(workbenchUrl(server, folder));
    await page.getByRole('treeitem', { name: 'with.R' }).waitFor();
    const workbench = new Workbench(page, folder, async () => {
      await browser.close();
      await server.stop();
      fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
    });
    // VS Code ignores F9 and F5 until its extension host is up, which a warning from the language server shows.
    await workbench.open('factory-in-a-loop.R');
    await page.locator('.squiggly-warning').first().waitFor();
    await workbench.command('View: Close All Editor Groups');
    return workbench;
  }

  /** Types into Quick Open, waits for an entry with the given text, and takes it. */
  async #quickOpen(typed: string, entry: string): Promise<void> {
    // A click takes the keyboard back from a webview.
    await this.page.locator('.command-center-center').click();
    await this.page.locator('.quick-input-box input').fill(typed);
    await this.pick(entry);
  }

  pickerEntry(text: string): Locator {
    return this.page.locator('.quick-input-list .monaco-list-row:visible', { hasText: text }).first();
  }

  pick(entry: string): Promise<void> {
    return this.pickerEntry(entry).click();
  }

  async contextMenu(target: Locator, item: string): Promise<void> {
    await target.click({ button: 'right' });
    // A menu ignores a click that comes at once after it has opened.
    await this.page
      .locator('.monaco-menu')
      .getByRole('menuitem', { name: item, exact: true })
      .click({ delay: 300 });
  }

  command(title: string): Promise<void> {
    return this.#quickOpen(`>${title}`, title);
  }

  /** Opens a file of the workspace, writing it first if its lines are given. */
  async open(name: string, lines?: readonly string[]): Promise<void> {
    const file = path.join(this.folder, name);
    if (lines) writeOnce(file, lines);
    this.#lines = fs.readFileSync(file, 'utf8').split('\n');
    await this.#quickOpen(file, name);
    await this.page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
    await this.page
      .getByRole('button', { name: /^(Debug|Run) R File/ })
      .first()
      .waitFor();
  }

  /** The first line of the open file that holds this code. */
  lineOf(code: string): number {
    const index = this.#lines.findIndex((line) => !line.startsWith('#') && line.includes(code));
    if (index < 0) throw new Error(`The open file has no line with ${code}`);
    return index + 1;
  }

  goTo(code: string): Promise<void> {
    const line = this.lineOf(code);
    return this.#quickOpen(`:${line}`, `line ${line}`);
  }

  async breakAt(code: string): Promise<void> {
    await this.goTo(code);
    await this.page.keyboard.press('F9');
  }

  /** Presses a key such as F5 or F10 in the text editor. */
  async press(key: string): Promise<void> {
    await this.page
      .locator('.tab', { hasText: /\.R(md)?$/ })
      .last()
      .click();
    await this.page.keyboard.press(key);
  }

  /** Presses a key, and waits until the program has stopped at the line with this code. */
  async pressToReach(key: string, code: string): Promise<void> {
    await this.press(key);
    const topFrame = this.pane('Call Stack').locator('.stack-frame .line-number').first();
    await topFrame.filter({ hasText: new RegExp(`^${this.lineOf(code)}:`) }).waitFor({ state: 'attached' });
    await this.page.locator('.debug-top-stack-frame-line').first().waitFor();
  }

  /** Opens a file, and runs it to the line with this code. */
  async debugTo(code: string, name: string, lines?: readonly string[]): Promise<void> {
    await this.open(name, lines);
    await this.breakAt(code);
    await this.pressToReach('F5', code);
    // VS Code draws this view 400 ms after a stop, and leaves the first scope folded if a refresh interrupts that.
    await this.pane('Variables').getByRole('treeitem', { expanded: true }).first().waitFor();
  }

  /** Drawing a stop's inline values moves the text and cancels a hover, so it first waits for one of them. */
  async hoverOver(word: string, line: string, inlineValue: string): Promise<void> {
    const lines = this.page.locator('.view-line');
    await lines.filter({ hasText: inlineValue }).first().waitFor();
    const target = lines.filter({ hasText: line }).getByText(word).first();
    await this.page.mouse.move(0, 0);
    await target.hover();
  }

  /** Clicks the button of the debug toolbar whose name starts so. */
  clickToolbar(name: string): Promise<void> {
    return this.page
      .locator('.debug-toolbar')
      .getByRole('button', { name: new RegExp(`^${name}`) })
      .click();
  }

  /** A view of the side bar. */
  pane(title: string): Locator {
    return this.page.locator('.pane', {
      has: this.page.locator('.pane-header h3', { hasText: new RegExp(`^${title}$`, 'i') }),
    });
  }

  row(pane: string, text: string | RegExp): Locator {
    return this.pane(pane).locator('.monaco-list-row', { hasText: text }).first();
  }

  /** The page of the tab that is in view. */
  get webview(): FrameLocator {
    return this.#webview(`:not(${IN_VIEW})`);
  }

  /** The page of a view, which is not among the tabs. */
  get viewPage(): FrameLocator {
    return this.#webview(IN_VIEW);
  }

  #webview(which: string): FrameLocator {
    return this.page.frameLocator(`iframe.webview.ready${which}:visible`).frameLocator('#active-frame');
  }

  /** Ends the debug session, and clears the editors and breakpoints. */
  async reset(): Promise<void> {
    await this.page.keyboard.press('Escape');
    const toolbar = this.page.locator('.debug-toolbar');
    // The program may be ending by itself, and the key is harmless then.
    await this.page.locator('.statusbar').click({ position: { x: 600, y: 5 } });
    await this.page.keyboard.press('Shift+F5');
    await toolbar.waitFor({ state: 'hidden' });
    await this.command('View: Close All Editor Groups');
    await this.command('Remove All Breakpoints');
  }
}
