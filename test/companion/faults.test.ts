// Finding R, doing without it, and its ending in one way or another.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CLI, run, testWith, WITH_R } from './with-r';

const testOnUnix = test.skipIf(process.platform === 'win32');

function scratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}

/** A home for R whose `Rscript` is a shell script. */
function fakeHome(script) {
  const home = scratchFolder();
  fs.mkdirSync(path.join(home, 'bin'));
  fs.writeFileSync(path.join(home, 'bin/Rscript'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return home;
}

function start(args, variables = {}) {
  const child = spawn(process.execPath, [CLI, ...args], { env: { ...process.env, ...WITH_R, ...variables } });
  onTestFinished(() => child.kill('SIGKILL'));
  const output = { text: '' };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output.text += chunk));
  const printed = (pattern) => vi.waitUntil(() => pattern.exec(output.text), { timeout: 60_000 });
  return { child, printed };
}

/** A process that nobody has waited for still has its number, and is no longer running. */
function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return process.platform !== 'linux' || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

test.for(['loess(dist ~ speed, cars)', 'library(grid)', 'crimtab', 'optim(1, abs, method = "SANN")'])(
  'with no R, %s says that installing it would help',
  (code) => {
    expect(run(code, { variables: { RSCOPE_R: 'none' } }).stderr).toMatch(
      /is not supported by rscope.*Installing R/s,
    );
  },
);

testWith('r')('the bundled subsets work with an R that lacks the real packages', () => {
  const code = `
    invisible(loadNamespace("probe")); .libPaths(character(), include.site = FALSE)
    suppressMessages(library(dplyr))
    fits <- mtcars %>% group_by(cyl) %>% summarise(points = loess(mpg ~ wt, span = 2)$n)
    probe::run(print(filter(fits, points > 11)))`;
  const { stdout, stderr } = run(code);
  expect(stderr).toBe('');
  expect(stdout).toBe('# A tibble: 1 × 2\n    cyl points\n  <dbl>  <int>\n1     8     14\n');
});

test('a wrong path is named, with what to do, and only once R is needed', () => {
  const variables = { RSCOPE_R: path.resolve('no/such/Rscript') };
  const { stdout, stderr } = run('cat(median(1:3)); library(magrittr); library(grid)', { variables });
  expect(stdout).toBe('2');
  expect(stderr).toContain(
    `cannot use '${variables.RSCOPE_R}' as R: there is no such file. Set the launch attribute`,
  );
});

testOnUnix('an R that was only found, and is of no use, leaves the subsets to work and is named', () => {
  const variables = { RSCOPE_R: '', R_HOME: fakeHome('echo "it is broken" >&2; exit 1') };
  const { stdout, stderr } = run('cat(purrr::map_int(1:2, identity)); besselY(1, 1)', { variables });
  expect(stdout).toBe('1 2');
  expect(stderr).toMatch(/cannot use '.*Rscript' as R: it is broken/);
});

testWith('r')('an R that is too old is named', ({ skip }) => {
  skip(process.platform === 'win32', 'the wrapper is a shell script');
  const profile = path.join(scratchFolder(), 'site.R');
  fs.writeFileSync(profile, 'assign("getRversion", function() numeric_version("4.1.3"), globalenv())\n');
  // rscope runs the profiles itself, so only a wrapper can hand one to the companion.
  const home = fakeHome(`R_PROFILE='${profile}' exec '${WITH_R.RSCOPE_R}' "$@"`);
  const { stderr } = run('library(grid)', { variables: { RSCOPE_R: path.join(home, 'bin/Rscript') } });
  expect(stderr).toContain('it is R 4.1.3, and rscope needs 4.2 or later. Set the launch attribute');
});

