import { describe, expect, inject, test } from 'vitest';
import { useEditor } from './editor';

const { has, variables } = inject('companion');

describe.skipIf(!has.packages)("the packages of the user's R", () => {
  const open = useEditor({ env: variables });

  test('give their exports, signatures, titles and data sets', async () => {
    expect(await open('library(tidyverse)\ngeom_poi‸').labels()).toContain('geom_point');
    expect(await open('readr::‸read_csv').hover()).toMatch(
      /read_csv\(file, col_names = TRUE[^]*Read a delimited file/,
    );
    expect(await open('library(ggplot2)\ndiamonds$‸').labels()).toContain('carat');
    expect(await open('dplyr::‸tribble').hover()).toContain('bound in the package `tibble`');
  });

  test('let a rename pass where they call a function by position', async () => {
    const file = open('f <- function(‸data, i) 1; boot::boot(d, statistic = f)');
    expect((await file.ask('rename', { newName: 'z' })).changeAnnotations).toBeUndefined();
  });

  test.each([
    ['‸k <- 1; tidyr::uncount(d, k)', 'passed to tidyr::uncount()'],
    ['‸k <- 1; scales::demo_continuous(1:2, labels = k)', 'passed to scales::demo_continuous()'],
    ['tidyr::uncount(d, sapply(n, function(‸k) k))', 'may be shown or read'],
    ['make <- function() function(‸k) k; rlang::fn_fmls_syms(make())', 'is shown or read'],
    ['hook <- function(‸from, to) to; scales::trans_new("a", transform = hook)', 'by this name'],
    ['jsonlite::toJSON(function(‸k) k)', 'is shown or read'],
    ['f <- function(‸k) rlang::arg_match(k); tryCatch(f(1), error = conditionMessage)', 'of arg_match()'],
  ])('give a rename a reason to ask in %s', async (text, reason) => {
    const edit = await open(text).ask('rename', { newName: 'z' });
    expect(Object.values(edit.changeAnnotations)).toMatchObject([
      { description: expect.stringContaining(reason) },
    ]);
  });
});
