import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { extractText } from 'unpdf'
import { expect, test } from 'vitest'
import { shapeOf, SMALL_CELLS, workbook } from '../support/bills.ts'
import { fixture, rangertorn } from '../support/program.ts'
import { openTower } from '../support/tower.ts'

/** A data folder whose sorting plan has Boden, with no tower in it. */
async function withPlan() {
  const rig = await openTower().write({
    type: 'savePlan',
    plan: { destinations: [{ name: 'Boden', track: 3 }], outOfUse: [4], shed: [] },
  })
  rig.tower.seat.close()
  rig.shut()
  const path = (name, content) => (
    content && writeFileSync(join(rig.folder, name), content),
    join(rig.folder, name)
  )
  const run = (...args) => rangertorn(...args, '--data', rig.folder)
  return { path, run, billOf: (...args) => JSON.parse(run('bill', ...args, '--json').stdout) }
}

test('whatever "bill" writes or prints, it reads back the same', async () => {
  const { path, run, billOf } = await withPlan()
  const file = path(
    'odd.csv',
    'wagon,track,destination,length_m,weight_t,axles,handling,danger,together\n217416456093,7,=Boden,12.345,28,2,careful,UN 1203,a\n,7,,9,11,2,,,a\nB 2,,Upper Mill,20,80,4,no-hump,,',
  )
  const bill = billOf(file)
  for (const name of ['out.csv', 'out.json']) {
    expect(run('bill', file, '--out', path(name)).status).toBe(0)
    expect(billOf(path(name))).toEqual(bill)
  }
  expect(billOf(path('printed.txt', run('bill', file).stdout))).toEqual(bill)
})

test('"bill" reverses a train, names columns, and gives tracks by the stored plan when asked', async () => {
  const { path, run, billOf } = await withPlan()
  const file = path('a.csv', '1;Boden\n2;Kil\n3;Kil')
  expect(run('bill', file)).toMatchObject({ status: 2, stderr: expect.stringContaining('--columns') })
  const columns = ['--columns', 'wagon,destination']
  expect(shapeOf(billOf(file, ...columns))).toBe('nullx1 nullx1 nullx1')
  expect(shapeOf(billOf(file, ...columns, '--assign', '--reverse'))).toBe('nullx1 nullx1 3x1')
  const { stdout, stderr } = run('bill', file, ...columns, '--assign', '--json')
  for (const told of [stderr, JSON.parse(stdout).warnings.join()]) expect(told).toContain('no track for Kil')
})

test('"bill" prints the lists that are asked for, and never writes over its own file', async () => {
  const { path, run } = await withPlan()
  run('bill', fixture('small.csv'), '--out', path('l.pdf'), '--lists', 'uncoupler,shed', '--language', 'sv')
  const { text } = await extractText(new Uint8Array(readFileSync(path('l.pdf'))))
  expect(text).toEqual([
    expect.stringContaining('Avkopplaren'),
    expect.stringContaining('Omlastningsmagasinet'),
  ])
  expect(run('bill', path('own.csv', '7'), '--out', path('own.csv'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the bill itself'),
  })
})

test('"hump" takes a workbook, follows the sorting plan, and names a destination that it lacks', async () => {
  const { path, run } = await withPlan()
  const reached = ({ stdout }) => JSON.parse(stdout).cuts.map((cut) => cut.reached)
  expect(reached(run('hump', path('a.xlsx', await workbook({ A: SMALL_CELLS })), '--json'))).toEqual([
    7, 2, 24, 9,
  ])
  const planned = run('hump', path('b.csv', 'destination,track,handling\nBoden,,no-hump\nKil,4,'), '--json')
  expect([reached(planned), planned.stderr]).toEqual([
    [3, 4],
    expect.stringContaining('Track 4 is out of use'),
  ])
  expect(run('hump', path('c.csv', 'destination\nKil'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('has none for Kil'),
  })
})
