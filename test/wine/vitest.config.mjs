// `npm run test:windows`
import { defineConfig } from 'vitest/config';
import usual from '../../vitest.config.mjs';
import { winePool } from './pool.mjs';

const { env, testTimeout, maxWorkers } = usual.test;

const onWindows = ['r', 'debugger', 'platform', 'command-line', 'documents', 'language-server'];

export default defineConfig({
  test: {
    globalSetup: 'test/wine/set-up.ts',
    maxWorkers,
    projects: [
      {
        test: {
          name: 'windows',
          include: onWindows.map((folder) => `test/${folder}/**/*.test.ts`),
          pool: winePool,
          env,
          testTimeout,
        },
      },
      { test: { name: 'console', include: ['test/wine/*.test.ts'], env, testTimeout } },
    ],
  },
});
