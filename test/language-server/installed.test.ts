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

  test('tell a rename which of their functions read code', async () => {
    const edit = await open('‸k <- 1; tidyr::uncount(d, k)').ask('rename', { newName: 'z' });
    expect(Object.values(edit.changeAnnotations)).toMatchObject([
      { description: expect.stringContaining('uncount()') },
    ]);
  });
});
