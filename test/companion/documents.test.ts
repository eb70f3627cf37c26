// Files that a package reads and evaluates in GNU R, and documents that use the real knitr.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { expect } from 'vitest';
import { END, User } from '../debugger/user';
import { withBackticks } from '../documents/debug-document';
import { debugWithR, testWith, WITH_R } from './with-r';

const KNITTED = withBackticks({
  'main.R': 'invisible(knitr::knit("report.Rmd", quiet = TRUE))\ncat("done")\n',
  'report.Rmd': `
    ~~~{r}
    source("helpers.R")
    scaled <- function(x) {
      y <- halved(x)
      y * 10
    }
    n <- 1; file.copy("part.Rmd", "copy.Rmd", overwrite = TRUE)
    ~~~
    ~~~{r, eval=FALSE}
    n <- n + 1
    ~~~
    ~~~{r}
    n <- n + 1 # once
    n <- n + 1 # twice
    ~~~
    It is ~r a <- scaled(n); a~.
    ~~~{r, child="copy.Rmd"}
    ~~~
    ~~~{r, dev="png"}
    plot(seq(a)); scaled
    log("shown")
    ~~~
  `,
  'helpers.R': 'halved <- function(x) {\n  x / 2\n}\n',
  'part.Rmd': '~~~{r}\npart <- n\n~~~\n',
});

testWith('knitr')(
  'knit() stops on the lines of its documents, and writes what it does under Rscript',
  async () => {
    const user = await debugWithR(KNITTED, { at: ['# twice', 'x / 2', 'part <- n'] });
    expect([user.frames[0].line, await user.watch('n')]).toEqual([14, '2']);
    expect(await user.pressRepeatedly('next', 2)).toEqual(['a <- scaled(n)', 'x / 2']);
    expect(await user.valueOf('x')).toBe('<promise> x');
    expect(user.stack.slice(0, 3)).toEqual(['halved(x)', 'scaled(n)', 'report.Rmd in knitr::knit()']);
    expect(await user.press('stepOut')).toBe('y * 10');
    expect(await user.press('continue')).toBe('part <- n');
    expect(await user.pressRepeatedly('next', 4)).toEqual([
      'plot(seq(a))',
      'scaled',
      'log("shown")',
      'cat("done")',
    ]);
    expect(await user.press('continue')).toBe(END);

    const written = () =>
      ['report.md', 'figure/unnamed-chunk-5-1.png'].map((name) =>
        fs.readFileSync(user.pathOf(name), 'latin1'),
      );
    const debugged = written();
    for (const name of ['report.md', 'figure']) fs.rmSync(user.pathOf(name), { recursive: true });
    spawnSync(WITH_R.RSCOPE_R, ['main.R'], {
      cwd: user.folder,
      env: { ...process.env, LC_ALL: 'en_US.UTF-8' },
    });
    expect(debugged).toEqual(written());
  },
);

testWith('knitr')('the functions of a knitted document stop, however they are called', async () => {
  const user = await debugWithR(
    withBackticks({
      'main.R': 'knitr::opts_chunk$set(error = FALSE)\nknitr::knit("report.Rmd", quiet = TRUE)',
      'report.Rmd': `
        ~~~{r}
        area <- function(shape) {
          UseMethod("area")
        }
        area.default <- function(shape) {
          side <- sqrt(shape)
          checked(side)
        }
        checked <- function(x) if (x > 2) stop("too big") else x
        for (i in 1:5) area(1)
        area(4)
        area(9)
        ~~~
      `,
    }),
    { at: ['area(4)'] },
  );
  // By now R would have compiled the method.
  await user.breakAt('side <- sqrt');
  expect(await user.press('continue')).toBe('side <- sqrt(shape)');
  await user.breakAt();
  await user.ask('setFunctionBreakpoints', { breakpoints: [{ name: 'checked' }] });
  await user.press('continue');
  expect([user.stop.reason, user.stack[0]]).toEqual(['function breakpoint', 'checked(side)']);
  await user.ask('setFunctionBreakpoints', { breakpoints: [] });
  await user.press('continue');
  expect([user.stop.text, user.frames[0].line, await user.watch('x')]).toEqual(['too big', 9, '3']);
});

testWith('knitr')('a knitted function may recurse deeply', async () => {
  const user = await debugWithR(
    withBackticks({
      'main.R': 'invisible(knitr::knit("report.Rmd", quiet = TRUE)); cat(depth)',
      'report.Rmd':
        '~~~{r}\nf <- function(n) {\n  n <- n - 1\n  if (n < 0) 0 else 1 + f(n)\n}\ndepth <- f(300)\n~~~\n',
    }),
  );
  expect([user.here, user.output.stdout]).toEqual([END, '300']);
});

testWith('knitr')(
  'an error in a knitted document stops on its line, even that of a print method',
  async () => {
    const user = await debugWithR(
      withBackticks({
        'main.R': 'knitr::opts_chunk$set(error = FALSE)\nknitr::knit("report.Rmd", quiet = TRUE)',
        'report.Rmd': '~~~{r}\n1\n2\n3\nstructure(1L, class = "factor")\n1\n~~~\n',
      }),
    );
    expect([user.stop.reason, user.frames[0].source.name, user.frames[0].line]).toEqual([
      'exception',
      'report.Rmd',
      5,
    ]);
  },
);

testWith('knitr')('a launched document takes its options from the real knitr', async () => {
  const files = withBackticks({
    'main.Rmd': `
      ~~~{r setup}
      cat(knitr::opts_chunk$get("error"), knitr::opts_current$get("label"), knitr::current_input())
      knitr::opts_chunk$set(results = "hide")
      ~~~
      ~~~{r}
      knitr::kable(cars); knitr::knit_exit()
      ~~~
      ~r stop("not reached")~
    `,
  });
  const user = new User(files);
  await user.begin({ program: user.pathOf('main.Rmd'), r: WITH_R.RSCOPE_R });
  expect([await user.arrive(), user.output.stdout, user.output.stderr]).toEqual([
    END,
    'FALSE setup main.Rmd',
    '',
  ]);
});
