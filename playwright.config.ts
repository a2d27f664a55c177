import { defineConfig } from '@playwright/test'

export default defineConfig({
  testDir: 'test/e2e',
  // The yard runs against the real clock, so few tests run at once. Each waits about a third of its time.
  workers: 3,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  reporter: 'list',
  use: { viewport: { width: 1366, height: 768 }, locale: 'en-GB', screenshot: 'only-on-failure' },
})
