import fs from 'node:fs';
import path from 'node:path';
import { expectText, test } from './workbench-fixture';

const files = {
  DESCRIPTION: 'Package: small\nVersion: 0.1\nConfig/testthat/edition: 3\n',
  NAMESPACE: 'export(twice)\n',
  'R/twice.R': 'twice <- function(x) x + 2\n',
  'tests/testthat/test-twice.R': [
    'test_that("keeps two", expect_equal(twice(2), 4))',
    'test_that("doubles", {',
    '  got <- twice(5)',
    '  expect_equal(got, 10)',
    '})\n',
  ].join('\n'),
};

test('debugs one failing test of a new package from the Testing view', async ({ editor }) => {
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(editor.folder, 'small', name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
  const row = (text) => editor.page.locator('.test-explorer .monaco-list-row', { hasText: text });
  await editor.command('Testing: Focus on Test Explorer View');
  for (const name of ['small', 'test-twice.R']) await row(name).locator('.monaco-tl-twistie').click();
  await row('doubles').hover();
  await row('doubles').getByRole('button', { name: 'Debug Test' }).click();
  await expectText(editor.page.locator('.repl')).toMatch(/`actual`: 7/);
  await editor.page.locator('.debug-top-stack-frame-line').first().waitFor();

  await editor.clickToolbar('Continue');
  await editor.page.locator('.monaco-editor').getByText('7 != 10').waitFor();
  await editor.command('View: Show Explorer');
});
