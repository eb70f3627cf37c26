import { expect } from 'vitest';
import { expectText, expectTexts, test } from './workbench-fixture';

const box = (editor, name) => editor.webview.getByRole('region', { name, exact: true });

test('tells the lexical parent from the caller, and follows a step', async ({ editor }) => {
  await editor.debugTo('above <- x', 'with.R');
  await editor.command('Show Environment Diagram');
  await expectText(editor.webview.locator('nav')).toMatch(
    /is_long.* called from .*with\(iris.* called from .*share_of/,
  );
  await expectText(box(editor, 'is_long()')).toContain('x <promise> ratio[chosen]');

  await box(editor, 'make_threshold()')
    .getByRole('button', { name: /^limit/ })
    .press('Enter');
  await expectText(editor.webview.getByRole('status')).toBe('limit: is_long() → found in make_threshold()');
  await expectTexts(editor.webview.locator('.box.searched .title .name')).toEqual([
    'is_long()',
    'make_threshold()',
  ]);

  await editor.press('F10');
  await expectText(box(editor, 'is_long()')).toContain('x num [1:50]');

  await box(editor, 'make_threshold()').locator('.title').click();
  await expectText(editor.page.locator('.active-line-number')).toBe(
    `${editor.lineOf('is_long <- make_threshold')}`,
  );
});

test('folds hundreds of environments', async ({ editor }) => {
  const chain = ['link <- globalenv()', 'for (i in 1:300) link <- new.env(parent = link)', 'print("made")'];
  await editor.debugTo('print', 'chain.R', chain);
  await editor.command('Show Environment Diagram');
  await editor.webview.getByRole('button', { name: '291 more environments' }).click();
  await expectText(editor.webview.locator('.fold')).toBe('281 more environments');
  expect(await editor.webview.locator('.box').count()).toBe(22);
});

test('shows markup in names and values as text', async ({ editor }) => {
  await editor.debugTo('print', 'markup.R', ['`<b>x</b>` <- "<img src=x onerror=f()>"', 'print(1)']);
  await editor.command('Show Environment Diagram');
  await expectText(box(editor, 'Global')).toContain('<b>x</b> "<img src=x onerror=f()>"');
  expect(await editor.webview.locator('img, b').count()).toBe(0);
});
