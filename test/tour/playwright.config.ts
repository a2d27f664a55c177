import { defineConfig } from '@playwright/test'
import usual from '../../playwright.config.ts'

export default defineConfig(usual, {
  testDir: '.',
  workers: 2,
  timeout: 240_000,
  use: { actionTimeout: 20_000 },
})
