import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { expectText, test } from './workbench-fixture';

const firstRow = (editor) => editor.webview.locator('tbody tr').first();

test('pages and sorts a million rows', async ({ editor }) => {
  await editor.debugTo('print', 'big.R', ['big <- data.frame(id = 1:1e6, rest = (1:1e6) %% 7L)', 'print(1)']);
  await editor.contextMenu(editor.row('Variables', 'big'), 'View');
  await expectText(editor.webview.getByRole('status')).toBe('rows 1–100 of 1,000,000');
  await editor.webview.getByRole('button', { name: 'Last rows' }).click();
  await expectText(firstRow(editor)).toBe('999901 999901 0');

  const heading = editor.webview.getByRole('button', { name: /^rest/ });
  await heading.press('Enter');
  await expectText(firstRow(editor)).toBe('7 7 0');
  await heading.press('Enter');
  await expectText(firstRow(editor)).toBe('6 6 6');

  await editor.clickToolbar('Restart');
  await expectText(editor.webview.getByRole('alert')).toContain('was restarted, so this table is gone');
});

test('View() shows a table of a program that never stops, with markup as text', async ({ editor }) => {
  await editor.open('view.R', ['View(data.frame(tag = "<img src=x onerror=f()>", size = NA))']);
  await editor.press('F5');
  await expectText(firstRow(editor)).toBe('1 <img src=x onerror=f()> NA');
  expect(await editor.webview.locator('img').count()).toBe(0);
});

test('the plot follows each step, and can be saved', async ({ editor }) => {
  await editor.debugTo('abline', 'draw.R', [
    'plot(1:3, main = "First")',
    'abline(h = 2)',
    'plot(3:1)',
    'print(1)',
  ]);
  const image = editor.webview.getByRole('img', { name: 'Plot 1 of 1' });
  await expect.poll(() => image.evaluate((shown) => shown.naturalWidth)).toBeGreaterThan(0);
  const before = await image.screenshot();
  await editor.pressToReach('F10', 'plot(3:1)');
  await expect.poll(async () => before.equals(await image.screenshot())).toBe(false);

  await editor.pressToReach('F10', 'print');
  await expectText(editor.webview.getByRole('status')).toBe('Plot 2 of 2');
  await editor.webview.getByRole('button', { name: 'Previous plot' }).click();
  await expectText(editor.webview.getByRole('status')).toBe('Plot 1 of 2');

  await editor.webview.getByRole('button', { name: 'Save as SVG' }).click();
  await editor.pickerEntry('..').waitFor();
  await editor.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await expect.poll(() => fs.readFileSync(path.join(editor.folder, 'plot-1.svg'), 'utf8')).toContain('First');

  await editor.clickToolbar('Step Back');
  await expectText(editor.webview.getByRole('status')).toBe('Plot 1 of 1');
  await editor.open('draw.R');
  await editor.breakAt('plot(1:3');
  await editor.clickToolbar('Restart');
  await expectText(editor.webview.locator('body')).toContain('No plots yet');
});
