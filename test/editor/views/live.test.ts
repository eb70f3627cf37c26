import { expectText, test } from './workbench-fixture';

test('Ctrl+Enter works through a file, past an error, and a saved fix mends the past', async ({ editor }) => {
  const { page } = editor;
  const variables = editor.pane('Variables');
  const send = () => page.keyboard.press('Control+Enter');
  await editor.command('View: Show Explorer');
  await editor.open('live.R', [
    'half <- function(x) {',
    '  x / 0',
    '}',
    'rate <- 8',
    'stop("typo")',
    'result <- half(rate)',
  ]);
  await send();
  await send();
  await expectText(variables).toMatch(/Global.*rate = 8/);

  await send();
  await expectText(page.locator('.exception-widget')).toContain('typo');
  await editor.breakAt('x / 0');
  await editor.goTo('result <-');
  await send();
  await expectText(editor.pane('Call Stack')).toMatch(/breakpoint half\(rate\)/);

  await expectText(variables).toContain('Local: half()');
  await editor.goTo('x / 0');
  await page.keyboard.press('End');
  await page.keyboard.press('Backspace');
  await page.keyboard.insertText('2');
  await page.keyboard.press('Control+s');
  await page.getByRole('button', { name: 'Fix the Past' }).click();
  await expectText(editor.pane('Call Stack')).toMatch(/first change/);
  await editor.clickToolbar('Continue');
  await expectText(variables).toContain('result = 4');
});
