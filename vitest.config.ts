import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    globalSetup: 'scripts/build-kernels.ts',
    include: ['test/**/*.test.ts'],
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Only what runs inside the tests' own processes is counted, so the window, the commands and the workers are left out.
    coverage: {
      include: ['engine/**/*.ts', 'main/{api,jobs,services,sessions,store}/**/*.ts'],
      exclude: ['engine/linalg/kernels/assembly/**', '**/*.generated.ts', '**/*-entry.ts'],
      reporter: ['text-summary', 'html'],
    },
  },
});
