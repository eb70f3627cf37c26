import { fastest, printRow, RSCOPE, runWithMemory } from './measure';

interface Task {
  readonly size: number;
  readonly script: (n: number) => string;
}

const TASKS: Record<string, Task> = {
  appending: { size: 1e6, script: (n) => `x <- c(); for (i in 1:${n}) x[length(x) + 1] <- i` },
  'x[i] <-': { size: 2e6, script: (n) => `x <- numeric(${n}); for (i in 1:${n}) x[i] <- i` },
  paste: { size: 2e5, script: (n) => `x <- paste("item", 1:${n}, collapse = " ")` },
  match: { size: 1e5, script: (n) => `x <- paste0("k", 1:${n}); y <- match(rev(x), x)` },
  merge: {
    size: 5e4,
    script: (n) => `x <- merge(data.frame(k = 1:${n}, a = 1), data.frame(k = ${n}:1, b = 2))`,
  },
  'read.csv': {
    size: 5e4,
    script: (n) => `f <- tempfile(); writeLines(c("a,b", paste0(1:${n}, ",x", 1:${n})), f); x <- read.csv(f)`,
  },
  'parsing a long script': { size: 1e4, script: (n) => 'x <- sum(c(a = 1, b = 2)) + 1\n'.repeat(n) },
};

/** How time and peak memory grow when the input is ten times as large. */
export async function reportScaling(): Promise<void> {
  printRow('\nTen times the input ', 'small s', 'large s', 'time', 'memory');
  for (const [name, { size, script }] of Object.entries(TASKS)) {
    const [small, large] = await fastest([size, size * 10].map((n) => runWithMemory(RSCOPE, script(n))));
    printRow(
      name,
      small.seconds,
      large.seconds,
      large.seconds / small.seconds,
      large.megabytes / small.megabytes,
    );
  }
}
