import { defineConfig } from 'vitest/config'
import usual from '../../vitest.config.ts'

export default defineConfig({
  // The first run makes a Wine prefix, and fetches Node for Windows.
  test: { ...usual.test, include: ['test/windows/*.windows.ts'], hookTimeout: 600_000 },
})
