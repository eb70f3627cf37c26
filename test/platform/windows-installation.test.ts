// Finding R and the user's home on Windows.
import './pose-as-windows';
import path from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { variablesOf } from '../../src/debugger/adapter/launch';
import { startingVariables } from '../../src/platform/folders';
import { findR } from '../../src/runtime/host/companion/find-r';
import { scratchFolder } from './scratch-folder';

const registry = vi.hoisted(() => new Map());
vi.mock('../../src/platform/registry', () => ({
  registryStrings: (key, name) => registry.get(`${key} ${name}`) ?? [],
}));
beforeEach(() => registry.clear());

const register = (hive, ...homes) => registry.set(`${hive}\\Software\\R-core\\R InstallPath`, homes);

/** Gives a folder with an R in each of `homes`, and a way to ask which is found. */
function install(...homes) {
  const root = scratchFolder(
    ...homes.flatMap((home) => [`${home}/bin/Rscript.exe`, `${home}/bin/x64/Rscript.exe`]),
  );
  const found = (variables) =>
    /^(.*)\\bin\\x64\\Rscript\.exe$/.exec(path.relative(root, findR(variables).rscript))[1];
  return { root, found };
}

test("the Path comes first, then the user's registry, the machine's, and Program Files", () => {
  const { root, found } = install('path', 'user', 'machine', 'R/R-4.9.0', 'R/R-4.10.0');
  const variables = { PROGRAMFILES: root };
  expect(found(variables)).toBe('R\\R-4.10.0');
  register('HKLM', `${root}\\machine`);
  expect(found(variables)).toBe('machine');
  register('HKCU', `${root}\\user`);
  expect(found(variables)).toBe('user');
  expect(found({ ...variables, Path: `${root}\\none;${root}\\path\\bin` })).toBe('path');
});

test('the current version in the registry is taken, and the newest other if that has been removed', () => {
  const { root, found } = install('R-4.2.0', 'R-4.3.0');
  const homes = (...versions) => versions.map((version) => `${root}\\R-${version}`);
  register('HKLM', ...homes('4.2.0', '4.2.0', '4.3.0'));
  expect(found({})).toBe('R-4.2.0');
  register('HKLM', ...homes('4.4.0', '4.2.0', '4.3.0', '4.4.0'));
  expect(found({})).toBe('R-4.3.0');
});

test('an R that was installed for one user is found', () => {
  const { root, found } = install('Programs/R/R-4.5.0');
  expect(found({ LocalAppData: root })).toBe('Programs\\R\\R-4.5.0');
});

test('a chosen Rscript gives way to the one that it would start', () => {
  const { root, found } = install('chosen');
  expect(found({ RSCOPE_R: `${root}\\chosen\\bin\\Rscript.exe` })).toBe('chosen');
});

test('a batch file on the Path is passed over', () => {
  expect(findR({ Path: scratchFolder('Rscript.bat') }).rscript).toBeNull();
});

test('home is the Documents folder, wherever it has been moved', () => {
  const home = 'D:\\OneDrive\\Dokumente';
  registry.set('HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Explorer\\Shell Folders Personal', [
    home,
  ]);
  expect(startingVariables({})).toEqual({ R_USER: home, HOME: home });
});

test("a launch configuration's variables replace those of any case", () => {
  vi.stubEnv('Colour', 'red');
  const env = variablesOf({ env: { COLOUR: 'blue', r_libs: 'D:\\b' }, libPaths: ['a'] }, 'C:\\');
  expect(env).toMatchObject({ Colour: 'blue', r_libs: 'C:\\a;D:\\b' });
  expect(Object.keys(env).filter((name) => ['COLOUR', 'R_LIBS'].includes(name))).toEqual([]);
});
