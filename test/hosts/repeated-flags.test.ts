import { expect, test } from 'vitest'
import { rangertorn } from '../support/program.ts'

test.each([
  ['--log', ['audit', 'verify', '--log', 'A', '--log=B']],
  ['--data', ['--data', 'A', 'yard', 'list', '--data', 'B']],
])('%s with two values is refused, and both are named', (flag, args) => {
  expect(rangertorn(...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: `${flag} is given twice, as "A" and as "B". Give it once.\n`,
  })
})

test('a flag that only says the same again is taken', () => {
  const { status, stdout } = rangertorn(
    'plan',
    '2 1',
    '--tracks',
    '1-3',
    '--tracks',
    '1-3',
    '--method',
    'table',
    '--json',
    '--json',
  )
  expect([status, JSON.parse(stdout).trips.length > 0]).toEqual([0, true])
})
