// What rscope does with packages where GNU R is no guide.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { recordedOutput } from '../../scripts/r-scripts/recordings';

const SOURCE = path.resolve('test/fixtures/packages/source');

function run(code, variables = { R_LIBS: SOURCE }) {
  const env = { ...process.env, LC_ALL: 'en_US.UTF-8', ...variables };
  return spawnSync(process.execPath, ['dist/cli.js', '-e', code], { env, encoding: 'utf8' });
}

function folderWith(files) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

const mini = (name, namespace, code = 'f <- function() "found"\n') => ({
  [`${name}/DESCRIPTION`]: `Package: ${name}\nVersion: 1.0\n`,
  [`${name}/NAMESPACE`]: namespace,
  [`${name}/R/code.R`]: code,
});

test.for(['library(native)', 'native::fast()'])('%s names the package that needs compiled code', (code) => {
  const { status, stderr } = run(code);
  expect(stderr).toContain('package ‘native’, which needs compiled code, is not supported by rscope');
  expect(status).toBe(1);
});

test('a package that cannot run is unavailable to require and requireNamespace', () => {
  const { stdout } = run('cat(requireNamespace("native"), require(native), requireNamespace("grid"))');
  expect(stdout).toBe('FALSE FALSE FALSE');
});

test('source folders in a library load with their dependencies, data and S4 classes', () => {
  const { stdout } = run(
    'library(queues); cat(describe(queue("Ann")), fares$price, shapes::Circle(radius = 1)@label)',
  );
  expect(stdout).toBe('loading tickets \na queue of 1 2.5 4 shape');
});

function expectShapesToWork(library) {
  const script = 'test/fixtures/packages/use-shapes';
  const { stdout, stderr } = run(`source("${script}.R", print.eval = TRUE)`, { R_LIBS: library });
  expect(stdout, stderr).toBe(recordedOutput(`${script}.R`));
}

test('S4 and Reference Classes work from a source package', () => expectShapesToWork(SOURCE));

test.skipIf(spawnSync('R', ['--version']).status !== 0)('they work from a package that R installed', () => {
  const library = folderWith({});
  spawnSync('R', ['CMD', 'INSTALL', '--no-docs', '-l', library, path.join(SOURCE, 'shapes')]);
  expectShapesToWork(library);
});

test('the newest user library that fits R_LIBS_USER is used', () => {
  const files = Object.entries(mini('mine', 'export(f)')).map(([name, text]) => [`4.10/${name}`, text]);
  const folder = folderWith({ ...Object.fromEntries(files), '4.9/empty': '' });
  expect(run('cat(mine::f())', { R_LIBS_USER: path.join(folder, '%v') }).stdout).toBe('found');
});

test('an import that a bundled package lacks fails only when it is called', () => {
  const folder = folderWith(mini('user', 'importFrom(glue, glue, glue_later)\nexport(glue, glue_later)'));
  const { stdout, stderr } = run('cat(user::glue("{1 + 1}")); user::glue_later()', { R_LIBS: folder });
  expect(stdout).toBe('2');
  expect(stderr).toContain("'glue_later' is not supported by rscope");
});

test.for([
  ['undefined exports: g', mini('bad', 'export(g)')],
  ['unknown namespace directive: exprt(f)', mini('bad', 'exprt(f)')],
  ['code.R:1:6: unexpected', mini('bad', '', 'f <- )')],
  ['cyclic namespace dependency', { ...mini('bad', 'import(other)'), ...mini('other', 'import(bad)') }],
  ['has no field ‘Version’', { ...mini('bad', ''), 'bad/DESCRIPTION': 'Package: bad\n' }],
])('a broken package says: %s', ([message, files]) => {
  const { stdout, stderr } = run('try(library(bad)); cat(isNamespaceLoaded("bad"))', {
    R_LIBS: folderWith(files),
  });
  expect(stderr).toContain(message);
  expect(stdout).toBe('FALSE');
});

test('a package saved on Windows, with a byte-order mark, loads', () => {
  const files = Object.entries(mini('saved', 'export(f)\n'));
  const saved = files.map(([name, text]) => [name, `\uFEFF${text.replaceAll('\n', '\r\n')}`]);
  expect(run('cat(saved::f())', { R_LIBS: folderWith(Object.fromEntries(saved)) }).stdout).toBe('found');
});

test.for(['latin1', 'utf16le'])('a DESCRIPTION saved as %s is read', (encoding) => {
  const text = `${encoding === 'latin1' ? '' : '\uFEFF'}Package: saved\nVersion: 1.0\nAuthor: Zoë\n`;
  const folder = folderWith({ 'saved/DESCRIPTION': Buffer.from(text, encoding) });
  expect(run('cat(packageDescription("saved")$Author)', { R_LIBS: folder }).stdout).toBe('Zoë');
});

test('library(tidyverse) attaches what is bundled and names the rest', () => {
  const { stdout, stderr } = run('library(tidyverse); cat("a" %>% map_chr(str_c, "!"))');
  expect(stdout).toBe('a!');
  expect(stderr).toContain('Not available in rscope: ggplot2, ');
});
