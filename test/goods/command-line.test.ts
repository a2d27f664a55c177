import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { queryLog, rangertorn, tempFolder } from '../support/program.ts'
import { CHLORINE } from './support.ts'

function withBill(text) {
  const folder = tempFolder()
  onTestFinished(folder.remove)
  const file = join(folder.path, 'train.csv')
  writeFileSync(file, text)
  return {
    folder: folder.path,
    run: (command, ...args) => rangertorn(command, file, ...args, '--data', folder.path),
  }
}

test('D2: "bill --json" has the handling and the cuts that the default yard gives, and says why', () => {
  const { run } = withBill(
    `wagon,track,length_m,weight_t,axles,danger\nA,7,10,20,2,\nB,7,10,20,2,${CHLORINE}\nC,9,24,140,10,\n`,
  )
  const { cuts, warnings } = JSON.parse(run('bill', '--json').stdout)
  expect(cuts.map(({ wagons }) => wagons.map(({ handling }) => handling))).toEqual([
    ['normal'],
    ['careful'],
    ['no-hump'],
  ])
  expect(cuts[1].wagons[0].reason).toBe('The yard’s rule for label 13 makes it careful, as a cut of its own.')
  expect(warnings).toEqual([expect.stringContaining('Wagon C is no-hump: it has 10 axles')])
})

test('D6: "hump" refuses an undecided restriction, and logs the decision that --decide makes', () => {
  const { run, folder } = withBill('wagon,track,undecided\nA,7,code 14\n')
  const refused = run('hump')
  expect([refused.status, refused.stderr]).toEqual([
    2,
    expect.stringMatching(/wagon A .*“code 14”.*--decide/),
  ])
  expect(run('hump', '--decide', 'careful').status).toBe(0)
  expect(
    queryLog(
      folder,
      "SELECT params ->> 'treatment' AS it FROM events WHERE code = 'restrictionDecidedByFlag'",
    ),
  ).toEqual([{ it: 'careful' }])
})
