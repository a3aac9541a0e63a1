import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // One more than two cores, as many tests wait for a lease, a retry or an election.
    maxWorkers: 3,
    projects: [
      {
        test: {
          name: 'unit',
          include: ['{libs,services,frontends}/*/src/**/*.test.ts'],
          exclude: ['**/*.api.test.ts'],
          isolate: false,
          testTimeout: 60_000,
        },
      },
      {
        test: {
          name: 'api',
          include: ['{libs,services}/*/src/**/*.api.test.ts', 'tests/**/*.test.ts'],
          // These install from the registry, so they have a target of their own.
          exclude: process.env.PACKAGE ? [] : ['tests/package/**'],
          globalSetup: 'libs/platform/src/testing/global-setup.ts',
          isolate: false,
          // Limits for a busy machine; no test makes a claim about speed.
          testTimeout: 180_000,
          hookTimeout: 180_000,
          expect: { poll: { timeout: 60_000, interval: 50 } },
        },
      },
    ],
  },
});
