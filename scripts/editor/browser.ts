import { type Browser, chromium, type Page } from 'playwright-core';
import type { CodeServer } from './code-server';
import { findProgram } from '../find-program';

/** A headless Chromium that can reach nothing but this machine's loopback address. */
export function launchBrowser(): Promise<Browser> {
  const executablePath = process.env.CHROMIUM || findProgram('chromium', 'chromium-browser', 'google-chrome');
  if (!executablePath) throw new Error('Put chromium on the PATH, or set CHROMIUM to the path of a Chrome.');
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ];
  return chromium.launch({ executablePath, args });
}

/** A blank page that has the server's session cookie. */
export async function signIn(browser: Browser, server: CodeServer): Promise<Page> {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
  context.setDefaultTimeout(40_000);
  await context.request.post(`${server.origin}/login`, {
    form: { password: server.password },
    maxRedirects: 0,
  });
  return context.newPage();
}

/** The payload holds what desktop VS Code takes as command-line options, each a path on the server. */
export function workbenchUrl(
  server: CodeServer,
  folder: string,
  payload: Record<string, string> = {},
): string {
  const remote = server.origin.replace('http:', 'vscode-remote:');
  const entries = Object.entries(payload).map(([key, file]) => [key, remote + encodeURI(file)]);
  return `${server.origin}/?folder=${encodeURIComponent(folder)}&payload=${encodeURIComponent(JSON.stringify(entries))}`;
}
