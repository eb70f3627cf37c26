// What a launch of tests prints.
import path from 'node:path';
import type { Place } from '../../link/custom';
import type { Finding, RunningBlock } from '../../link/testing';
import type { Tally } from './test-run';

const HEADINGS = { failure: 'Failure', error: 'Error', warning: 'Warning', skip: 'Skip' };
const MOST_CALLS = 10;

const label = ({ path: file, line, column }: Place): string => `${path.basename(file)}:${line}:${column}`;

const titleOf = (blocks: readonly RunningBlock[]): string =>
  blocks.length === 0 ? '(code run outside of `test_that()`)' : blocks.map(({ name }) => name).join(': ');

export function findingText(
  blocks: readonly RunningBlock[],
  { type, message, place, stack }: Finding,
): string {
  const heading = `── ${HEADINGS[type]}${place === null ? '' : ` (${label(place)})`}: ${titleOf(blocks)} ──`;
  const calls = type === 'skip' || stack.length < 2 ? [] : stack.slice(0, MOST_CALLS);
  return [
    heading,
    message.trimEnd(),
    ...calls.map((call) => `  in ${call.name} at ${label(call.place)}`),
    '\n',
  ].join('\n');
}

export const passText = (blocks: readonly RunningBlock[]): string => `Test passed: ${titleOf(blocks)}\n`;

export function tallyText({ failure, error, warning, skip, success }: Tally): string {
  return `[ FAIL ${failure + error} | WARN ${warning} | SKIP ${skip} | PASS ${success} ]\n`;
}
