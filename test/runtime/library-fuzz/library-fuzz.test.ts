// Whatever a library function is given, the outcome is a value or an R error.
// For a wider run, set FUZZ_CALLS (for each function) and FUZZ_SEED.
import fs from 'node:fs';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { DEFAULT_KERNELS } from '../../../src/runtime/library/default-packages';
import { callsOf } from './calls';
import { FuzzSession } from './fuzz-session';

const CALLS = Number(process.env.FUZZ_CALLS ?? 2);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const SECONDS_FOR_A_CALL = 10;

/** These quit, loop or wait by design, read input, or change the session for the calls that follow. */
const LEFT_OUT = new Set(
  `q quit repeat while Sys.sleep readline menu browser sink options attach detach trace debug debugonce
   Sys.setenv Sys.unsetenv Sys.setlocale setTimeLimit setSessionTimeLimit globalCallingHandlers parent.env<-`.split(
    /\s+/,
  ),
);

function openSession() {
  const session = new FuzzSession();
  onTestFinished(() => session.close());
  return session;
}

function exportedFunctions(session, packageName) {
  const formalsByName = session.value(`local({
    values <- sapply(sort(getNamespaceExports("${packageName}")), simplify = FALSE, function(name) {
      tryCatch(getExportedValue("${packageName}", name), error = function(e) NULL)
    })
    lapply(Filter(is.function, values), function(f) {
      if (is.null(args(f))) c("...", "...") else as.character(names(formals(args(f))))
    })
  })`);
  const functions = formalsByName.attr('names').data.map((name, i) => [name, formalsByName.at(i).data]);
  return functions.filter(([name]) => !LEFT_OUT.has(name));
}

const bundled = fs.readdirSync('dist/library/packages');
const packages = [...Object.keys(DEFAULT_KERNELS).filter((name) => name !== 'datasets'), ...bundled];

test.each(packages)('%s', { timeout: 0 }, (packageName) => {
  let session = openSession();
  const faults = [];
  const functions = exportedFunctions(session, packageName);
  functions.forEach(([name, formals], i) => {
    const calls = callsOf(`${packageName}::\`${name}\``, formals);
    for (const code of new Set(fc.sample(calls, { seed: SEED * 10_000 + i, numRuns: CALLS }))) {
      const { kind, detail } = session.attempt(code, SECONDS_FOR_A_CALL);
      if (detail !== undefined) faults.push(`${code}: ${detail.split('\n', 3).join(' ')}`);
      if (kind !== 'hang') continue;
      session = openSession();
      break;
    }
  });
  expect(functions.length).toBeGreaterThan(0);
  expect(faults).toEqual([]);
});

test('the session tells the four outcomes apart', () => {
  const session = openSession();
  session.r.globalEnv.define('broken', { type: 'double' });
  const kinds = ['1', 'stop("no")', 'rev(broken)', 'repeat {}'].map((code) => session.attempt(code, 1).kind);
  expect(kinds).toEqual(['value', 'error', 'exception', 'hang']);
});