testWith('r').for([
  ['quit(status = 0)', 'it quit with status 0'],
  ['{ options(expressions = 500000); recurse_forever() }', 'it '],
  ['tools::pskill(Sys.getpid(), tools::SIGKILL)', 'it '],
])('%s in the companion is an R error, and the script goes on with a new one', ([ending, cause]) => {
  const { stdout, stderr } = run(`
    library(probe)
    kept <- pass(list(values = runif(2000) * 0 + 1))
    counter <- new_counter()
    writeLines(tryCatch(capture(apply_to(function(x) run(${ending}), 1)), error = conditionMessage))
    writeLines(format(sum(twice(kept$values))))
    writeLines(tryCatch(counter$bump(), error = conditionMessage))`);
  expect(stdout.split('\n'), stderr).toEqual([
    expect.stringContaining(`GNU R, which runs the packages, has ended: ${cause}`),
    '4000',
    expect.stringContaining('GNU R, which runs the packages, has ended'),
    '',
  ]);
});

testWith('r')('package code may read standard input, and close every connection', () => {
  const code = 'library(probe); writeLines(run(readLines("stdin"))); run(closeAllConnections()); pass(1)';
  expect(run(code, { input: 'one\ntwo\n' }).stdout).toBe('one\ntwo\n[1] 1\n');
});

testWith('compiler')('a source package is compiled, and what its C code prints keeps its place', () => {
  const code = 'pkgload::load_all("test/fixtures/companion/compiled", quiet = TRUE); noisy_sum(1:4)';
  const { stdout, stderr } = run(code);
  expect(stdout, stderr).toBe('before\nfrom C\nafter\n[1] 10\n');
});

testWith('compiler')('a crash in compiled code is an R error', () => {
  const code = 'pkgload::load_all("test/fixtures/companion/compiled", quiet = TRUE); x <- 1; try(crash()); x';
  const { stdout, stderr } = run(code);
  expect([stdout, stderr]).toEqual(['[1] 1\n', expect.stringContaining('has ended')]);
});

testWith('r')('killing rscope leaves no R, even one that is busy', async () => {
  const { child, printed } = start(['-e', 'probe::run({ cat(Sys.getpid(), "\\n"); repeat NULL })']);
  const pid = Number((await printed(/^(\d+) \n/))[1]);
  expect(isRunning(pid)).toBe(true);
  child.kill('SIGKILL');
  await vi.waitUntil(() => !isRunning(pid), { timeout: 60_000 });
});

testOnUnix('nobody else can use the link', async () => {
  // It stands in for R, and gives away the port but not the token.
  const home = fakeHome('echo "${RSCOPE_LINK% *}" > "$0.part"; mv "$0.part" "$0.port"; sleep 100');
  const file = path.join(home, 'bin/Rscript.port');
  start(['-e', 'library(grid)'], { RSCOPE_R: path.join(home, 'bin/Rscript') });
  await vi.waitUntil(() => fs.existsSync(file), { timeout: 60_000 });
  const socket = net.connect(Number(fs.readFileSync(file, 'utf8')), '127.0.0.1');
  socket.resume().write('0'.repeat(32));
  await once(socket, 'close');
  expect(socket.bytesRead).toBe(0);
});

testWith('r').skipIf(process.platform === 'win32')('Ctrl+C at the prompt interrupts a package', async () => {
  const { child, printed } = start([]);
  child.stdin.write('probe::remember(5); probe::run({ cat("busy\\n"); Sys.sleep(1000) })\n');
  await printed(/busy\n/);
  child.kill('SIGINT');
  child.stdin.write('probe::recall()\n');
  expect(await printed(/\[1\] 5/)).toBeTruthy();
});

testWith('r')('what neither side holds is freed, and the rest is not', () => {
  const { stdout, stderr } = run(`
    library(probe)
    freed <- 0
    tracked <- function() { env <- new.env(); reg.finalizer(env, function(env) freed <<- freed + 1); env }
    remember(tracked())
    for (i in 1:3) pass(tracked())
    theirs <- new_tracked()
    for (i in 1:4) new_tracked()
    NULL
    for (i in 1:2) invisible(gc())
    invisible(run(gc()))
    cat(freed, freed_count(), is.environment(recall()), identical(pass(theirs), theirs))`);
  expect(stdout, stderr).toBe('NULL\n3 4 TRUE TRUE');
});
