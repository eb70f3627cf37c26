// Each script here must print what GNU R printed for it, which `npm run record` keeps in the .out beside it.
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'vitest';
import { runScript } from '../../scripts/r-scripts/run-script';

const rscope = [process.execPath, path.resolve('dist/cli.js')];
const scripts = fs
  .readdirSync('test/r', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.R'))
  .map((file) => file.replaceAll(path.sep, '/'));

test.concurrent.for(scripts.sort())('%s', async (file, { expect }) => {
  const script = path.join('test/r', file);
  const { output, stderr } = await runScript(rscope, script);
  expect(output, stderr).toBe(fs.readFileSync(script.replace(/\.R$/, '.out'), 'utf8'));
});
