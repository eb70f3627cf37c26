import fs from 'node:fs';
import path from 'node:path';
import { expectText, test } from './workbench-fixture';

test('a program that lacks room runs once the advice is followed, on the Node that is named', async ({
  editor,
  onTestFinished,
}) => {
  const { page, folder } = editor;
  const write = (name, text, mode = 0o644) => fs.writeFileSync(path.join(folder, name), text, { mode });
  write('my node', `#!/bin/sh\nWHOSE=mine exec "${process.execPath}" "$@"\n`, 0o755);
  fs.mkdirSync(path.join(folder, '.vscode'), { recursive: true });
  // VS Code reads the settings again as it starts a program.
  const configure = (settings) => write('.vscode/settings.json', JSON.stringify(settings));
  onTestFinished(() => fs.rmSync(path.join(folder, '.vscode'), { recursive: true }));
  await editor.open('large.R', [
    'n <- length(try(character(2e7)))',
    'cat(n, "on", Sys.getenv("WHOSE", "theirs"))',
  ]);

  configure({ 'rscope.heapMegabytes': 100 });
  await editor.press('F5');
  await expectText(page.locator('.repl')).toMatch(/rscope.heapMegabytes to 1024/);
  await expectText(page.locator('.repl')).toContain('1 on theirs');
  await page.locator('.debug-toolbar').waitFor({ state: 'hidden' });

  configure({ 'rscope.heapMegabytes': 1024, 'rscope.node': './no node' });
  await editor.press('F5');
  await expectText(page.getByRole('dialog')).toMatch(/no node, which was not found/);
  await page.keyboard.press('Escape');

  configure({ 'rscope.heapMegabytes': 1024, 'rscope.node': './my node' });
  await editor.press('F5');
  await expectText(page.locator('.repl')).toContain('20000000 on mine');
});
