import { expectText, test } from './workbench-fixture';

test('a document stops in a chunk, and its links run one in the console', async ({ editor }) => {
  const line = (text) => editor.page.locator('.view-line', { hasText: text });
  await editor.debugTo('round(', 'flowers.Rmd');
  await expectText(line('round(')).toContain('widths = num [1:50]');
  await editor.hoverOver('widths', 'round(', 'widths = ');
  await expectText(editor.page.locator('.debug-hover-widget')).toContain('num [1:50]');
  await editor.press('F5');
  await expectText(editor.page.locator('.repl')).toContain('Mean width: 0.25');
  await editor.page.locator('.debug-toolbar').waitFor({ state: 'hidden' });

  const links = editor.page.locator('.codelens-decoration a');
  await links.filter({ hasText: 'Run' }).first().click();
  await expectText(editor.page.locator('.repl')).toContain('> flowers <- subset');
  await links.filter({ hasText: 'Debug' }).last().click();
  await expectText(editor.pane('Call Stack')).toMatch(new RegExp(`flowers.Rmd ${editor.lineOf('cat(')}:1`));
});
