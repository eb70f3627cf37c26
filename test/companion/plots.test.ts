// What GNU R draws, in the Plots panel. Its text comes as outlines, so a page is known by its colours.
import { expect } from 'vitest';
import { dedent, END, User } from '../debugger/user';
import { run, testWith, WITH_R } from './with-r';

const COLOURS = {
  red: /#ff0000|rgb\(100%, ?0%, ?0%\)/,
  green: /#00ff00|rgb\(0%, ?100%, ?0%\)/,
  blue: /#0000ff|rgb\(0%, ?0%, ?100%\)/,
  bitmap: /<image width="504" height="504" href="data:image\/png/,
};

async function debug(files, options = {}) {
  const user = new User(files, { R_LIBS: WITH_R.R_LIBS });
  const pages = new Map();
  user.on('rscope/plotsGone', ({ body }) => body.pages.forEach((page) => pages.delete(page)));
  user.on('rscope/plot', ({ body }) => pages.set(body.page, body.svg));
  const coloursOf = (svg) => Object.keys(COLOURS).filter((name) => COLOURS[name].test(svg));
  user.plots = () => [...pages].sort(([a], [b]) => a - b).map(([, svg]) => coloursOf(svg).join(' '));
  await user.begin({ r: WITH_R.RSCOPE_R, ...options });
  await user.arrive();
  return user;
}

testWith('cairo')("the companion's pages are among ours, grow with each step, and go back", async () => {
  const user = await debug(
    `
    plot(1:3, col = "red")
    grid::grid.lines(gp = grid::gpar(col = "green"))
    grid::grid.newpage()
    grid::grid.rect(gp = grid::gpar(col = "blue"))
    par(mfrow = 1:2, new = FALSE); plot.new(); plot(1, col = "red")
    graphics.off()
    plot(1, col = "green")
    grid::grid.newpage(); grid::grid.circle(gp = grid::gpar(col = "blue"))`,
    { at: ['grid.newpage', 'graphics.off'] },
  );
  expect(user.plots()).toEqual(['red green']);
  await user.pressRepeatedly('next', 2);
  expect(user.plots()).toEqual(['red green', 'blue']);
  await user.type('grid::grid.lines(gp = grid::gpar(col = "red"))');
  await user.press('continue');
  expect(user.plots()).toEqual(['red green', 'red blue', 'red']);
  await user.press('reverseContinue');
  expect(user.plots()).toEqual(['red green']);
  await user.press('stepBack');
  expect(user.plots()).toEqual(['red']);
  await user.pressRepeatedly('continue');
  expect(user.plots()).toEqual(['red green', 'red blue', 'red', 'green', 'blue']);
});

testWith('cairo')('a script cannot tell that its plots are shown, and files are not shown', async () => {
  const script = `
    set.seed(1)
    library(grid)
    grid.rect(gp = gpar(col = "red"))
    png(tempfile()); plot(1, col = "blue"); invisible(dev.off())
    list(dev.list(), strwidth("text", "in"), runif(1), grobName(), sort(loadedNamespaces()))
    length(recordPlot()[[1]])
    tryCatch(dev.copy2pdf(), error = conditionMessage)
    dev.control("enable"); plot(1e5:0, pch = NA); box()
    length(recordPlot()[[1]])`;
  const user = await debug(script, { at: ['list(dev'] });
  expect(await user.press('continue')).toBe(END);
  expect(user.output.stdout).toBe(run(dedent(script)).stdout);
  expect(user.plots()).toEqual(['red', 'bitmap']);
});

testWith('cairo')('where svg() does not open, a page is a bitmap', async () => {
  const user = await debug(`
    probe::run_text('ns <- asNamespace("grDevices"); unlockBinding("svg", ns); ns$svg <- function(...) warning("no cairo")')
    grid::grid.rect()`);
  expect([user.exitCode, user.output.stderr, user.plots()]).toEqual([0, '', ['bitmap']]);
});
