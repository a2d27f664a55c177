import { defineConfig } from 'vitest/config'
import { SlowestFirst } from './test/support/slowest-first.ts'

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: '100%',
    sequence: { sequencer: SlowestFirst },
    // A worker keeps the engine loaded and compiled from file to file. A test must undo what it sets globally.
    isolate: false,
    unstubEnvs: true,
    unstubGlobals: true,
    // Node loads the sources itself. Vite's runner makes each use of an import a getter, which halves the engine's speed.
    experimental: { viteModuleRunner: false, nodeLoader: false },
  },
})
