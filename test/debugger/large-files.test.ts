import { expect, test } from 'vitest';
import { debug } from './user';

test('reading the start of a large file leaves room in the recording', async () => {
  // Each reader by itself would fill the recording, if it took the whole file.
  const user = await debug(
    `con <- file("big", "wb")
    writeLines(rep("1,2", 9000), con)
    writeBin(raw(2^25), con)
    close(con)
    for (i in 1:9) {
      line <- readLines("big", 1)
      table <- read.csv("big", nrows = 2, fileEncoding = "latin1")
      items <- scan("big", "", n = 1, quiet = TRUE)
      bytes <- readBin("big", "raw", 2)
      text <- readChar("big", 3)
    }
    con <- file("big", "r")
    first <- readLines(con, 5000)
    "here"`,
    { at: ['"here"'] },
  );
  expect(await user.press('stepBack')).toBe('first <- readLines(con, 5000)');
  expect(await user.watch('readLines("big", 1)')).toContain('"1,2"');
  expect(await user.valueOf('text')).toBe('"1,2"');
});
