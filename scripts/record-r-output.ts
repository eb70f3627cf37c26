// Writes NAME.out beside each NAME.R given, from what GNU R prints. Needs `Rscript` on the PATH.
import fs from 'node:fs';
import { runScript } from './r-scripts/run-script';

async function main(scripts: string[]): Promise<void> {
  for (const script of scripts) {
    const { output, stderr } = await runScript(['Rscript', '--vanilla'], script);
    fs.writeFileSync(script.replace(/\.R$/, '.out'), output);
    if (output.includes('[exit ')) console.error(`${script} did not end well:\n${stderr}`);
  }
}

void main(process.argv.slice(2));
