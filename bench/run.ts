// Runs rscope and Rscript side by side, checks that they print the same, and reports the ratios.
//
//   npm run bench                 everything
//   npm run bench -- NAME...      only these programs, or the sections that SECTIONS names
import { reportCrossing } from './crossing';
import { reportLanguageServer } from './language-server';
import { reportLive } from './live';
import { reportMemory } from './memory';
import { reportOrigins } from './origins';
import { PACKAGE_PROGRAMS, reportPackages } from './packages';
import { reportPast } from './past';
import { reportScaling } from './scaling';
import { PROGRAMS, reportSpeed, reportUnseen } from './speed';
import { reportStart } from './start';
import { reportStep } from './step';

const SECTIONS = {
  speed: reportSpeed,
  unseen: reportUnseen,
  start: reportStart,
  step: reportStep,
  past: reportPast,
  live: reportLive,
  origins: reportOrigins,
  scaling: reportScaling,
  memory: reportMemory,
  packages: reportPackages,
  crossing: reportCrossing,
  language: reportLanguageServer,
};

async function main(words: readonly string[]): Promise<void> {
  const sections = Object.entries(SECTIONS).filter(([name]) => words.length === 0 || words.includes(name));
  const unknown = words.find(
    (word) => !(word in SECTIONS || PROGRAMS.has(word) || PACKAGE_PROGRAMS.has(word)),
  );
  if (unknown !== undefined) throw new Error(`There is no section or program '${unknown}'.`);
  if (words.some((word) => PROGRAMS.has(word))) await reportSpeed(words);
  if (words.some((word) => PACKAGE_PROGRAMS.has(word))) await reportPackages(words);
  for (const [, report] of sections) await report();
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
