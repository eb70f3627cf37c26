import fs from 'node:fs';
import path from 'node:path';
import type { Metafile } from 'esbuild';
import { fontNotices } from './figure-assets';
import { xzNotice } from './xz-decoder';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** For a package that has no licence file. */
const OWN_NOTICES: Readonly<Record<string, string>> = {
  '@resvg/resvg-wasm': 'scripts/build/resvg-notice.txt',
};

function noticeFor(folder: string): string {
  const manifest = fs.readFileSync(path.join(folder, 'package.json'), 'utf8');
  const { name, version, license } = JSON.parse(manifest) as Record<string, string>;
  const licence = fs.readdirSync(folder).find((file) => /^(licen[cs]e|copying)/i.test(file));
  const licenceFile = licence === undefined ? OWN_NOTICES[name] : path.join(folder, licence);
  if (!licenceFile) throw new Error(`${name} is bundled, but has no licence file to ship with it.`);
  const text = fs.readFileSync(licenceFile, 'utf8').trim();
  return `${name} ${version} (${license})\n\n${text}\n`;
}

/** Writes the licence of each package that has code in a bundle. */
export function writeNotices(bundles: readonly Metafile[], to: string): void {
  const inputs = bundles.flatMap((bundle) => Object.keys(bundle.inputs));
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input) ?? []));
  // Parts of its standard library are compiled into the WebAssembly.
  folders.add('node_modules/assemblyscript');
  const notices = new Set([...[...folders].map(noticeFor).sort(), xzNotice(), ...fontNotices()]);
  fs.writeFileSync(to, ['rscope bundles these packages.\n', ...notices].join(`\n${'-'.repeat(80)}\n\n`));
}
