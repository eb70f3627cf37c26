import { expect } from 'vitest';
import { expectText, expectTexts, test } from './workbench-fixture';

const script = [
  'choose <- function(first, second, third) {',
  '  kept <- first',
  '  kept * 2',
  '}',
  'result <- choose(1 + 1, 2 + 2, 3 + 3)',
  'print(result)',
];

/** The style of the line under each marked piece of text. */
const underlines = (editor) =>
  editor.page.locator('.view-overlays .cdr').evaluateAll((marks) =>
    marks
      .filter((mark) => mark.className.includes('TextEditorDecorationType'))
      .sort((a, b) => a.offsetLeft - b.offsetLeft)
      .map((mark) => getComputedStyle(mark).borderBottomStyle),
  );

test('lists and marks each promise by its state', async ({ editor }) => {
  await editor.debugTo('kept * 2', 'promises.R', script);
  await expectText(editor.row('Promises', 'first')).toMatch(/first = 1 \+ 1 ?forced: 2/);
  await expectText(editor.row('Promises', 'second')).toMatch(/second = 2 \+ 2 ?pending/);
  await expect.poll(() => underlines(editor)).toEqual(['solid', 'dashed', 'dashed']);

  await editor.row('Promises', 'second').hover();
  await editor.row('Promises', 'second').getByRole('button', { name: 'Force Promise' }).click();
  await expectText(editor.row('Variables', 'second')).toBe('second = 4');

  await editor.breakAt('print');
  await editor.pressToReach('F5', 'print');
  await expectText(editor.row('Promises', 'third')).toContain('never forced');
  await editor.row('Promises', 'third').hover();
  await expectTexts(editor.row('Promises', 'third').getByRole('button')).toEqual([]);
  await expect.poll(() => underlines(editor)).toEqual(['solid', 'solid', 'dotted']);

  await editor.row('Promises', 'first').click();
  await expectText(editor.page.locator('.active-line-number')).toBe('5');
});

test('forces a promise, and finds where one was forced, from the Variables view', async ({ editor }) => {
  await editor.debugTo('kept * 2', 'promises.R', script);
  await editor.contextMenu(editor.row('Variables', 'third'), 'Force Promise');
  await expectText(editor.row('Variables', 'third')).toBe('third = 6');
  await editor.contextMenu(editor.row('Variables', 'first'), 'Go to Where This Was Forced');
  await expectTexts(editor.page.locator('.active-line-number')).toEqual(['2']);
  await editor.contextMenu(editor.row('Variables', 'first'), 'Go Back to When This Was Forced');
  await expectText(editor.pane('Call Stack')).toContain('promise first: 1 + 1');
});
