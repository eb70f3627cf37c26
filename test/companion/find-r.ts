// Finds the R for the tests of the companion, and says what is skipped for lack of it.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { findR } from '../../src/runtime/host/companion/find-r';

const PACKAGES = ['data.table', 'dplyr', 'ggplot2', 'purrr', 'readr', 'testthat', 'tidyr'];
const PROBE = 'test/fixtures/companion/probe';

/** What each kind of test needs beside R, as R code that tells whether it is there. */
const NEEDS = {
  packages: {
    what: `the packages ${PACKAGES.join(', ')}`,
    check: `all(c("${PACKAGES.join('", "')}") %in% rownames(installed.packages()))`,
  },
  recordedVersions: {
    what: 'the versions of dplyr and its kin that the scripts in test/r were recorded with',
    check: 'isTRUE(try(packageVersion("dplyr") == "1.0.10" && packageVersion("purrr") == "1.0.1", TRUE))',
  },
  knitr: { what: 'knitr', check: 'nzchar(system.file(package = "knitr"))' },
  cairo: { what: 'cairo', check: 'capabilities("cairo")' },
  compiler: {
    what: 'a C compiler',
    check: 'nzchar(Sys.which(sub(" .*", "", tools::Rcmd(c("config", "CC"), stdout = TRUE))))',
  },
};

function survey(rscript) {
  const run = (code, ...args) =>
    execFileSync(rscript, ['--vanilla', '-e', code, ...args], { encoding: 'utf8' });
  const library = path.resolve('.cache/companion-library');
  fs.rmSync(library, { recursive: true, force: true });
  fs.mkdirSync(library, { recursive: true });
  run(
    'a <- commandArgs(TRUE); install.packages(a[1], a[2], NULL, type = "source", quiet = TRUE)',
    PROBE,
    library,
  );
  const has = Object.entries(NEEDS).map(([name, { check }]) => [name, run(`cat(${check})`) === 'TRUE']);
  return { variables: { RSCOPE_R: rscript, R_LIBS: library }, has: { r: true, ...Object.fromEntries(has) } };
}

export default function setup(project) {
  const { rscript } = findR(process.env);
  const found = rscript === null ? { variables: {}, has: {} } : survey(rscript);
  project.provide('companion', found);
  const lacking = found.has.r ? Object.keys(NEEDS).filter((name) => !found.has[name]) : null;
  const notice =
    lacking === null
      ? 'There is no R, so the tests that need one are skipped.'
      : lacking.map((name) => `The tests that need ${NEEDS[name].what} are skipped.`).join('\n');
  if (notice !== '' && process.env.RSCOPE_SKIP_NOTHING) throw new Error(notice);
  return () => notice === '' || console.log(notice);
}
