import { expect, test } from 'vitest'
import { referenceTrain } from '../../main/bills/reference-train.ts'
import { seededRandom } from '../../main/engine/random.ts'
import { capacityM } from '../../main/engine/simulation/stock.ts'
import { lengthOf, wagonsOf } from '../../shared/bill.ts'
import { designYard } from '../../shared/yard/design.ts'
import { layOut } from '../../shared/yard/layout.ts'
import { readYard } from '../../shared/yard/read.ts'
import { openRig, shipped } from '../support/rig.ts'
import { openTower } from '../support/tower.ts'

const PRACTICE = { type: 'loadPracticeTrain' }

test.each(['gavle', 'ange', 'connellsville'])(
  'at %s it is the seed’s reference train, with a town for each track',
  (id) => {
    const yard = shipped(id)
    const rig = openRig({ yard, seed: 1 })
    const tracks = yard.tracks.map(({ number }) => number)
    for (let seed = 1; seed <= 20; seed++) {
      const { cuts } = rig.do(PRACTICE).shift.desk.trains.sheet
      const plain = cuts.map(({ track, wagons }) => ({
        track,
        wagons: wagons.map((wagon) => ({ ...wagon, destination: null })),
      }))
      expect(plain).toEqual(
        referenceTrain(`P${seed}`, tracks, seededRandom(seed, 'trains'), yard.traffic).cuts,
      )
    }
    const rows = rig.shown.train.cuts
    const kinds = (keyOf) => new Set(rows.map(keyOf)).size
    expect(rows.filter(({ destination }) => !destination)).toEqual([])
    expect(kinds(({ destination }) => destination)).toBe(kinds(({ track }) => track))
  },
)

test('in a small yard, no track gets more than it holds', async () => {
  const design = { id: 'own', name: 'Own', groups: [2], lengthsM: [200], heightM: 2 }
  const { yard } = readYard(designYard({ ...design, desk: 'magazines', equipment: 'skateMen' }))
  const rig = openTower({ yard })
  const overfull = (cuts) =>
    layOut(yard).tracks.filter(
      (track) =>
        lengthOf(wagonsOf({ cuts: cuts.filter((cut) => cut.track === track.number) })) > capacityM(track),
    )
  for (let train = 0; train < 5; train++)
    expect(overfull(rig.do(PRACTICE).shift.desk.trains.sheet.cuts)).toEqual([])
  expect(rig.told('lackOfRoom')).toEqual([])
  const { version } = await rig.ask({ type: 'practiceBill', wagons: 200, cuts: 2, hasSpecial: true, seed: 1 })
  const { content } = await rig.read({ type: 'openBill', version })
  expect([overfull(content.cuts), content.news]).toMatchObject([[], [{ code: 'practiceShortened' }]])
  expect(rig.refusal({ type: 'bringBill', version })).toBeNull()
})
