// Tests the extension in a real VS Code: on the desktop where one can be had, else under code-server in Chromium.
// --desktop and --browser choose the launcher. Other arguments go to vitest, which runs the tests of the views.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';
import {
  downloadDesktop,
  runSuiteInBrowser,
  runSuiteOnDesktop,
  type SuiteRun,
} from './editor/suite-launchers';
import { runMain } from './run-main';

const args = process.argv.slice(2);

async function prepareSuite(scratch: string): Promise<SuiteRun> {
  const workspace = path.join(scratch, 'workspace');
  fs.cpSync('examples', workspace, { recursive: true });
  // Inside the extension's folder, so that VS Code gives the suite that extension's API object.
  const suite = path.resolve('.cache/editor-suite.js');
  await build({
    entryPoints: ['test/editor/suite/index.ts'],
    outfile: suite,
    bundle: true,
    platform: 'node',
    external: ['vscode'],
  });
  return { extension: process.cwd(), suite, workspace, profile: path.join(scratch, 'profile') };
}

async function chooseDesktop(): Promise<string | undefined> {
  if (args.includes('--desktop')) return downloadDesktop();
  const hasScreen = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (args.includes('--browser') || !hasScreen) return undefined;
  return downloadDesktop().catch((error: Error) => {
    console.log(`Desktop VS Code cannot be downloaded (${error.message}), so the tests use code-server.`);
    return undefined;
  });
}

function runViewTests(): void {
  const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--config=test/editor/vitest.config.mjs'];
  const filters = args.filter((arg) => arg !== '--browser');
  const { status } = spawnSync(process.execPath, [...vitest, ...filters], { stdio: 'inherit' });
  if (status !== 0) throw new Error('The tests of the views failed.');
}

runMain(async () => {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-editor-')));
  try {
    const run = await prepareSuite(scratch);
    const desktop = await chooseDesktop();
    if (desktop) {
      await runSuiteOnDesktop(run, desktop);
      console.log('The views are tested through a browser: npm run test:editor -- --browser');
    } else {
      await runSuiteInBrowser(run);
      runViewTests();
    }
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
});
