// What each stage of a pipe did to its table.
import { expect, test } from 'vitest';
import { debug } from '../user';
import { afterRunning, nameOfLine } from './asking';

async function stagesAt(user, options = {}, frame = 0) {
  const { stages } = await user.ask('rscope/pipe', { frameId: user.frames[frame].id, ...options });
  return stages.map(
    ({ place, before, rows, columns, newMissing }) =>
      `${nameOfLine(place)}: ${before?.rows}×${before?.columns} to ${rows}×${columns}, ${newMissing}`,
  );
}

test.for(['|>', '%>%'])('the stages of %s that have run, at a stop in it and after it', async (pipe) => {
  const script = `
    library(magrittr)
    labels <- data.frame(Month = 5:6, label = c("May", "June"))
    result <- airquality |>
      subset(Day <= 10) |> # subset
      merge(labels, all.x = TRUE) |> # merge
      setNames(letters[1:7]) |> # rename
      na.omit() |> # omit
      nrow()
    "after"
    "later"`.replaceAll('|>', pipe);
  const user = await debug(script, { at: ['na.omit', '"after"', '"later"'] });
  const early = ['subset: 153×6 to 50×6, 0', 'merge: 50×6 to 50×7, 30', 'rename: 50×7 to 50×7, 0'];
  expect(await stagesAt(user)).toEqual(early);
  await user.press('continue');
  expect(await stagesAt(user)).toEqual([...early, 'omit: 50×7 to 10×7, 0']);
  await user.press('continue');
  expect(await stagesAt(user, { automatic: true })).toEqual([]);
});

test('those of the frame in question, in their latest run, however hot', async () => {
  const user = await debug(
    `
    first_rows <- function(n) {
      cars |> head(n) # inner
      if (n == 45) "late"
    }
    for (n in 1:45) {
      women |> head(n %% 10) # outer
      first_rows(n)
    }`,
    { at: [{ code: '"late"', inLine: true }] },
  );
  expect(await stagesAt(user)).toEqual(['inner: 50×2 to 45×2, 0']);
  expect(await stagesAt(user, {}, 1)).toEqual(['outer: 15×2 to 5×2, 0']);
});

test('NAs that go from one column do not hide those that come to another', async () => {
  const user = await afterRunning(
    'data.frame(a = c(NA, 1), b = 1) |> transform(a = 0, b = c(NaN, Inf)) # swap',
  );
  expect(await stagesAt(user)).toEqual(['swap: 2×2 to 2×2, 1']);
});
