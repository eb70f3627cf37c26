// A second definition of a name would silently replace the first.
import { expect, test } from 'vitest';
import { LibraryStore } from '../../src/runtime/host/library-store';
import { DEFAULT_KERNELS } from '../../src/runtime/library/default-packages';
import { BUNDLED_KERNELS } from '../../src/runtime/library/packages';

const { index } = new LibraryStore('dist/library');
const kernels = { ...DEFAULT_KERNELS, ...BUNDLED_KERNELS };

test.each(Object.keys({ ...kernels, ...index }))('%s defines no name twice', (packageName) => {
  const definitions = [
    ...(kernels[packageName] ?? []).map(({ name }) => ({ name, file: 'TypeScript' })),
    ...(index[packageName] ?? []).flatMap(({ file, names }) => names.map((name) => ({ name, file }))),
  ];
  const places = new Map();
  for (const { name, file } of definitions) places.set(name, [...(places.get(name) ?? []), file]);
  expect(places.size).toBeGreaterThan(0);
  expect([...places].filter(([, files]) => files.length > 1)).toEqual([]);
});
