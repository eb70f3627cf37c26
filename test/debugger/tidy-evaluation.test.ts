import { expect, test } from 'vitest';
import { debug, END } from './user';

test.for([
  'rlang::inject(c(!!1, BLOCK, !!!list(2)))',
  'rlang::list2(!!"name" := BLOCK)',
  'eval(rlang::call_modify(quote(c(BLOCK)), 1))',
  'rlang::eval_tidy(rlang::quo_squash(rlang::quo(!(!!rlang::quo(BLOCK)))))',
  '(function(code) dplyr::filter(cars, !{{ code }}))(BLOCK)',
  'dplyr::summarise(cars, dplyr::across(speed, ~ mean(.x) + BLOCK))',
  'dplyr::mutate_at(cars, "speed", ~ .x + BLOCK)',
  'dplyr::case_when(BLOCK ~ 1)',
  'tibble::tibble(a = 1, b = BLOCK)',
  'purrr::map(1, ~ BLOCK)',
])('a breakpoint stops once in %s', async (code) => {
  const user = await debug(code.replace('BLOCK', '{\n  1 < 2\n}'), { at: ['1 < 2'] });
  expect(await user.allStops()).toEqual(['1 < 2', END]);
});

test('a statement that is injected into keeps its breakpoint', async () => {
  const user = await debug('k <- 2\ndplyr::mutate(cars, x = {\n  !!k * speed + 1\n})', { at: ['!!k'] });
  expect(await user.allStops()).toEqual(['!!k * speed + 1', END]);
});

test('a grouped verb stops for each group, with the columns of that group', async () => {
  const code = `
    library(dplyr)
    total <- function(data, factor) summarise(data, sum = {
      sum(x) * factor
    })
    total(group_by(tibble(g = c("a", "b"), x = 1:2), g), 10)`;
  const user = await debug(code, { at: ['sum(x)'] });
  expect(await user.scopeNames()).toEqual([
    'Data: summarise(data)',
    'Local: total()',
    'Global',
    'Search path',
  ]);
  expect(await user.valueOf('g')).toBe('"a"');
  await user.press('continue');
  expect(await user.valueOf('g')).toBe('"b"');
});
