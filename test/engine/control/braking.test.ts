import { describe, expect, test } from 'vitest'
import { EMPTY_WAGON, HEAVY_WAGON, LONG_WAGON, openRig } from '../../support/rig.ts'
import { exitSpeed, retarder } from '../support/commands.ts'

const CUTS = {
  'a loaded wagon': {},
  'an empty wagon': EMPTY_WAGON,
  'a heavy bogie wagon': HEAVY_WAGON,
  'a long wagon': LONG_WAGON,
  'three wagons': { cars: 3 },
  'six heavy wagons': { cars: 6, ...HEAVY_WAGON },
}

function humped(cut, ...commands) {
  const rig = openRig()
    .do(...commands)
    .start([{ track: 13, ...cut }])
    .settle()
  return { rig, ...rig.shift.desk.outcomes()[0] }
}

describe('A10: retarders', () => {
  test('they begin in automatic, choosing each cut’s exit speed, and released', () => {
    expect(openRig().shown.retarders).toEqual(
      Array(3).fill({ setting: 'A', exitSpeedMps: 3, predicts: true, step: 0 }),
    )
  })

  test('0 is released, and 1 to 4 brake ever harder', () => {
    const runs = [0, 1, 2, 3, 4].map((setting) => humped(HEAVY_WAGON, retarder('2', setting)))
    expect(runs.map(({ rig }) => rig.shown.retarders.map(({ step }) => step))).toEqual(
      [0, 1, 2, 3, 4].map((step) => [0, step, 0]),
    )
    expect(runs[0].exitSpeedMps).toBeGreaterThan(runs[0].entrySpeedMps)
    for (const step of [1, 2, 3, 4])
      expect(runs[step].exitSpeedMps ?? 0).toBeLessThan(runs[step - 1].exitSpeedMps)
  })

  test.each(Object.keys(CUTS))('A lets out %s at the speed that is set', (name) => {
    for (const speedMps of [2, 3]) {
      const { exitSpeedMps } = humped(CUTS[name], exitSpeed('2', speedMps))
      expect(Math.abs(exitSpeedMps - speedMps)).toBeLessThan(0.1)
    }
  })

  test('A leaves a cut alone that is slower than the speed set', () => {
    expect(humped({}, exitSpeed('2', 6)).exitSpeedMps).toBe(humped({}, retarder('2', 0)).exitSpeedMps)
  })

  test('weight, length and speeds are measured by the weigh rail, the circuits and the radar', () => {
    const { rig, entrySpeedMps, exitSpeedMps } = humped({ cars: 3 })
    const [passage] = rig.query('SELECT * FROM passages')
    expect(passage.axles).toBe(6)
    expect(Math.abs(passage.weighed_t - 84)).toBeLessThan(10)
    expect(Math.abs(passage.length_m - 26.9)).toBeLessThan(3)
    expect(Math.abs(passage.entry_mps - entrySpeedMps)).toBeLessThan(0.2)
    expect(Math.abs(passage.exit_mps - exitSpeedMps)).toBeLessThan(0.2)
  })

  test('a retarder or a setting that does not exist is refused', () => {
    const rig = openRig()
    expect(rig.refusal(retarder('4', 1))).toBe('noSuchRetarder')
    expect(rig.refusal(exitSpeed('4', 2))).toBe('noSuchRetarder')
    for (const command of [retarder('1', 5), exitSpeed('1', 1.4), exitSpeed('1', 6.1)]) {
      expect(rig.refusal(command)).toBe('malformedCommand')
    }
  })
})
