// Two ways to run one extension test suite: a module that exports `run()`.
import path from 'node:path';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import type { Page } from 'playwright-core';
import { launchBrowser, signIn, workbenchUrl } from './browser';
import { startCodeServer } from './code-server';
import { cacheFolder } from './install-code-server';

const LONGEST_SUITE_MS = 300_000;

/** Absolute paths. */
export interface SuiteRun {
  readonly extension: string;
  readonly suite: string;
  readonly workspace: string;
  readonly profile: string;
}

export function downloadDesktop(): Promise<string> {
  return downloadAndUnzipVSCode({ cachePath: path.join(cacheFolder(), 'desktop') });
}

export async function runSuiteOnDesktop(run: SuiteRun, vscodeExecutablePath: string): Promise<void> {
  await runTests({
    vscodeExecutablePath,
    extensionDevelopmentPath: run.extension,
    extensionTestsPath: run.suite,
    launchArgs: [
      run.workspace,
      `--user-data-dir=${run.profile}`,
      `--extensions-dir=${path.join(run.profile, 'extensions')}`,
    ],
  });
}

/** The workbench reports a suite's log and result to functions of these names, if the page has them. */
async function exitCodeOfSuite(page: Page, url: string): Promise<number> {
  let finish: (code: number) => void;
  const finished = new Promise<number>((resolve, reject) => {
    finish = resolve;
    setTimeout(() => reject(new Error('The extension suite did not finish.')), LONGEST_SUITE_MS).unref();
  });
  await page.exposeFunction('codeAutomationLog', (_level: string, args: unknown[]) => console.log(...args));
  await page.exposeFunction('codeAutomationExit', (code: number) => finish(code));
  await page.goto(url);
  return finished;
}

export async function runSuiteInBrowser(run: SuiteRun): Promise<void> {
  const server = await startCodeServer({
    profile: run.profile,
    settings: { 'workbench.startupEditor': 'none' },
  });
  const browser = await launchBrowser();
  try {
    const payload = { extensionDevelopmentPath: run.extension, extensionTestsPath: run.suite };
    const code = await exitCodeOfSuite(
      await signIn(browser, server),
      workbenchUrl(server, run.workspace, payload),
    );
    if (code !== 0) throw new Error('The extension suite failed.');
  } finally {
    await browser.close();
    await server.stop();
  }
}
