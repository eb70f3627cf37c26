// Import this first, and the sources then take the machine for Windows, with its whole disk as the drive Z:.
// On Windows it changes nothing, so the same tests hold the pose against the real thing.
import { vi } from 'vitest';

const toUnix = (file) =>
  typeof file === 'string'
    ? file
        .replace(/^\\\\\.\\nul$/i, '/dev/null')
        .replace(/^Z:/i, '')
        .replaceAll('\\', '/')
    : file;

const toWindows = (file) => `Z:${file.replaceAll('/', '\\')}`;

function withDrive(fs) {
  const posing = Object.fromEntries(
    Object.keys(fs)
      .filter((name) => name.endsWith('Sync'))
      .map((name) => [name, (file, ...rest) => fs[name](toUnix(file), ...rest)]),
  );
  const realpathSync = (file) => toWindows(posing.realpathSync(file));
  const mkdtempSync = (prefix) => toWindows(posing.mkdtempSync(prefix));
  return { ...posing, mkdtempSync, realpathSync: Object.assign(realpathSync, { native: realpathSync }) };
}

if (process.platform !== 'win32') {
  vi.doMock('../../src/platform/system', () => ({
    SYSTEM: 'windows',
    IS_WINDOWS: true,
    FILE_NAMES_IGNORE_CASE: true,
  }));
  vi.doMock('node:path', async (original) => {
    const { win32 } = await original();
    return { ...win32, default: win32 };
  });
  vi.doMock('node:fs', async (original) => ({ default: withDrive((await original()).default) }));
  vi.doMock('node:os', async (original) => ({
    default: { ...(await original()).default, release: () => '10.0.22631' },
  }));
}
