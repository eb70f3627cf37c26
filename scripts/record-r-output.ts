// Writes NAME.out beside each NAME.R given, from what GNU R prints. Needs `Rscript` on the PATH.
import fs from 'node:fs';
import { findProgram } from './find-program';
import { runScript } from './r-scripts/run-script';
import { runMain } from './run-main';

runMain(async () => {
  if (findProgram('Rscript') === undefined)
    throw new Error('Recording needs GNU R, with Rscript on the PATH.');
  for (const script of process.argv.slice(2)) {
    if (!script.endsWith('.R')) throw new Error(`${script} is no R script.`);
    const { output, stderr } = await runScript(['Rscript', '--vanilla'], script);
    fs.writeFileSync(script.replace(/\.R$/, '.out'), output);
    if (output.includes('[exit ')) console.error(`${script} did not end well:\n${stderr}`);
  }
});
