import { expect } from 'vitest';
import { expectText, expectTexts, test } from './workbench-fixture';

const ASK = 'Where Did This Come From?';

/** The editor draws these as the content of a style, which is no part of the page's text. */
const pipeNotes = (editor) =>
  editor.page
    .locator('.view-line span[class*="ced-"]')
    .evaluateAll((spans) =>
      spans
        .map((span) => getComputedStyle(span, '::after').content.replace(/\s+/g, ' ').replaceAll('"', ''))
        .filter((note) => note.includes('×')),
    );

test('an NA in the table viewer is traced to the as.numeric() that met "n/a"', async ({ editor }) => {
  await editor.debugTo('print(bills', 'missing-value.R');
  // A busy computer may put the stages off, so they are asked for.
  await editor.command('Show What Each Pipe Stage Did');
  await expect.poll(() => pipeNotes(editor)).toContain('5 × 5 +1 column, 1 new NA');

  await editor.contextMenu(editor.row('Variables', 'bills'), 'View');
  await editor.contextMenu(editor.webview.getByRole('cell', { name: 'NA', exact: true }), ASK);
  const steps = editor.viewPage.getByRole('button');
  await expectText(steps).toMatch(/^bills <- .*gross <- amount.*merge\(prices.*read_prices\(\)/);
  await expectText(steps.last()).toMatch(/NA Origin: as\.numeric\(\).*"n\/a".* missing-value\.R:15$/);

  await steps.last().click();
  await expectText(editor.pane('Call Stack')).toContain('read_prices()');
  await expectTexts(editor.viewPage.locator('[aria-current] .code')).toEqual([
    expect.stringContaining('sheet$price <-'),
  ]);
  await steps.filter({ hasText: 'gross <- amount' }).press('Enter');
  await expectText(editor.pane('Call Stack')).toContain('with_tax(');
});

test('at an error, a link asks about the likeliest cause, and the keyboard about a cell', async ({
  editor,
}) => {
  await editor.open('failing.R', ['d <- data.frame(n = 1:2, p = c(1, 0) / 0)', 'if (d$n[2] > d$p[2]) 1']);
  await editor.pressToReach('F5', 'if (d');
  await editor.page.getByRole('button', { name: 'Where did d$p[2] come from?' }).click();
  await expectText(editor.viewPage.getByRole('button').last()).toMatch(/NaN Origin:.* failing\.R:1$/);

  await editor.contextMenu(editor.row('Variables', 'd ='), 'View');
  await editor.webview.getByRole('cell').first().press('ArrowRight');
  await editor.page.keyboard.press('Enter');
  await editor.viewPage.getByRole('list', { name: 'Where d$p[1] came from' }).waitFor();
});
