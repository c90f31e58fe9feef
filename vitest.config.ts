import { defineConfig } from 'vitest/config';

const LONG_TESTS = 'test/**/*.long.test.ts';

export default defineConfig({
  test: {
    globalSetup: 'test/support/set-up.ts',
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'quick',
          include: ['test/**/*.test.ts'],
          exclude: [LONG_TESTS],
          // Loading the source afresh for each file, and warming it up again, took a third of the time.
          isolate: false,
          setupFiles: 'test/support/restore-environment.ts',
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
      { test: { name: 'long', include: [LONG_TESTS], testTimeout: 600_000, hookTimeout: 600_000 } },
    ],
  },
});
