import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: [
      'test/editor/**',
      'test/wine/**',
      ...(process.platform === 'win32' ? [] : ['test/platform/on-windows/**']),
    ],
    globalSetup: 'test/companion/find-r.ts',
    // A test has a companion only if it asks for one, and never the developer's start-up files.
    env: { RSCOPE_R: 'none', R_ENVIRON_USER: '', R_PROFILE_USER: '' },
    testTimeout: 120_000,
    maxWorkers: '100%',
  },
});
