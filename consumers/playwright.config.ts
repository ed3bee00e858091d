import { defineConfig } from '@playwright/test';
import base from '../playwright.config.ts';

export default defineConfig({
  ...base,
  testDir: '.',
  outputDir: `../${base.outputDir}`,
  globalSetup: '../e2e/support/require-browsers.ts',
  // Installing and building come first.
  timeout: 900_000,
});
