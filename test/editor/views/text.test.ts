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
  await editor.press('F5');
  await expectText(editor.page.locator('.repl')).toContain('Share of long petals: 0.74');
});

test('hover takes in a whole path', async ({ editor }) => {
  await editor.debugTo('print', 'hover.R', [
    'order <- list(item = list(unit.price = 12.5))',
    'print(order$item$unit.price)',
  ]);
  await editor.page.locator('.view-line', { hasText: 'print' }).getByText('unit.price').hover();
  await expectText(editor.page.locator('.debug-hover-widget')).toContain('12.5');
});

test('readline() asks in an input box', async ({ editor }) => {
  await editor.open('ask.R', ['name <- readline("Your name? ")', 'cat("Hello,", name, "\\n")']);
  await editor.press('F5');
  await expectText(editor.page.locator('.quick-input-title')).toBe('Your name?');
  await editor.page.locator('.quick-input-box input').fill('Åsa');
  await editor.page.keyboard.press('Enter');
  await expectText(editor.page.locator('.repl')).toContain('Hello, Åsa');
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
