import { defineConfig } from '@playwright/test'
import forPackages from '../package/playwright.config.ts'

export default defineConfig(forPackages, { testDir: '.' })
