import { expect, test } from 'vitest';
import { registryStrings } from '../../src/platform/registry';

test('a registry that cannot be read has no strings', () => {
  expect(registryStrings('HKCU\\Software\\no-such-key', 'InstallPath')).toEqual([]);
});
