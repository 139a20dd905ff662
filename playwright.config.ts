import { defineConfig } from '@playwright/test';
import type { HostOption } from './test/e2e/fixtures.ts';

export default defineConfig<HostOption>({
  testDir: 'test/e2e',
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 45_000 },
  reporter: 'list',
  forbidOnly: true,
  projects: [
    { name: 'serve', use: { host: 'serve' } },
    { name: 'electron', use: { host: 'electron' } },
    { name: 'manual', testDir: 'test/manual', testMatch: '*.spec.ts', use: { actionTimeout: 30_000 } },
  ],
});
