import { expect, test } from 'vitest'
import { humpTrain } from '../../main/automation/hump-run.ts'
import { unpackRelease } from '../support/lasting.ts'
import { shipped } from '../support/rig.ts'
import { openTower } from '../support/tower.ts'

// Each folder was written by release 0.9.0, on its own gradients: train A humped, a bill queued, and train B brought.
// B's second wagon has chlorine.

function upgrade(name) {
  const rig = openTower({ yard: shipped(name.split('-')[0]) })
  let old
  rig.crash(() => (old = unpackRelease(name, rig.folder, '0.9.0')))
  return [rig, old]
}

const idsByTrack = (standing) => standing.map(({ wagons }) => wagons.map(({ wagon }) => wagon.id))

test.each(['gavle-signed-off', 'gavle-killed', 'ange-signed-off', 'connellsville-killed'])(
  '%s of release 0.9.0 opens with its wagons, its train and its queue, and its log verifies',
  async (name) => {
    const [rig, old] = upgrade(name)
    expect(idsByTrack(await rig.ask({ type: 'standing' }))).toEqual(idsByTrack(old.standing))
    expect(rig.shown.train.cuts.map(({ track }) => track)).toEqual([2, 8, 5, 10, 4, 7])
    expect(rig.office.bills.queue).toMatchObject(old.queue)
    expect(await rig.read({ type: 'verify' })).toMatchObject({ ok: true })
    expect((await rig.report(1)).cuts.slice(0, 4).map(({ reached }) => reached)).toEqual([3, 9, 6, 1])
  },
)

test('a train that stood at the hump shows its dangerous goods, and can be finished', () => {
  const [rig] = upgrade('gavle-signed-off')
  expect(rig.row(2).goods).toContain('1017')
  expect(humpTrain(rig.shift).cuts.map(({ reached }) => reached)).toEqual([2, 8, 5, 10, 4, 7])
})
