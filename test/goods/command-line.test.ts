import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { rangertorn, tempFolder } from '../support/program.ts'
import { CHLORINE } from './support.ts'

function withBill(text) {
  const folder = tempFolder()
  onTestFinished(folder.remove)
  const file = join(folder.path, 'train.csv')
  writeFileSync(file, text)
  return {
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

test('D6: "hump" refuses an undecided restriction, and names --decide, which settles it', () => {
  const { run } = withBill('wagon,track,undecided\nA,7,code 14\n')
  const refused = run('hump')
  expect([refused.status, refused.stderr]).toEqual([
    2,
    expect.stringMatching(/wagon A .*“code 14”.*--decide/),
  ])
  const { cuts, warnings } = JSON.parse(run('bill', '--decide', 'careful', '--json').stdout)
  expect(cuts[0].wagons[0]).toMatchObject({ handling: 'careful', remark: 'code 14' })
  expect(warnings).toContainEqual(expect.stringContaining('“code 14” on wagon A was decided with --decide'))
})
