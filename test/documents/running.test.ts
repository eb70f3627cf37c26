// What a document does when rscope runs it, with no R.
import { expect, test } from 'vitest';
import { END } from '../debugger/user';
import { debugDocument } from './debug-document';

const lines = (text) => text.trimEnd().split(/ *\n/);

test('options decide what runs and what is printed', async () => {
  const user = await debugDocument(
    {
      'report.Rmd': `
      ---
      params:
        region: north
        n: {value: !r 1 + 1, label: How many}
      ---
      ~~~{r setup, include=FALSE}
      knitr::opts_chunk$set(message = FALSE)
      print("hidden"); par(mfrow = c(2, 2))
      knitr::knit_hooks$set(timed = function(before, options) cat(options$label, before, "\\n"))
      ~~~
      ~~~{r, eval=FALSE}
      not R at all
      ~~~
      There are ~r total <- params$n * 10~ of them.
      ~~~{r facts, eval = total > 10, timed = TRUE}
      message("hidden"); cat(params$region, total, par("mfrow"), knitr::current_input(), "\\n")
      ~~~
      ~~~{python, fig.width = py$width}
      print("python")
      ~~~
      ~~~{r}
      #| error: true
      #| warning: false
      log(-1); stop("shown"); "goes on"
      ~~~
      ~~~{r, error=1}
      stop("leaves the chunk"); "not reached"
      ~~~
      ~~~{r, error=TRUE}
      "not reached"; 1 +* 2
      ~~~
      ~~~{r numbers, eval=-2}
      1; 11
      2
      ~~~
      > ~~~{r, R.options=list(digits=3)}
      > cat("a
      > b", pi, "\\n")
      > ~~~
      ~~~{r}
      knitr::knit_exit(); pi
      ~~~
      ~r stop("not reached")~
    `,
    },
    { params: { region: ['east', 'west'] } },
  );
  expect([user.here, user.exitCode]).toEqual([END, 0]);
  expect(lines(user.output.stdout)).toEqual([
    'facts TRUE',
    'east west 20 1 1 report.Rmd',
    'facts FALSE',
    '[1] NaN',
    '[1] "goes on"',
    '[1] 1',
    '[1] 11',
    'a',
    'b 3.14',
    '[1] 3.141593',
  ]);
  expect(lines(user.output.stderr)).toEqual([
    'Skipping the python chunk at report.Rmd:18: rscope runs only R.',
    'Error: shown',
    'Error: leaves the chunk',
    "Error: report.Rmd:30:19: unexpected '*'",
  ]);
});

test('a chunk takes code from other chunks, files and children', async () => {
  const user = await debugDocument({
    'report.Rmd': `
      ~~~{r greet, eval=FALSE}
      cat("hello", basename(getwd()) == "parts", "\\n")
      ~~~
      ~~~{r, ref.label="greet"}
      ~~~
      ~~~{r}
      setwd("parts")
      for (i in 1) {
        <<greet>>
      }
      ~~~
      ~~~{r, file="parts/script.R"}
      ~~~
      ~~~{r, child="parts/child.Rmd", results="hide"}
      ~~~
      ~~~{r}
      knitr::read_chunk("parts/script.R")
      ~~~
      ~~~{r outside}
      ~~~
    `,
    'parts/script.R': '"whole file"\n## ---- outside ----\n"from outside"\n',
    'parts/child.Rmd': '~~~{r}\n"hidden"\n~~~\n~~~{r, results="markup"}\n<<greet>>\n~~~\n',
  });
  expect(lines(user.output.stdout + user.output.stderr)).toEqual([
    'hello FALSE',
    'hello TRUE',
    '[1] "whole file"',
    '[1] "from outside"',
    'hello TRUE',
    '[1] "from outside"',
  ]);
});

test("Quarto's header sets the defaults, and a file that it includes runs in place", async () => {
  const user = await debugDocument({
    'report.qmd': `
      ---
      execute:
        error: true
      knitr:
        opts_knit:
          root.dir: parts
      ---
      {{< include parts/_start.qmd >}}
      ~~~{r}
      #| output: false
      print(x)
      ~~~
      ~~~{r}
      stop(x, " in ", basename(getwd()))
      knitr::kable(data.frame(n = c(1.25, 10), name = c("a|b", NA)), digits = 1)
      ~~~
    `,
    'parts/_start.qmd': 'It is ~{r} x <- 5~.\n',
  });
  expect([user.output.stderr, user.exitCode]).toEqual(['Error: 5 in parts\n', 0]);
  expect(user.output.stdout).toBe(
    '\n\n|    n|name     |\n|----:|:--------|\n|  1.2|a&#124;b |\n| 10.0|NA       |\n',
  );
});

test.each([
  ['~~~{r, eval=maybe}\n1\n~~~', {}, /object 'maybe' not found\n[^]*Quitting from a.Rmd:1\n/],
  ['\n~~~{r, child="a.Rmd"}\n~~~', {}, /'a.Rmd' is a part of itself\nQuitting from a.Rmd:1\n/],
  ['~~~{r a}\n<<a>>\n~~~', {}, /the chunk 'a' refers to itself/],
  ['~~~{r, child="b.Rmd"}\n~~~', {}, /b.Rmd:2:1: this chunk is never closed/],
  ['---\nparams:\n  a: 1\n---', { params: { b: 2 } }, /params not declared in the header: b/],
])('what goes wrong around the code is named: %j', async (text, launch, expected) => {
  const user = await debugDocument({ 'a.Rmd': text, 'b.Rmd': 'Text\n~~~{r}\n' }, { ...launch, filters: {} });
  expect([user.output.stderr, user.exitCode]).toEqual([expect.stringMatching(expected), 1]);
});
