// Runs rscope and Rscript side by side, checks that they print the same, and reports the ratios.
//
//   npm run bench                 everything
//   npm run bench -- NAME...      only these programs, or these sections: speed, start, step, scaling, packages
import { reportPackages } from './packages';
import { reportScaling } from './scaling';
import { reportSpeed } from './speed';
import { reportStart } from './start';
import { reportStep } from './step';

const SECTIONS = {
  speed: reportSpeed,
  start: reportStart,
  step: reportStep,
  scaling: reportScaling,
  packages: reportPackages,
};

async function main(words: readonly string[]): Promise<void> {
  const sections = Object.entries(SECTIONS).filter(([name]) => words.length === 0 || words.includes(name));
  if (sections.length === 0) return reportSpeed(words);
  for (const [, report] of sections) await report();
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
