import { describe, expect, test } from 'vitest'
import { humpTrain } from '../../main/automation/hump-run.ts'
import { unpackRelease } from '../support/lasting.ts'
import { placesOf, truePlacesOf } from '../support/register.ts'
import { shipped } from '../support/rig.ts'
import { openTower } from '../support/tower.ts'

// Each folder was written by its release: train A humped, a bill queued, and train B brought. B's second wagon has chlorine.

const FOLDERS = {
  '0.9.0': ['gavle-signed-off', 'gavle-killed', 'ange-signed-off', 'connellsville-killed'],
  '0.10.0': ['gavle-signed-off', 'gavle-killed', 'ange-signed-off'],
  '0.11.0': ['gavle-signed-off', 'gavle-killed'],
  '0.12.0': ['gavle-signed-off', 'gavle-killed'],
}

const idsByTrack = (standing) => standing.map(({ wagons }) => wagons.map(({ wagon }) => wagon.id))

describe.each(Object.keys(FOLDERS))('release %s', (release) => {
  function upgrade(name) {
    const rig = openTower({ yard: shipped(name.split('-')[0]) })
    let old
    rig.crash(() => (old = unpackRelease(name, rig.folder, release)))
    return [rig, old]
  }

  test.each(FOLDERS[release])(
    '%s opens with its wagons, its train and its queue, and its log verifies',
    async (name) => {
      const [rig, old] = upgrade(name)
      expect(idsByTrack(await rig.ask({ type: 'standing' }))).toEqual(idsByTrack(old.standing))
      expect(await placesOf(rig)).toEqual({ ...truePlacesOf(rig), hump: expect.any(Array) })
      expect(rig.shown.train.cuts.map(({ track }) => track)).toEqual([2, 8, 5, 10, 4, 7])
      expect(rig.office.bills.queue).toMatchObject(old.queue)
      expect(await rig.read({ type: 'verify' })).toMatchObject({ ok: true })
      expect((await rig.report(1)).cuts.slice(0, 4).map(({ reached }) => reached)).toEqual([3, 9, 6, 1])
    },
  )

  test('a train that stood at the hump shows its dangerous goods, and the register follows it to its end', async () => {
    const [rig] = upgrade('gavle-signed-off')
    expect(rig.row(2).goods).toContain('1017')
    expect(humpTrain(rig.shift).cuts.map(({ reached }) => reached)).toEqual([2, 8, 5, 10, 4, 7])
    expect(await placesOf(rig)).toEqual(truePlacesOf(rig))
  })
})
