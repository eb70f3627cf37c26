// Writes NAME.out beside each NAME.R given, from what GNU R prints. Needs `Rscript` on the PATH, and
// in `R_LIBS` any package of test/fixtures that the script loads.
import { execFileSync } from 'node:child_process';
import { findProgram } from './find-program';
import { writeRecording } from './r-scripts/recordings';
import { runScript } from './r-scripts/run-script';
import { runMain } from './run-main';

runMain(async () => {
  if (findProgram('Rscript') === undefined)
    throw new Error('Recording needs GNU R, with Rscript on the PATH.');
  const version = execFileSync('Rscript', ['--vanilla', '-e', 'cat(format(getRversion()))'], {
    encoding: 'utf8',
  });
  for (const script of process.argv.slice(2)) {
    if (!script.endsWith('.R')) throw new Error(`${script} is no R script.`);
    const { output, stderr } = await runScript(['Rscript', '--vanilla'], script);
    writeRecording(script, version, output);
    if (output.includes('[exit ')) console.error(`${script} did not end well:\n${stderr}`);
  }
});
