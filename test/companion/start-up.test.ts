// The site's files, who may run a profile, and help at a prompt.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { survey } from '../../src/extension/companion/survey';
import { goLive } from '../debugger/user';
import { startServer, uriOf } from '../language-server/editor';
import { CLI, debugWithR, run, testWith, WITH_R } from './with-r';

function folderWith(files) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), `${text}\n`, { mode: 0o755 });
  }
  return folder;
}

test.skipIf(process.platform === 'win32').each(['.', 'lib/R'])(
  "the site's files in %s are read without starting R",
  (home) => {
    const prefix = folderWith({
      'bin/Rscript': '#!/bin/sh\ntouch "$0.started"',
      [`${home}/library/base/DESCRIPTION`]: 'Package: base',
      [`${home}/etc/Renviron.site`]: 'SITE=north',
      [`${home}/etc/Rprofile.site`]: 'options(digits = 3)',
    });
    const rscript = path.join(prefix, 'bin/Rscript');
    const { stdout } = run('cat(pi, Sys.getenv("SITE"))', { variables: { RSCOPE_R: rscript } });
    expect(stdout).toBe('3.14 north');
    expect(fs.existsSync(`${rscript}.started`)).toBe(false);
  },
);

testWith('r')('going back passes over profiles that use the companion', async () => {
  const files = {
    'site.R': 'library(splines)\nfromSite <- dim(bs(1:5, df = 4))',
    'own.R': 'cat(system("echo once", intern = TRUE), file = "log", append = TRUE)',
    'main.R': 'first <- ncol(bs(1:5, df = 3))\nprint(c(fromSite, first))',
  };
  const env = { R_PROFILE: 'site.R', R_PROFILE_USER: 'own.R' };
  const user = await debugWithR(files, { env, at: ['print'] });
  expect(await user.press('stepBack')).toContain('first <-');
  expect(await user.press('stepBack')).toContain('cat(system');
  await user.pressRepeatedly('continue');
  expect(user.output.stdout).toBe('[1] 5 4 3\n');
  expect(fs.readFileSync(user.pathOf('log'), 'utf8')).toBe('once');
});

testWith('r')("the language server and the status bar's probe run no profile", async () => {
  const folder = folderWith({ '.Rprofile': 'file.create(Sys.getenv("MARK"))' });
  const [profile, mark] = ['.Rprofile', 'mark'].map((name) => path.join(folder, name));
  const env = { ...process.env, ...WITH_R, R_PROFILE: profile, R_PROFILE_USER: profile, MARK: mark };
  expect(await survey(path.resolve('dist/find-r.js'), env)).toHaveProperty('version');

  const { server, connection, initialize } = startServer(env);
  onTestFinished(() => void server.kill());
  await initialize({ rootUri: uriOf(folder) });
  const textDocument = { uri: uriOf(path.join(folder, 'main.R')), languageId: 'r', version: 1, text: 'sd' };
  await connection.sendNotification('textDocument/didOpen', { textDocument });
  const position = { line: 0, character: 1 };
  expect(await connection.sendRequest('textDocument/hover', { textDocument, position })).not.toBeNull();
  expect(fs.existsSync(mark)).toBe(false);

  run('1', { variables: env });
  expect(fs.existsSync(mark)).toBe(true);
});

test('the extension is off in an untrusted workspace', () => {
  const { capabilities } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
  expect(capabilities.untrustedWorkspaces.supported).toBe(false);
});

const PAGE_OF_SD = /sd +package:stats +R Documentation\n\nStandard Deviation\n\nDescription:\n/;

testWith('r')('help is plain text at the console', async () => {
  const user = await goLive('', { r: WITH_R.RSCOPE_R });
  expect(await user.type('?sd')).toMatch(PAGE_OF_SD);
  expect(await user.type('options(help_type = "html"); help("sd")')).toMatch(PAGE_OF_SD);
  expect(await user.type('?nosuchtopic')).toContain('No documentation for');
});

testWith('r')('help is plain text at the prompt of the command', () => {
  const options = { env: { ...process.env, ...WITH_R }, input: '?sd\n', encoding: 'utf8' };
  expect(spawnSync(process.execPath, [CLI], options).stdout).toMatch(PAGE_OF_SD);
});

test('with no R, help says what it needs', async () => {
  const user = await goLive('');
  expect(await user.type('?sd')).toContain("'?' is not supported by rscope without GNU R");
});
