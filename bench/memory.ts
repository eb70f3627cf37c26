import { fastest, printRow, RSCOPE, RSCRIPT, runWithMemory, scratchScript, scriptRun } from './measure';

/** A million rows by 20 columns: doubles, integers, strings and factors. */
const BUILDING = `
set.seed(1)
n <- 1e6
d <- data.frame(id = seq_len(n))
for (j in 1:8) d[[paste0("x", j)]] <- round(rnorm(n), 3)
for (j in 1:5) d[[paste0("k", j)]] <- sample.int(10^j, n, replace = TRUE)
d$key <- paste0("id", sample.int(n))
d$town <- sample(paste0("town", 1:2000), n, replace = TRUE)
d$code <- sample(c(outer(LETTERS, 100:299, paste, sep = "-")), n, replace = TRUE)
for (j in 1:3) d[[paste0("f", j)]] <- factor(sample(letters[1:(4 * j)], n, replace = TRUE))
print(dim(d))
`;

const ANALYSING = `
d$total <- d$x1 + 2 * d$x2
d$trend <- ifelse(d$x3 > 0, "up", "down")
kept <- d[d$x1 > 0 & d$f1 != "a", ]
sorted <- d[order(d$k2, -d$x1), ]
print(sorted$id[1:3])
print(head(aggregate(x1 ~ f1 + f2, d, mean), 3))
print(dim(merge(kept, data.frame(k3 = 1:1000, weight = 1000:1))))
`;

/** Peak memory hardly varies, and Rscript takes long over these. */
const RUNS = 1;

/** Peak memory on a large table, over Rscript's. */
export async function reportMemory(): Promise<void> {
  const file = JSON.stringify(scratchScript('table.csv', ''));
  const writing = `write.csv(d, ${file}, row.names = FALSE)\n`;
  const reading = (options = ''): string => `d <- read.csv(${file}${options})\nprint(dim(d))\n`;
  const classes = 'rep(c("integer", "numeric", "integer", "character", "factor"), c(1, 8, 5, 3, 3))';
  const tasks = {
    built: BUILDING,
    'built and analysed': BUILDING + ANALYSING,
    'built and written': BUILDING + writing,
    read: reading(),
    'read with colClasses': reading(`, colClasses = ${classes}`),
    'read and analysed': reading() + ANALYSING,
  };
  await scriptRun(RSCOPE, BUILDING + writing)();
  printRow('\nA million rows by 20 ', 'Rscript MB', 'rscope MB', 'ratio');
  for (const [name, script] of Object.entries(tasks)) {
    const contenders = [RSCRIPT, RSCOPE].map((runner) => runWithMemory(runner, script));
    const [r, ours] = await fastest(contenders, RUNS);
    if (ours.output !== r.output) throw new Error(`rscope and Rscript print different things for '${name}'.`);
    printRow(name, r.megabytes.toFixed(0), ours.megabytes.toFixed(0), ours.megabytes / r.megabytes);
  }
}
