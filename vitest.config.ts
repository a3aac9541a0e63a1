import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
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
    ],
  },
});
