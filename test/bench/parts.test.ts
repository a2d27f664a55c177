import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'

// The bench is seldom run, so a moved file could break it unseen.
test('the bench loads all its parts, and names them when it is asked for another', () => {
  const { status, stderr } = spawnSync(process.execPath, [join(import.meta.dirname, 'run.ts'), 'nothing'])
  expect([status, String(stderr)]).toEqual([
    2,
    expect.stringContaining('The parts are: modern, skates, humping'),
  ])
})
