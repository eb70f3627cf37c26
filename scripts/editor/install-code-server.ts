// code-server holds VS Code's workbench and extension host, and comes from the npm registry.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { npm } from '../npm';
import { findProgram } from '../find-program';

const VERSION = '4.100.3';

export function cacheFolder(): string {
  const usual = path.join(os.homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  return path.join(process.env.XDG_CACHE_HOME || usual, 'rscope');
}

/** Install scripts are skipped, since several download from outside the registry; their work is done here. */
function install(folder: string): void {
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }\n');
  npm(folder, 'install', `code-server@${VERSION}`, '--ignore-scripts');
  npm(folder, 'rebuild', 'argon2');

  const vscode = path.join(folder, 'node_modules/code-server/lib/vscode');
  npm(vscode, 'install', '--omit=dev', '--ignore-scripts');
  npm(vscode, 'rebuild', '@vscode/spdlog', 'native-watchdog');
  npm(path.join(vscode, 'extensions'), 'install', '--omit=dev', '--ignore-scripts');
  fs.symlinkSync('node_modules', path.join(vscode, 'node_modules.asar'));

  const ripgrep = findProgram('rg');
  if (!ripgrep)
    return console.warn('ripgrep (rg) is not on the PATH, so Search will not work in this VS Code.');
  const bin = path.join(vscode, 'node_modules/@vscode/ripgrep/bin');
  fs.mkdirSync(bin, { recursive: true });
  fs.symlinkSync(ripgrep, path.join(bin, 'rg'));
}

/** Installs code-server in the user's cache folder unless it is there, and returns its entry script. */
export function ensureCodeServer(): string {
  if (process.platform === 'win32') {
    throw new Error('code-server does not run on Windows. Install VS Code, with `code` on the PATH.');
  }
  const folder = path.join(cacheFolder(), `code-server-${VERSION}`);
  const finished = path.join(folder, 'installed');
  if (!fs.existsSync(finished)) {
    console.log(`Installing code-server ${VERSION} in ${folder}. This happens once.`);
    fs.rmSync(folder, { recursive: true, force: true });
    install(folder);
    fs.writeFileSync(finished, '');
  }
  return path.join(folder, 'node_modules/code-server/out/node/entry.js');
}
