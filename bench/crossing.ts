// What it costs to cross to the companion. The packages come with R, and do next to no work here.
import assert from 'node:assert/strict';
import { fastest, printRow, RSCOPE, RSCRIPT, scriptRun } from './measure';

const TASKS = {
  'one call': 'grid::is.unit(1)',
  '5000 calls': 'library(grid); n <- 0; for (i in 1:5000) n <- n + is.unit(i); n',
  '5000 callbacks': 'sum(unlist(parallel::mclapply(1:5000, function(i) i * 2, mc.cores = 1)))',
  'an argument of 80 MB': 'grid::is.unit(seq_len(1e7) / 2)',
};

export async function reportCrossing(): Promise<void> {
  printRow('\nCrossing ', 'Rscript, s', 'rscope, s');
  for (const [label, text] of Object.entries(TASKS)) {
    const [theirs, ours] = await fastest([scriptRun(RSCRIPT, text), scriptRun(RSCOPE, text)]);
    assert.equal(ours.output, theirs.output, `The outputs of '${label}' differ.`);
    printRow(label, theirs.seconds, ours.seconds);
  }
}
