import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { AutomaticOperator } from '../../main/automation/automatic-operator.ts'
import { humpTrain } from '../../main/automation/hump-run.ts'
import { warningsAbout } from '../../main/yards/appraise.ts'
import { readYardFile } from '../../main/yards/yard-file.ts'
import { retarder } from '../engine/support/commands.ts'
import { madeYard, trainOf } from '../support/heavy-trains.ts'
import { fixture } from '../support/program.ts'
import { billOf, equipped, gavle, HEAVY_WAGON, openRig, shipped } from '../support/rig.ts'
import { openTower } from '../support/tower.ts'

const CLEAN = { misrouted: 0, stalled: 0, derailed: 0, overruns: 0, ledAway: 0, fetched: 0 }

function hump(name, conditions) {
  const base64 = readFileSync(fixture(`heavy/${name}.csv`)).toString('base64')
  return humpTrain(openRig(conditions).do({ type: 'loadBill', fileName: `${name}.csv`, base64 }).shift)
}

describe('at Gävle', () => {
  test.each([
    ['one-heavy', { seed: 3 }],
    ['long-summer', {}],
    ['long-winter10', { weather: 'winter' }],
    ['stream-gavle', { seed: 4, fill: 0.6 }],
    ['stream-heavy', { fill: 0.6 }],
    ['artic-31m', {}],
  ])('%s.csv is humped with no mishap and no hard impact', (name, conditions) => {
    const report = hump(name, conditions)
    expect(report).toMatchObject(CLEAN)
    expect(
      report.cuts.filter(({ handling, reached, track }) => handling !== 'normal' || reached !== track),
    ).toEqual([])
    expect(report.hardestImpact ?? 0).toBeLessThanOrEqual(1.5)
  })

  test('in winter, no cut is sent after one that will stop short of their track’s brake', () => {
    const rig = openRig({ seed: 50_056, weather: 'winter' }).do(trainOf('modern', gavle(), 50_056))
    expect(humpTrain(rig.shift)).toMatchObject({ ...CLEAN, alarms: [] })
    expect(rig.told('stoppedAtHead')).toContainEqual({ cut: 20, track: 11 })
  })

  test('in winter, bogie wagons for one track do not queue into its brake', () => {
    const rig = openRig({ seed: 1, weather: 'winter', fill: 0.6 }).do(trainOf('stream', gavle(), 1))
    expect(humpTrain(rig.shift).hardestImpact).toBeLessThanOrEqual(1.5)
  })

  test.each([0, 0.6])('a modern train into tracks filled to %d couples gently, at a good pace', (fill) => {
    const report = humpTrain(openRig({ seed: 4, fill }).do(trainOf('modern', gavle(), 4)).shift)
    expect(report).toMatchObject({ ...CLEAN, alarms: [] })
    expect(report.hardestImpact).toBeLessThanOrEqual(1)
    expect(report.pace).toBeGreaterThan(1.3)
  })
})

describe('where the tracks have no brakes', () => {
  test.each([
    ['stream-ange', () => shipped('ange'), [1]],
    ['catch-up', madeYard, [1, 2, 3]],
    ['lever-three', () => shipped('connellsville'), [1, 2, 3]],
  ])('every cut of %s.csv reaches its track, and none catches another up', (name, yard, seeds) => {
    for (const seed of seeds) {
      const report = hump(name, { yard: yard(), seed, fill: 0.6 })
      expect([report, report.cuts.filter(({ caughtUp }) => caughtUp)]).toMatchObject([CLEAN, []])
    }
  })
})

test('a long, heavy wagon behind an empty one is measured for the good runner that it is', () => {
  const empty = { cut: 1, track: 12, length_m: 22.7, weight_t: 22, axles: 4, loaded: 'no' }
  const heavy = { cut: 1, track: 12, length_m: 27.8, weight_t: 94, axles: 6 }
  const rig = openRig({ yard: shipped('connellsville') }).do(billOf([empty, heavy]))
  const operator = new AutomaticOperator(rig.shift)
  rig.until(() => operator.glance() && rig.bodyOf(1).frontM > 100, { everyS: 0.2 })
  const { resistingKg, massKg } = rig.bodyOf(1)
  expect(rig.shift.desk.engine.control.speed.runs[0].estimate.resistance * 1000).toBeCloseTo(
    (1000 * resistingKg) / massKg,
    0,
  )
})

test('the yard file of release 0.8.0 still works, and its check warns of its steep tracks', () => {
  const { yard } = readYardFile(readFileSync(fixture('release-0.8.0/gavle.json')))
  expect(warningsAbout(yard).map(({ code }) => code)).toEqual(['yardTrackTooSteep'])
  expect(hump('one-heavy', { yard, seed: 3 })).toMatchObject(CLEAN)
})

test('an overrun and its blow on the stop block are counted by `hump` and by the audit', async () => {
  const rig = openTower({ yard: equipped([]) }).do(
    retarder('1', 0),
    billOf([{ track: 4, cars: 6, ...HEAVY_WAGON }]),
  )
  const report = humpTrain(rig.shift)
  const [{ overran, stopBlockSpeed }] = report.cuts
  expect([overran, report.overruns, report.hardestImpact]).toEqual([true, 1, stopBlockSpeed])
  expect(stopBlockSpeed).toBeGreaterThan(1.5)
  expect(report.alarms.map(({ code }) => code)).toEqual(rig.alarms)
  const { totals, hardestImpact, shift } = await rig.report()
  expect(shift).toMatchObject({ hasOverrun: true, hasGoodsIncident: false, alarms: rig.alarms.length })
  expect([totals.overruns, hardestImpact]).toEqual([1, expect.closeTo(stopBlockSpeed, 1)])
})

test('a stalled cut that the crew has fetched still counts as stalled', async () => {
  const rig = openTower().do(retarder('1', 4), billOf([1, 9]))
  expect(humpTrain(rig.shift)).toMatchObject({ stalled: 1, fetched: 1 })
  expect((await rig.report()).totals.stalls).toBe(1)
})
