// How long "Where did this come from?" takes, against the run up to the question.
import { runToBreakpoint } from '../scripts/r-scripts/run-to-breakpoint';
import { geometricMean, printRow, RUNS, scratchScript } from './measure';
import { PACKAGE_PROGRAMS } from './packages';
import { PROGRAMS } from './speed';

/** Each program, and what is asked at its end. The value was made deep within hot code. */
const SEARCHES: Readonly<Record<string, readonly [text: string, expression: string]>> = {
  'a write in a loop': [
    'x <- numeric(1e7)\nfor (k in 1:15) for (i in seq_along(x)) x[i] <- x[i] + 1 / (i * k - 7e7)\n',
    'x[1e7]',
  ],
  'an NA in a sum': [
    'x <- rep(1, 2e7)\nx[1.5e7] <- NA\ntotal <- 0\nfor (v in x) total <- total + v\n',
    'total',
  ],
  'one of many calls': [
    'f <- function(v) if (v == 654321) NA else sum(rev(c(v, 1)))\naverage <- mean(sapply(1:1e6, f))\n',
    'average',
  ],
  'a cell after a merge': [
    `d <- data.frame(id = 1:1e6, key = rep(1:1000, 1000), text = ifelse(1:1e6 == 4321, "n/a", "1"))
d <- d |> transform(price = suppressWarnings(as.numeric(text))) |> merge(data.frame(key = 1:1000, rate = 2))
d <- d[order(d$id), ]
`,
    'd$price[4321]',
  ],
};

/** Each pass hands the value on, so all of them are traced. */
const LONG_CHAIN = ['x <- c(NA, numeric(1e5))\nfor (i in 1:1e5) x[i + 1] <- x[i] + 1\n', 'x[1e5]'] as const;

/** Gives the ratio. */
async function report(label: string, text: string, expression: string): Promise<number> {
  const program = scratchScript('asked.R', `${text}invisible(NULL)\n`);
  let [run, answer] = [Infinity, Infinity];
  for (let i = 0; i < RUNS; i++) {
    const start = performance.now();
    const client = await runToBreakpoint(program, text.split('\n').length);
    const stop = performance.now();
    const { body } = await client.customRequest('rscope/origin', { expression });
    [run, answer] = [Math.min(run, stop - start), Math.min(answer, performance.now() - stop)];
    await client.stop();
    if (body.steps.at(-1).isLost) throw new Error(`${label}: ${body.steps.at(-1).description}`);
  }
  printRow(label, run / 1000, answer / 1000, answer / run);
  return answer / run;
}

export async function reportOrigins(): Promise<void> {
  printRow('\nOrigins, s ', 'run', 'answer', 'ratio');
  const ratios: number[] = [];
  const programs = [...PROGRAMS, ['pipeline', PACKAGE_PROGRAMS.get('pipeline') as string]];
  for (const [name, text] of programs)
    ratios.push(await report(name, `askedFirst <- 1 + 1\n${text}asked <- askedFirst\n`, 'asked'));
  printRow('geometric mean', '', '', geometricMean(ratios));
  for (const [label, [text, expression]] of Object.entries(SEARCHES)) await report(label, text, expression);
  await report('a chain of 100,000 steps', ...LONG_CHAIN);
}
