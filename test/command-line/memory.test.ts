import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

function runInSmallHeap(code) {
  const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=64' };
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
  expect(stdout.trim().split('\n'), stderr).toEqual([
    ...Array(4).fill('cannot allocate vector of size 762.9 Mb'),
    ...Array(2).fill('cannot allocate vector of size 95.4 Mb'),
    ...Array(3).fill('cannot allocate memory for a vector of this size'),
    'fits',
  ]);
});

test('a program that fills the heap bit by bit ends with one message', () => {
  const { stderr, status } = runInSmallHeap('kept <- list(); repeat kept <- list(kept, new.env())');
  expect([stderr, status]).toEqual(['Error: memory exhausted\nExecution halted\n', 1]);
});
