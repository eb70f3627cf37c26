import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/editor/views/*.test.ts'],
    globalSetup: ['test/editor/views/package-once.ts', 'test/companion/find-r.ts'],
    fileParallelism: false,
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
