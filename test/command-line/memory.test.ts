import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

function runInSmallHeap(code, NODE_OPTIONS = '--max-old-space-size=64') {
  const env = { ...process.env, NODE_OPTIONS };
  return spawnSync(process.execPath, ['dist/cli.js', '-e', code], { env, encoding: 'utf8' });
}

test("a vector that the heap cannot hold gives R's error, and the program goes on", () => {
  const { stdout, stderr } = runInSmallHeap(`
    attempt <- function(code) cat(tryCatch({ code; "fits" }, error = conditionMessage), "\\n", sep = "")
    attempt(character(1e8))
    attempt(vector("list", 1e8))
    attempt(rep("a", 1e8))
    attempt(\`length<-\`("a", 1e8))
    attempt(strrep("a", 1e8))
    attempt(paste(character(1e5), collapse = strrep("a", 1000)))
    attempt(as.character(1:4e6))
    attempt(paste(strrep("a", 20), rep(letters, 1e5)))
    attempt(as.list(1:4e6))
    attempt(character(2e6))`);
  expect(stdout.trim().split(/\r?\n/), stderr).toEqual([
    ...Array(4).fill('cannot allocate vector of size 762.9 Mb'),
    ...Array(2).fill('cannot allocate vector of size 95.4 Mb'),
    ...Array(3).fill('cannot allocate memory for a vector of this size'),
    'fits',
  ]);
});

test('a program that fills the heap bit by bit ends with one message', () => {
  const { stderr, status } = runInSmallHeap('kept <- list(); repeat kept <- list(kept, new.env())');
  expect(stderr).toMatch(/^Error: memory exhausted\nExecution halted\nNode's heap.*\n.*NODE_OPTIONS=.*\n$/);
  expect(status).toBe(1);
});

test('the advice at the end of a program that lacked room gives it room', () => {
  const code = 'cat(length(character(2e7)))';
  const { stderr } = runInSmallHeap(code);
  expect(stderr).toContain('cannot allocate vector');
  expect(runInSmallHeap(code, /NODE_OPTIONS=(\S+)/.exec(stderr)[1]).stdout).toBe('20000000');
});

test('there is no advice after an error that was caught, or one that no heap would help', () => {
  expect(runInSmallHeap('try(character(2e7), silent = TRUE)').stderr).toBe('');
  expect(runInSmallHeap('character(1e12)').stderr).not.toContain('NODE_OPTIONS');
});
