// Checks that what we release works away from the checkout: the .vsix, the packed tarball, a git URL and a clone.
// The git URL and the clone have the last commit, not the working tree. The editor tests install the .vsix in VS Code.
//
// CI installs R meanwhile, so it takes the two halves apart: --install-in FOLDER, and later --use-r-in FOLDER.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import AdmZip from 'adm-zip';
import { name, version } from '../package.json';
import { IS_WINDOWS } from '../src/platform/system';
import { findR } from '../src/runtime/host/companion/find-r';
import { packageExtension } from './editor/package-extension';
import { npm } from './npm';
import { runMain } from './run-main';

const LARGEST_VSIX_BYTES = 3_000_000;

interface Script {
  readonly text: string;
  readonly output: string;
}

const ALONE: Script = {
  text: fs.readFileSync('examples/with.R', 'utf8'),
  output: 'Share of long petals: 0.74 \n',
};

/** Every R has splines, and its compiled code cannot run in rscope. */
const WITH_COMPANION: Script = { text: 'cat(dim(splines::bs(1:10, df = 5)))\n', output: '10 5' };

/** One way to get rscope. Each has an empty folder of its own. */
interface Route {
  readonly title: string;
  install(folder: string): void | Promise<void>;
  /** What a user then runs, from that folder. */
  readonly command: string;
}

function installAsDependency(source: string, project: string): void {
  fs.writeFileSync(path.join(project, 'package.json'), '{ "private": true }\n');
  npm(project, 'install', source);
  const notices = path.join(project, 'node_modules', name, 'dist/THIRD-PARTY-NOTICES.txt');
  assert.match(fs.readFileSync(notices, 'utf8'), /@vscode\/debugadapter/);
}

async function unpackVsix(folder: string): Promise<void> {
  const vsix = await packageExtension(path.join(folder, `${name}.vsix`));
  const { size } = fs.statSync(vsix);
  assert.ok(
    size < LARGEST_VSIX_BYTES,
    `The .vsix has ${size} bytes, and must stay under ${LARGEST_VSIX_BYTES}.`,
  );
  console.log(`The .vsix has ${size} bytes.`);
  new AdmZip(vsix).extractAllTo(folder);
}

/** The tarball comes first, since packing leaves the release build in dist/ that the .vsix is made of. */
const ROUTES: Readonly<Record<string, Route>> = {
  tarball: {
    title: 'The tarball',
    install(folder): void {
      npm('.', 'pack', `--pack-destination=${folder}`);
      installAsDependency(path.join(folder, `${name}-${version}.tgz`), folder);
    },
    command: path.join('node_modules', '.bin', name),
  },
  vsix: { title: 'The .vsix', install: unpackVsix, command: path.join('extension', 'dist', 'cli.js') },
  git: {
    title: 'A git URL',
    install(folder): void {
      const commit = execFileSync('git', ['rev-parse', 'HEAD'], { encoding: 'utf8' }).trim();
      installAsDependency(`git+${pathToFileURL('.').href}#${commit}`, folder);
    },
    command: path.join('node_modules', '.bin', name),
  },
  // The README's command.
  clone: {
    title: 'A global install of a clone',
    install(folder): void {
      const clone = path.join(folder, 'clone');
      execFileSync('git', ['clone', '--quiet', '.', clone]);
      npm(clone, 'install', '--global', `--prefix=${path.join(folder, 'global')}`, '.');
    },
    command: path.join('global', IS_WINDOWS ? '' : 'bin', name),
  },
};

function checkScript({ command }: Route, cwd: string, { text, output }: Script, rscript: string): void {
  fs.writeFileSync(path.join(cwd, 'script.R'), text);
  const [file, ...args] = command.endsWith('.js') ? [process.execPath, command] : [command];
  const env = { ...process.env, RSCOPE_R: rscript };
  const shell = IS_WINDOWS && file === command;
  assert.equal(execFileSync(file, [...args, 'script.R'], { cwd, env, shell, encoding: 'utf8' }), output);
}

async function installIn(root: string): Promise<void> {
  for (const [key, route] of Object.entries(ROUTES)) {
    const folder = path.resolve(root, key);
    fs.mkdirSync(folder, { recursive: true });
    await route.install(folder);
    checkScript(route, folder, ALONE, 'none');
    console.log(`${route.title} installs, and runs a script with no R.`);
  }
}

function useRIn(root: string): void {
  const { rscript } = findR(process.env);
  if (rscript === null) {
    const notice = 'There is no R, so no install was checked with a script that needs the companion.';
    if (process.env.RSCOPE_SKIP_NOTHING) throw new Error(notice);
    return console.log(notice);
  }
  for (const [key, route] of Object.entries(ROUTES)) {
    checkScript(route, path.resolve(root, key), WITH_COMPANION, rscript);
    console.log(`${route.title} runs a script that needs the companion.`);
  }
}

runMain(async () => {
  const { values } = parseArgs({
    options: { 'install-in': { type: 'string' }, 'use-r-in': { type: 'string' } },
  });
  if (values['install-in'] !== undefined) await installIn(values['install-in']);
  if (values['use-r-in'] !== undefined) useRIn(values['use-r-in']);
  if (Object.keys(values).length > 0) return;
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-installs-'));
  try {
    await installIn(scratch);
    useRIn(scratch);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
});
