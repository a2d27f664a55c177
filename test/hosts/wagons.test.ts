import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { unpackRelease } from '../support/lasting.ts'
import { rangertorn, ROOT } from '../support/program.ts'
import { hump, placesOf, takeStock, textOfPdf, truePlacesOf } from '../support/register.ts'
import { openTower } from '../support/tower.ts'

const STOCK = join(ROOT, 'examples/stock.csv')
const runIn = (rig, ...args) => rangertorn('wagons', ...args, '--data', rig.folder)
const idsIn = ({ stdout }) =>
  Object.fromEntries(
    JSON.parse(stdout).tracks.flatMap(({ track, wagons }) =>
      wagons.length ? [[track, wagons.map(({ id }) => id)]] : [],
    ),
  )

test('"wagons" reads beside a running tower, far end first, and "wagons load" is refused there', async () => {
  const rig = await takeStock(openTower(), 'A1,3,Boden', 'A2,3,,UN 1017', 'B1,7,Boden', 'C100,9')
  hump(rig, '41', 'W1,3').haveDone({ kind: 'pull', track: 9, train: '5902' })
  expect(idsIn(runIn(rig, '--json'))).toEqual({ 3: ['A1', 'A2', 'W1'], 7: ['B1'] })
  expect(idsIn(runIn(rig, '--json', '--track', '3', '--find', 'boden'))).toEqual({ 3: ['A1'] })
  expect(runIn(rig, '--find', 'C100').stdout).toContain('Left track 9 in train 5902.')
  const pdf = join(rig.folder, 'fire.pdf')
  expect(idsIn(runIn(rig, '--json', '--dangerous', '--out', pdf))).toEqual({ 3: ['A2'] })
  expect(await textOfPdf({ base64: readFileSync(pdf, 'base64') })).toMatch(/Track 3.*A2.*1017/)
  expect(runIn(rig, 'load', STOCK)).toMatchObject({ status: 2, stderr: expect.stringContaining('--data') })
  expect(runIn(rig, '--track', '99')).toMatchObject({ status: 2, stderr: expect.stringContaining('99') })
})

test('"wagons load" refuses a faulty file whole, and the next shift begins with a sound one', async () => {
  const rig = await takeStock(openTower(), 'A1,3')
  const faulty = join(rig.folder, 'faulty.csv')
  writeFileSync(faulty, 'wagon,track\nB1,4\nB1,5')
  let loaded
  rig.tower.seat.close()
  rig.crash(() => {
    expect(runIn(rig, 'load', faulty)).toMatchObject({ status: 2, stderr: expect.stringContaining('line 3') })
    expect(idsIn(runIn(rig, '--json'))).toEqual({ 3: ['A1'] })
    loaded = idsIn(runIn(rig, 'load', STOCK, '--json'))
  })
  expect(Object.values(loaded).flat()).toHaveLength(15)
  expect([await placesOf(rig), truePlacesOf(rig)]).toEqual([loaded, loaded])
  expect(rig.told('stockTakenBefore')).toMatchObject([{ why: 'stock.csv', count: 15 }])
  expect(await rig.read({ type: 'verify' })).toMatchObject({ ok: true })
})

test.each(['0.8.0', '0.9.0', '0.10.0'])(
  '"wagons" lists what release %s left, as the next shift finds it',
  async (release) => {
    const rig = openTower()
    let listed
    rig.crash(() => {
      unpackRelease('gavle-signed-off', rig.folder, release)
      listed = idsIn(runIn(rig, '--json'))
    })
    expect(listed).toEqual(truePlacesOf(rig))
    expect(Object.keys(listed).length).toBeGreaterThan(3)
  },
)
