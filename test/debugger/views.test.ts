// The requests and events that feed the extension's views.
import { expect, test } from 'vitest';
import { debug, User } from './user';

test('the diagram tells the parent from the caller, and gives the path of a lookup', async () => {
  const user = await debug(
    'make <- function(n) function() {\n  "here"\n}\ng <- make(1)\nrun <- function() g()\nrun()',
    {
      at: ['"here"'],
    },
  );
  const { environments, frames } = await user.ask('rscope/environments');
  const nameOf = (id) => environments.find((env) => env.id === id).name;
  expect(frames.map((frame) => nameOf(frame.environment))).toEqual(['g()', 'run()', 'Global']);
  const { searched } = await user.ask('rscope/lookup', { environment: frames[0].environment, name: 'n' });
  expect(searched.map(nameOf)).toEqual(['g()', 'make()']);
});

/** The title of each page that an editor would have. */
function plotsSeenBy(user) {
  const pages = new Map();
  user.on('process', () => pages.clear());
  user.on('rscope/plotsGone', ({ body }) => body.pages.forEach((page) => pages.delete(page)));
  user.on('rscope/plot', ({ body }) => pages.set(body.page, /Title \w+/.exec(body.svg)?.[0] ?? 'untitled'));
  return () => [...pages].sort(([a], [b]) => a - b).map(([, title]) => title);
}

test('the plots are those of this run at this moment', async () => {
  const user = new User('0\nplot(1:3)\ntitle("Title A")\nplot(1, main = "Title B")\n"here"');
  const plots = plotsSeenBy(user);
  await user.begin({ at: ['"here"'] });
  await user.arrive();
  expect(plots()).toEqual(['Title A', 'Title B']);
  for (const expected of [['Title A'], ['untitled'], []]) {
    await user.press('stepBack');
    expect(plots()).toEqual(expected);
  }
  await user.press('continue');
  await user.type('plot(2, main = "Title C")');
  expect(plots()).toEqual(['Title A', 'Title B', 'Title C']);
  await user.breakAt('plot(1:3)');
  await user.press('restart');
  expect(plots()).toEqual([]);
});

test('going back brings back a plot that was no longer among the latest', async () => {
  const user = new User(`
    page <- function(i) { plot.new(); title(paste("Title", i)) }
    for (i in 1:100) page(i)
    page(101)
    "here"`);
  const plots = plotsSeenBy(user);
  await user.begin({ at: ['"here"'] });
  await user.arrive();
  expect([plots().length, plots()[0]]).toEqual([100, 'Title 2']);
  await user.press('stepBack');
  expect([plots().length, plots()[0]]).toEqual([100, 'Title 1']);
});

test('a watch can read the graphical parameters, but cannot draw', async () => {
  const user = await debug('plot(1:3)\n"here"', { at: ['"here"'] });
  expect(await user.watch('par("usr")[1]')).toBe('0.92');
  expect(await user.watch('abline(h = 1)')).toContain('would draw');
  expect(await user.watch('par(mar = 1:4)')).toContain('would change the graphical parameters');
});

test('a long frame name and a long hover fit the room that VS Code gives them', async () => {
  const user = new User(`
    summarise <- function(data, scale_by, column) {
      values <- data[[column]]
      "here"
    }
    summarise(mtcars, scale_by = nrow(mtcars) * ncol(mtcars), column = "mpg")`);
  user.initialize = () => user.ask('initialize', { adapterID: 'rscope', clientID: 'vscode' });
  await user.begin({ at: ['"here"'] });
  await user.arrive();
  expect(user.stack[0]).toBe('summarise(mtcars, …)');
  expect(await user.hover('values')).toBe(
    'num [1:32] 21 21 22.8 21.4 18.7 18.1 … — found in Local: summarise()',
  );
  const hover = { expression: 'scale_by', context: 'hover', frameId: user.frames[0].id };
  expect(await user.ask('evaluate', hover)).toMatchObject({
    result: '<promise> nrow(mtcars) * ncol(mtcars) → 352 if evaluated now — found in Local: summarise()',
    variablesReference: 0,
  });
});
