import { defineConfig } from '@playwright/test'
import { browserOptions } from './scripts/find-browser.ts'

export default defineConfig({
  testDir: 'test/e2e',
  // The yard runs against the real clock, so few tests run at once. Three keep two cores busy.
  workers: 3,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  // Node loads the product's sources itself, which is quicker than Playwright's Babel.
  build: { external: ['main', 'shared'].map((folder) => `${import.meta.dirname}/${folder}/**`) },
  fullyParallel: true,
  reporter: 'list',
  use: {
    // The headless shell has no tabs and toolbars, which Chromium would build anew for every test.
    launchOptions: browserOptions('chromium-headless-shell'),
    viewport: { width: 1366, height: 768 },
    // Wagons that glide take 60 frames a second. They do in the desktop app's tests, and for the reference train.
    reducedMotion: 'reduce',
    locale: 'en-GB',
    screenshot: 'only-on-failure',
  },
})
