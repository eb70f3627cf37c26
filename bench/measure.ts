import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { R_ENVIRONMENT } from '../scripts/r-scripts/run-script';

export const RSCOPE = [process.execPath, path.resolve('dist/cli.js')];
export const RSCRIPT = ['Rscript', '--vanilla'];

/** Other work on the machine only ever slows a run down, so the fastest of a few is the fairest. */
export const RUNS = Number(process.env.BENCH_RUNS ?? 5);

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true }));

export function scratchScript(name: string, text: string): string {
  const file = path.join(scratch, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
  return file;
}

export interface Measurement {
  readonly seconds: number;
  /** Peak resident memory, or NaN where the system does not tell. */
  readonly megabytes: number;
  readonly output: string;
}

/** Makes a script report the peak memory of whichever R runs it, on Linux. */
const REPORT_MEMORY = `
if (file.exists("/proc/self/status")) message(grep("^VmHWM", readLines("/proc/self/status"), value = TRUE))
`;

/** rscope leaves `system()` to the companion, which is then the parent of the shell. */
const REPORT_COMPANION_MEMORY = `
if (file.exists("/proc/self/status")) message(system("grep ^VmHWM /proc/$PPID/status", intern = TRUE))
`;

/** The sum of the peaks that were reported. */
function megabytesIn(report: string): number {
  const peaks = Array.from(report.matchAll(/VmHWM:\s*(\d+)/g), ([, kilobytes]) => Number(kilobytes) / 1024);
  return peaks.length === 0 ? NaN : peaks.reduce((sum, peak) => sum + peak);
}

function runOnce([command, ...args]: readonly string[], file: string): Measurement {
  const start = performance.now();
  const run = spawnSync(command, [...args, file], {
    env: R_ENVIRONMENT,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0) throw new Error(`${command} failed on ${file}: ${run.error?.message ?? run.stderr}`);
  return { seconds, megabytes: megabytesIn(run.stderr), output: run.stdout };
}

/** Makes one whole-process run. */
export type Contender = () => Measurement | Promise<Measurement>;

export function scriptRun(runner: readonly string[], text: string): Contender {
  return () => runOnce(runner, scratchScript('program.R', text));
}

export function runWithMemory(runner: readonly string[], text: string): Contender {
  return scriptRun(runner, text + REPORT_MEMORY);
}

export function runWithCompanionMemory(text: string): Contender {
  return runWithMemory(RSCOPE, text + REPORT_COMPANION_MEMORY);
}

/** The fastest run of each. They take turns, since a shared machine's speed drifts. */
export async function fastest(contenders: readonly Contender[], runs = RUNS): Promise<Measurement[]> {
  const best: Measurement[] = [];
  for (let run = 0; run < runs; run++) {
    for (const [i, contender] of contenders.entries()) {
      const result = await contender();
      if (run === 0 || result.seconds < best[i].seconds) best[i] = result;
    }
  }
  return best;
}

export function geometricMean(ratios: readonly number[]): number {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}

/** The text of each program in a folder, by name. */
export function programsIn(folder: string): Map<string, string> {
  const files = fs.readdirSync(folder);
  return new Map(
    files.map((file) => [path.basename(file, '.R'), fs.readFileSync(path.join(folder, file), 'utf8')]),
  );
}

export function printRow(label: string, ...cells: (string | number)[]): void {
  const texts = cells.map((cell) => (typeof cell === 'number' ? cell.toFixed(2) : cell));
  console.log(label.padEnd(28) + texts.map((text) => text.padStart(11)).join(''));
}
