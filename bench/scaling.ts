import { debuggedRun } from './debug-session';
import { type Contender, fastest, printRow, RSCOPE, runWithMemory } from './measure';

interface Task {
  readonly size: number;
  readonly script: (n: number) => string;
  /** For a task that runs under the debugger: a condition on the second line, which never holds. */
  readonly condition?: string;
}

const filling = (size: number, look: string): Task => ({
  size,
  script: (n) => `v <- numeric(${n}); for (i in seq_along(v)) { v[i] <- i; ${look} }`,
});

const watchedFilling = (start: (n: number) => string, v: string): Task => ({
  size: 2e4,
  script: (n) => `${start(n)}; for (i in 1:${n}) {\n  ${v}[i] <- i\n}\n`,
  condition: `${v}[i] < 0 || tail(${v}, 1) < 0`,
});

function contender({ script, condition }: Task, n: number): Contender {
  return condition === undefined
    ? runWithMemory(RSCOPE, script(n))
    : debuggedRun(script(n), [{ line: 2, condition }]);
}

const TASKS: Record<string, Task> = {
  appending: { size: 1e6, script: (n) => `x <- c(); for (i in 1:${n}) x[length(x) + 1] <- i` },
  'x[i] <-': { size: 2e6, script: (n) => `x <- numeric(${n}); for (i in 1:${n}) x[i] <- i` },
  'filling, is.numeric(v)': filling(2e6, 'is.numeric(v)'),
  'filling, NCOL(v)': filling(1e6, 'NCOL(v)'),
  'filling, tail(v, 1)': filling(5e5, 'tail(v, 1)'),
  'a condition on v': watchedFilling((n) => `v <- numeric(${n})`, 'v'),
  'a condition on s$v': watchedFilling((n) => `s <- list(v = numeric(${n}))`, 's$v'),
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
  for (const [name, task] of Object.entries(TASKS)) {
    const [small, large] = await fastest([task.size, task.size * 10].map((n) => contender(task, n)));
    printRow(
      name,
      small.seconds,
      large.seconds,
      large.seconds / small.seconds,
      large.megabytes / small.megabytes,
    );
  }
}
