// Each example, walked as the comment at its top directs.
import { inject } from 'vitest';
import { expectText, test } from './workbench-fixture';

test('a default is a promise that is about to see the shortened vector', async ({ editor }) => {
  await editor.debugTo('values <- values[', 'default-argument.R');
  await expectText(editor.row('Variables', 'count')).toBe('count = <promise> length(values)');
  await editor.pressToReach('F10', 'length(values) / count');
  await editor.hoverOver('count', '/ count', 'values = num [1:2]');
  await expectText(editor.page.locator('.debug-hover-widget')).toContain('→ 2 if evaluated now');
});

test('a factory in a loop is caught by the filter for stale promises', async ({ editor }) => {
  await editor.debugTo('print(times_one', 'factory-in-a-loop.R');
  const filter = editor.row('Breakpoints', 'Stale promises').getByRole('checkbox');
  await filter.check();
  await editor.pressToReach('F5', 'multipliers[[i]] <-');
  await expectText(editor.page.locator('.repl')).toContain('i was 1 when it was made, and is 3 now');
  await filter.uncheck();
});

test("assign() in a pipe writes to the stage's scope", async ({ editor }) => {
  await editor.debugTo('sum()', 'assign-in-a-pipe.R');
  await expectText(editor.pane('Variables')).toMatch(/Local: pipe stage.*doubled = num \[1:4\] 2 4 6 8/);
});

test('mapply(get, ...) stops with the frame that has the name', async ({ editor }) => {
  await editor.open('mapply-get.R');
  await editor.pressToReach('F5', 'print(mapply(get, sides))');
  await expectText(editor.page.locator('.exception-widget')).toContain("describe_box() does have 'width'");
});

test('a partly matched argument shows under the wrong name', async ({ editor }) => {
  await editor.debugTo('text <- paste', 'partial-matching.R');
  await expectText(editor.pane('Variables')).toMatch(/separate_lines = "-".*\.\.\. = 2 arguments/);
});

test('an analysis with dplyr and ggplot2 stops in its with() block, and goes on', async ({
  editor,
  skip,
}) => {
  skip(!inject('companion').has.packages);
  await editor.debugTo('litres <- 235.2', 'packages.R');
  await expectText(editor.pane('Variables')).toMatch(/Data: with\(cars\).*year = int \[1:117\]/);
  await editor.press('F5');
  await expectText(editor.page.locator('.repl')).toMatch(/pickup 17 16\.7.*The figure is in/);
});

test('from an error, the Reverse and Step Back buttons lead to its cause', async ({ editor }) => {
  await editor.open('late.R', ['rate <- 1', 'for (i in 1:5)', '  if (i == 3) rate <- NA', 'if (rate > 0) 1']);
  await editor.pressToReach('F5', 'if (rate');
  await editor.contextMenu(editor.row('Variables', 'rate'), 'Break on Value Change');
  await editor.clickToolbar('Reverse');
  await expectText(editor.pane('Variables')).toMatch(/i = 3 rate = 1/);
  await editor.clickToolbar('Step Back');
  await expectText(editor.pane('Call Stack')).toContain('Paused on step');
});
