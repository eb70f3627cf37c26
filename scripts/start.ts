// Opens examples/ in VS Code with the extension loaded: on the desktop if `code` is on the PATH, else in the browser.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { startCodeServer } from './editor/code-server';
import { findProgram } from './find-program';
import { cacheFolder } from './editor/install-code-server';
import { packageExtension } from './editor/package-extension';
import { runMain } from './run-main';

const examples = path.resolve('examples');

function openOnDesktop(): void {
  // On Windows `code` is a batch file, which only a shell can run.
  const shell = process.platform === 'win32';
  const args = [`--extensionDevelopmentPath=${process.cwd()}`, examples, path.join(examples, 'with.R')];
  execFileSync('code', shell ? args.map((arg) => `"${arg}"`) : args, { shell, stdio: 'inherit' });
}

async function serveToBrowser(): Promise<void> {
  const profile = path.join(cacheFolder(), 'profile');
  // VS Code would keep an earlier build that has the same version number.
  fs.rmSync(path.join(profile, 'extensions'), { recursive: true, force: true });
  fs.mkdirSync(profile, { recursive: true });
  const vsix = await packageExtension(path.join(profile, 'rscope.vsix'));
  const server = await startCodeServer({ profile, vsix, settings: { 'workbench.startupEditor': 'none' } });
  console.log(`
There is no \`code\` on the PATH, so VS Code is served to your browser.

  Open      ${server.origin}/?folder=${encodeURIComponent(examples)}
  Password  ${server.password}

Open with.R, click left of a line number inside with(), and press F5. Ctrl+C here stops the server.`);
}

runMain(async () => (findProgram('code') ? openOnDesktop() : serveToBrowser()));
