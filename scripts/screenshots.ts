// Takes the pictures in docs/images from a real VS Code. One needs GNU R with dplyr and ggplot2.
import fs from 'node:fs';
import { packageExtension } from './editor/package-extension';
import { Workbench } from './editor/workbench';
import { runMain } from './run-main';

const SETTINGS = {
  'workbench.colorTheme': 'Default Dark Modern',
  'breadcrumbs.enabled': false,
  'editor.occurrencesHighlight': 'off',
  'editor.matchBrackets': 'never',
  'editor.fontSize': 13,
};

async function capture({ page }: Workbench, name: string): Promise<void> {
  await page.mouse.move(0, 0);
  // Inline values and fading scroll bars signal nothing when they have settled.
  await page.waitForTimeout(3000);
  await page.screenshot({ path: `docs/images/${name}.png` });
}

async function enlargeVariables(editor: Workbench): Promise<void> {
  const { mouse } = editor.page;
  const box = await editor.pane('Variables').boundingBox();
  if (box === null) throw new Error('The Variables view is not shown.');
  await mouse.move(box.x + 100, box.y + box.height);
  await mouse.down();
  await mouse.move(box.x + 100, box.y + box.height + 180, { steps: 5 });
  await mouse.up();
}

runMain(async () => {
  fs.mkdirSync('.cache', { recursive: true });
  const editor = await Workbench.start(await packageExtension('.cache/screenshots.vsix'), SETTINGS);
  try {
    await editor.debugTo('long <- is_long', 'with.R');
    await editor.command('View: Toggle Panel Visibility');
    for (const pane of ['Watch', 'Breakpoints']) await editor.pane(pane).locator('.pane-header').click();
    await enlargeVariables(editor);
    await editor.row('Variables', 'Local:').click();
    await capture(editor, 'with');

    await editor.pressToReach('F11', 'above <- x');
    await editor.command('Show Environment Diagram');
    await editor.command('View: Toggle Primary Side Bar Visibility');
    await editor.webview.getByPlaceholder('Look up a name').fill('limit');
    await capture(editor, 'diagram');

    await editor.command('Debug: Stop');
    await editor.command('View: Close All Editors');
    await editor.debugTo('gap = ', 'mutate.R');
    await editor.command('View: Show Run and Debug');
    await editor.command('View: Hide Panel');
    await capture(editor, 'mutate');
  } finally {
    await editor.close();
  }
});
