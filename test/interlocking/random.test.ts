import { describe, expect, test } from 'vitest'
import { PlantRig, STATIONS } from '../support/plant-rig.ts'
import { Meddler } from '../support/plant-runs.ts'

describe.each(STATIONS)('%s, worked at random', (id) => {
  test('no rule is broken and no train is wrecked, whatever fails that control can detect', () => {
    const sums = { completed: 0, passings: 0, throws: 0, faults: 0 }
    for (let seed = 1; seed <= 5; seed++) {
      const rig = new PlantRig(id, { seed })
      const { faults } = new Meddler(rig, seed).run(6000)
      const all = { ...rig.traffic.tally, ...rig.checker.seen, faults }
      expect({ seed, breaches: rig.breaches, afterHiding: rig.checker.afterHiding, ...all }).toMatchObject({
        seed,
        breaches: [],
        afterHiding: [],
        collisions: 0,
        derailments: 0,
      })
      for (const key of Object.keys(sums)) sums[key] += all[key]
    }
    // Rules are easily kept on a railway where nothing moves.
    expect(sums.completed).toBeGreaterThan(8)
    expect(sums.passings).toBeGreaterThan(30)
    expect(sums.throws).toBeGreaterThan(200)
    expect(sums.faults).toBeGreaterThan(20)
  })

  test('with circuits that hide vehicles too, nothing goes wrong but what follows from them', () => {
    for (const seed of [11, 12]) {
      const rig = new PlantRig(id, { seed })
      const { faults } = new Meddler(rig, seed, { faults: ['trackBlind', 'trackStuck'] }).run(5000)
      expect(faults).toBeGreaterThan(0)
      expect(rig.breaches).toEqual([])
    }
  })
})
