import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/editor/**'],
    globalSetup: 'test/companion/find-r.ts',
    // A test has a companion only if it asks for one.
    env: { RSCOPE_R: 'none' },
    testTimeout: 120_000,
    maxWorkers: '100%',
  },
});
