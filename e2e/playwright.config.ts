import { defineConfig } from '@playwright/test';
import { findLightChromium } from '../.scripts/find-chromium.js';

export default defineConfig({
  outputDir: '../test-results',
  build: { external: ['**/dist/**'] },
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  // Generous, since they only bound a failure: a passing test waits for nothing but its condition.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    actionTimeout: 30_000,
    launchOptions: {
      executablePath: findLightChromium(),
      args: [
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
        '--disable-quic',
        '--disable-gpu',
      ],
    },
  },
});
