import { expect, test } from 'vitest'
import { fittedNow } from '../../main/bills/practice-wagons.ts'
import { madeUpTrain } from '../../main/bills/made-up-train.ts'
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
        madeUpTrain(`P${seed}`, tracks, seededRandom(seed, 'trains'), { traffic: yard.traffic }).cuts,
      )
    }
    const rows = rig.shown.train.cuts
    const kinds = (keyOf) => new Set(rows.map(keyOf)).size
    expect(rows.filter(({ destination }) => !destination)).toEqual([])
    expect(kinds(({ destination }) => destination)).toBe(kinds(({ track }) => track))
  },
)

test('it follows the sorting plan, also when it is replayed after the plan has changed', async () => {
  const outOfUse = Array.from({ length: 12 }, (_, index) => index + 1)
  const planOf = (name, closed) => ({
    type: 'savePlan',
    plan: { destinations: [{ name, track: 20 }], outOfUse: closed, shed: [] },
  })
  const rig = await openTower().write(planOf('Tierp', outOfUse))
  const { cuts } = rig.do(PRACTICE).shift.desk.trains.sheet
  expect(cuts.filter(({ track }) => track <= 12)).toEqual([])
  expect(cuts.find(({ track }) => track === 20).wagons[0].destination).toBe('Tierp')
  await rig.write(planOf('Kil', [...outOfUse, ...outOfUse.slice(1).map((track) => track + 12)]))
  expect(rig.crash().shift.desk.trains.sheet.cuts).toEqual(cuts)
  expect([rig.told('uncleanStop').length, rig.refusal(PRACTICE)]).toEqual([1, 'tooFewTracks'])
})

test.each(['gavle', 'ange', 'connellsville'])('at %s, what stands in the tracks does not change it', (id) => {
  const { tracks, yard } = layOut(shipped(id))
  const numbers = tracks.map(({ number }) => number)
  const free = numbers.map((number) => ({ number, freeM: 60 }))
  for (let seed = 1; seed <= 20; seed++) {
    const { cuts } = madeUpTrain('P', numbers, seededRandom(seed, 'trains'), { traffic: yard.traffic })
    expect(fittedNow(tracks, cuts, free)).toEqual(cuts)
  }
})

test('in a small yard, no track gets more than it has room for', async () => {
  const design = { id: 'own', name: 'Own', groups: [2], lengthsM: [200], heightM: 2 }
  const { yard } = readYard(designYard({ ...design, desk: 'magazines', equipment: 'skateMen' }))
  const rig = openTower({ yard, fill: 0.6 })
  const overfull = (cuts) =>
    layOut(yard).tracks.filter(
      (track) =>
        lengthOf(wagonsOf({ cuts: cuts.filter((cut) => cut.track === track.number) })) > capacityM(track),
    )
  for (let train = 0; train < 5; train++)
    expect(overfull(rig.do(PRACTICE).shift.desk.trains.sheet.cuts)).toEqual([])
  expect([rig.told('lackOfRoom'), rig.told('trainLacksRoom')]).toEqual([[], []])
  const { version } = await rig.ask({ type: 'practiceBill', wagons: 200, cuts: 2, hasSpecial: true, seed: 1 })
  const { content } = await rig.read({ type: 'openBill', version })
  expect([overfull(content.cuts), content.news]).toMatchObject([[], [{ code: 'practiceShortened' }]])
  expect(rig.refusal({ type: 'bringBill', version })).toBeNull()
})
