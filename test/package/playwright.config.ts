import { defineConfig } from '@playwright/test'
import usual from '../../playwright.config.ts'

export default defineConfig(usual, {
  testDir: '.',
  testMatch: '*.spec.ts',
  // Beside the browser tests' own, which a run of theirs empties.
  outputDir: '../../dist/test-results',
  workers: 1,
  // An installation waits for the registry.
  timeout: 600_000,
})
