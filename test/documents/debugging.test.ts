// Stopping, stepping, going back and fixing on a document's own lines.
import { expect, test } from 'vitest';
import { END, User } from '../debugger/user';
import { debugDocument, withBackticks } from './debug-document';

const REPORT = {
  'report.Rmd': `
    # Sales
    ~~~{r, include=FALSE}
    double <- function(x) {
      x * 2
    }
    ~~~
    ~~~{r, eval=FALSE}
    install it first
    ~~~
    The total is ~r total <- double(4)~.
    ~~~{r, child="part.Rmd"}
    ~~~
    ~~~{r}
    before <- 1
    cat(total, extra, "\\n")
    ~~~
  `,
  'part.Rmd': '~~~{r}\ncat("child\\n"); extra <- 3\n~~~\n',
};

test('steps go through chunks, inline code and children, and back', async () => {
  const user = await debugDocument(REPORT, { stopOnEntry: true });
  const statements = ['total <- double(4)', 'cat("child\\n")', 'extra <- 3', 'before <- 1'];
  expect(user.here).toBe('double <- function(x) {');
  expect(await user.type('1 + 1')).toBe('[1] 2');
  expect(await user.pressRepeatedly('next', 4)).toEqual(statements);
  expect(user.stack).toEqual(['top level']);
  expect(await user.pressRepeatedly('stepBack', 3)).toEqual(statements.slice(0, 3).reverse());
  expect(await user.press('stepIn')).toBe('x * 2');
  expect(user.frames.map((frame) => frame.line)).toEqual([4, 10]);
  expect(await user.press('continue')).toBe(END);
  expect(user.output.stdout).toBe('child\n8 3 \n');
});

test('a breakpoint in the prose moves to the next code, and places are offered only in code', async () => {
  const user = await debugDocument(REPORT, { at: ['x * 2'] });
  const bound = await user.breakAt('# Sales', 'The total');
  expect(bound.map(({ verified, line, column }) => [verified, line, column])).toEqual([
    [true, 3, 1],
    [true, 10, 17],
  ]);
  const source = { path: user.pathOf('report.Rmd') };
  const { breakpoints } = await user.ask('breakpointLocations', { source, line: 5, endLine: 12 });
  expect(breakpoints).toEqual([
    { line: 10, column: 17 },
    { line: 10, column: 26 },
  ]);
});

test('only an error that ends the document is uncaught', async () => {
  const user = await debugDocument({
    'report.Rmd': '~~~{r, error=TRUE}\nstop("shown")\n~~~\n~~~{r}\nf <- function() log("a")\nf()\n~~~\n',
  });
  expect([user.here, user.stop.reason]).toEqual(['log("a")', 'exception']);
  expect(user.frames.map((frame) => frame.line)).toEqual([5, 6]);
});

test("an error in a chunk's options stops on its first line", async () => {
  const user = await debugDocument({ 'report.Rmd': 'Text\n~~~{r, eval=maybe}\n1\n~~~\n' });
  expect([user.frames[0].line, user.stop.text]).toEqual([2, expect.stringContaining('maybe')]);
});

test.each([
  ['before <- 1', 'before <- 1', 'before <- 2; extra <- 4', 'child\n8 4 \n'],
  [
    'before <- 1',
    '"\\n")\n    ~~~\n  ',
    '"\\n")\n    ~~~\n    ~~~{r}\n    "new"\n    ~~~',
    'child\n8 3 \n[1] "new"\n',
  ],
  ['extra <- 3', '# Sales', '# Sales\n\n    ~r stop("passed")~', 'child\n8 3 \n'],
])('stopped at %s, the rest of a saved document is the new text', async (at, old, fixed, printed) => {
  const user = await debugDocument(REPORT, { at: [at] });
  await user.breakAt();
  const text = REPORT['report.Rmd'].replace(old, fixed);
  user.save('report.Rmd', withBackticks({ text }).text);
  await user.ask('rscope/reload', { path: user.pathOf('report.Rmd'), rewind: false });
  while ((await user.press('continue')) !== END);
  expect(user.output.stdout + user.output.stderr).toBe(printed);
});

test.each([
  ['~~~{r}\n1\n~~~\n\n~~~{r}\n2\n', /report.Rmd:5:1: this chunk is never closed/],
  ['---\ntitle: a: b\n---\n', /report.Rmd:2:8: the header cannot be read/],
  ['Text\n~~~{r}\nc(1 2)\n~~~\n', /report.Rmd:3:5: unexpected numeric constant/],
])('a launch is refused with the line: %j', async (text, expected) => {
  const user = new User(withBackticks({ 'report.Rmd': text }));
  await user.initialize();
  expect(await user.refusal('launch', { program: user.pathOf('report.Rmd') })).toMatch(expected);
});
