import fs from 'node:fs';
import path from 'node:path';
import type { Metafile } from 'esbuild';
import { xzNotice } from './xz-decoder';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

function noticeFor(folder: string): string {
  const manifest = fs.readFileSync(path.join(folder, 'package.json'), 'utf8');
  const { name, version, license } = JSON.parse(manifest) as Record<string, string>;
  const licenceFile = fs.readdirSync(folder).find((file) => /^(licen[cs]e|copying)/i.test(file));
  if (!licenceFile) throw new Error(`${name} is bundled, but has no licence file to ship with it.`);
  const text = fs.readFileSync(path.join(folder, licenceFile), 'utf8').trim();
  return `${name} ${version} (${license})\n\n${text}\n`;
}

/** Writes the licence of each package that has code in a bundle. */
export function writeNotices(bundles: readonly Metafile[], to: string): void {
  const inputs = bundles.flatMap((bundle) => Object.keys(bundle.inputs));
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input) ?? []));
  const notices = new Set([...[...folders].map(noticeFor).sort(), xzNotice()]);
  fs.writeFileSync(to, ['rscope bundles these packages.\n', ...notices].join(`\n${'-'.repeat(80)}\n\n`));
}
