// Checks that what we release works away from the checkout: the packed tarball, a git URL, a clone and the .vsix's size.
// The editor tests install the .vsix. The git URL and the clone have the last commit, not the working tree.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { name, version } from '../package.json';
import { packageExtension } from './editor/package-extension';
import { npm } from './npm';
import { runMain } from './run-main';

const LARGEST_VSIX_BYTES = 3_000_000;
const EXAMPLE_OUTPUT = 'Share of long petals: 0.74 \n';

function checkInstallOf(source: string, project: string): void {
  fs.mkdirSync(project);
  fs.writeFileSync(path.join(project, 'package.json'), '{ "private": true }\n');
  fs.copyFileSync('examples/with.R', path.join(project, 'with.R'));
  npm(project, 'install', source);
  const command = path.join('node_modules', '.bin', name);
  const printed = execFileSync(command, ['with.R'], {
    cwd: project,
    encoding: 'utf8',
    shell: process.platform === 'win32',
  });
  assert.equal(printed, EXAMPLE_OUTPUT);
  const notices = fs.readFileSync(
    path.join(project, 'node_modules', name, 'dist/THIRD-PARTY-NOTICES.txt'),
    'utf8',
  );
  assert.match(notices, /@vscode\/debugadapter/);
  console.log(`${source} installs, and runs with.R.`);
}

/** The README's command, in a fresh clone. */
function checkGlobalInstall(clone: string, prefix: string): void {
  execFileSync('git', ['clone', '--quiet', '.', clone]);
  npm(clone, 'install', '--global', `--prefix=${prefix}`, '.');
  const isWindows = process.platform === 'win32';
  const command = path.join(prefix, isWindows ? '' : 'bin', name);
  assert.equal(
    execFileSync(command, ['examples/with.R'], { encoding: 'utf8', shell: isWindows }),
    EXAMPLE_OUTPUT,
  );
  console.log('A fresh clone installs globally, and runs with.R.');
}

async function checkVsix(file: string): Promise<void> {
  const { size } = fs.statSync(await packageExtension(file));
  assert.ok(
    size < LARGEST_VSIX_BYTES,
    `The .vsix has ${size} bytes, and must stay under ${LARGEST_VSIX_BYTES}.`,
  );
  console.log(`The .vsix has ${size} bytes.`);
}

runMain(async () => {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-installs-'));
  try {
    // Packing also leaves a release build in dist/, for the .vsix.
    npm('.', 'pack', `--pack-destination=${scratch}`);
    await checkVsix(path.join(scratch, `${name}.vsix`));
    checkInstallOf(path.join(scratch, `${name}-${version}.tgz`), path.join(scratch, 'from-tarball'));
    const commit = execFileSync('git', ['rev-parse', 'HEAD'], { encoding: 'utf8' }).trim();
    checkInstallOf(`git+${pathToFileURL('.').href}#${commit}`, path.join(scratch, 'from-git'));
    checkGlobalInstall(path.join(scratch, 'clone'), path.join(scratch, 'global'));
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
});
