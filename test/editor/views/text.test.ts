import { inject } from 'vitest';
import { expectText, test } from './workbench-fixture';

test('the installed extension stops inside with(), and shows values in the text', async ({ editor }) => {
  await editor.debugTo('ratio <-', 'with.R');
  await expectText(editor.pane('Variables')).toMatch(/Data: with\(iris\).*Sepal\.Length/);
  // The view draws only the rows that fit, so the columns are folded away.
  await editor.row('Variables', 'Data:').click();
  await expectText(editor.pane('Variables')).toMatch(
    /Data: with\(iris\) Local: share_of_long_petals\(\) Global/,
  );
  await expectText(editor.page.locator('.view-line', { hasText: 'chosen <-' })).toContain(
    'species = "versicolor"',
  );
  const companion = editor.page.locator('.statusbar-item[id$="rscope.companion"]');
  await expectText(companion).toMatch(inject('companion').has.r ? /^R 4\.\d+\.\d+$/ : /^No R$/);
  await editor.press('F5');
  await expectText(editor.page.locator('.repl')).toContain('Share of long petals: 0.74');
  await companion.click();
  await expectText(editor.page.locator('.settings-editor')).toContain('that runs your packages');
});

test('hover takes in a whole path, and a line in with() shows the column', async ({ editor }) => {
  await editor.debugTo('print', 'hover.R', [
    'order <- list(item = list(unit.price = 12.5)); speed <- 0',
    'top <- with(cars, max(speed))',
    'print(order$item$unit.price)',
  ]);
  await expectText(editor.page.locator('.view-line', { hasText: 'top <-' })).toContain(
    'cars$speed = num [1:50]',
  );
  await editor.hoverOver('unit.price', 'print', 'cars$speed = ');
  await expectText(editor.page.locator('.debug-hover-widget')).toContain('12.5');
});

test('readline() asks in an input box, which follows the program', async ({ editor }) => {
  const { keyboard } = editor.page;
  const title = editor.page.locator('.quick-input-title:visible');
  await editor.open('ask.R', [
    'cat("Hello,", readline("Title? "), readline("Your name? "), readLines("stdin"), "!")',
  ]);
  await editor.press('F5');
  await expectText(title).toBe('Title?');
  await editor.clickToolbar('Pause');
  await expectText(title).toBe('');
  await editor.clickToolbar('Restart');
  await expectText(title).toBe('Title?');
  await editor.page.locator('.repl-input-wrapper').click();
  await keyboard.insertText('Dr');
  await keyboard.press('Enter');
  await expectText(title).toBe('Your name?');
  await editor.page.locator('.quick-input-box input').fill('Åsa');
  await keyboard.press('Enter');
  await expectText(title).toBe('Input');
  await editor.page.getByRole('button', { name: 'End of Input' }).click();
  await expectText(editor.page.locator('.repl')).toContain('Hello, Dr Åsa !');
});

test('a syntax error fails the launch, and says where', async ({ editor }) => {
  await editor.open('broken.R', ['x <- 1', 'y <- c(1 2)']);
  await editor.press('F5');
  await expectText(editor.page.locator('.monaco-dialog-box')).toMatch(
    /broken\.R:2:10.*unexpected numeric constant/,
  );
});

test('the walkthrough opens an example that runs', async ({ editor }) => {
  await editor.command('Welcome: Open Walkthrough');
  await editor.pick('Get Started with rscope');
  await editor.page.getByRole('button', { name: 'Open an Example', exact: true }).click();
  await editor.pick('partial-matching.R');
  await editor.page.getByRole('button', { name: 'Debug R File' }).click();
  await expectText(editor.page.locator('.repl')).toContain('Route: Oslo Bergen');
});
