// Asks where values came from. In a script, a comment of one word names its line.
import fs from 'node:fs';
import { expect } from 'vitest';
import { debug } from '../user';

export const LAST_LINE = '"the last line"';

/** Runs a script to its end, and stops there. */
export const afterRunning = (script, start = debug) => start(`${script}\n${LAST_LINE}`, { at: [LAST_LINE] });

export function nameOfLine({ path, line }) {
  return /# (\w+)$/.exec(fs.readFileSync(path, 'utf8').split(/\r?\n/)[line - 1])?.[1];
}

export async function stepsOf(user, expression, frame = 0) {
  return (await user.ask('rscope/origin', { frameId: user.frames[frame].id, expression })).steps;
}

/** The named lines of a trail, the latest first, and then 'lost' if it is. */
export function linesOf(steps) {
  const names = steps.flatMap(({ place }) => (place && nameOfLine(place)) ?? []);
  return [...names.filter((name, i) => name !== names[i - 1]), ...(steps.at(-1).isLost ? ['lost'] : [])].join(
    ' ',
  );
}

/** `trails` gives the lines for each expression. */
export async function expectTrails(user, trails) {
  const found = {};
  for (const expression of Object.keys(trails)) found[expression] = linesOf(await stepsOf(user, expression));
  expect(found).toEqual(trails);
}

export async function lastWords(user, expression) {
  return (await stepsOf(user, expression)).at(-1).description;
}
