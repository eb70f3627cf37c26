import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { R_ENVIRONMENT } from '../scripts/r-scripts/run-script';

export const RSCOPE = [process.execPath, path.resolve('dist/cli.js')];
export const RSCRIPT = ['Rscript', '--vanilla'];

/** Other work on the machine only ever slows a run down, so the fastest of a few is the fairest. */
export const RUNS = Number(process.env.BENCH_RUNS ?? 3);

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true }));

export function scratchScript(name: string, text: string): string {
  const file = path.join(scratch, name);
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

function runOnce([command, ...args]: readonly string[], file: string): Measurement {
  const start = performance.now();
  const run = spawnSync(command, [...args, file], {
    env: R_ENVIRONMENT,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0) throw new Error(`${command} failed on ${file}: ${run.error?.message ?? run.stderr}`);
  return { seconds, megabytes: Number(/VmHWM:\s*(\d+)/.exec(run.stderr)?.[1]) / 1024, output: run.stdout };
}

/** The fastest whole-process run of a script. */
export function measure(runner: readonly string[], file: string, runs = RUNS): Measurement {
  const results = Array.from({ length: runs }, () => runOnce(runner, file));
  return results.reduce((best, result) => (result.seconds < best.seconds ? result : best));
}

export function measureWithMemory(runner: readonly string[], text: string): Measurement {
  return measure(runner, scratchScript('program.R', text + REPORT_MEMORY));
}

export function printRow(label: string, ...cells: (string | number)[]): void {
  const texts = cells.map((cell) => (typeof cell === 'number' ? cell.toFixed(2) : cell));
  console.log(label.padEnd(28) + texts.map((text) => text.padStart(11)).join(''));
}
