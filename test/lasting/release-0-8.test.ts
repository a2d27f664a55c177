import { describe, expect, test } from 'vitest'
import { readSite } from '../../shared/yard/read.ts'
import { SHIPPED_STATIONS, SHIPPED_YARDS } from '../../shared/yards/index.ts'
import { dropDeskFile, unpackRelease, wagonsAnywhere } from '../support/lasting.ts'
import { openTower } from '../support/tower.ts'

// Each folder was written by release 0.8.0: a train humped, a track pulled, a fault caused, and a second train begun.

function upgrade(yard, name, meanwhile = () => undefined) {
  const rig = openTower({ yard: readSite(SHIPPED_YARDS.get(yard) ?? SHIPPED_STATIONS.get(yard)).yard })
  let old
  rig.crash(() => {
    old = unpackRelease(name, rig.folder)
    meanwhile(rig)
  })
  return [rig, old]
}

const standingIn = (rig) => rig.ask({ type: 'standing' })
const statesOf = ({ train }) => train.cuts.map(({ state }) => (state === 'rolling' ? 'waiting' : state))

describe.each(['gavle', 'ange', 'connellsville'])('the yard that release 0.8.0 left at %s', (yard) => {
  test('is as it was signed off', async () => {
    const [rig, old] = upgrade(yard, `${yard}-signed-off`)
    const { shown } = rig
    expect([await standingIn(rig), shown.yardState.faults]).toEqual([old.standing, old.yardState.faults])
    expect([shown.setup, shown.train.name, statesOf(shown)]).toEqual([old.setup, 'B', statesOf(old)])
    expect(rig.alarms).toEqual(yard === 'connellsville' ? ['keptTrainComesAgain'] : [])
    expect(await rig.read({ type: 'verify' })).toMatchObject({ ok: true })
  })

  test('has every wagon after a kill in mid-train, with the rolling cuts back at the hump', async () => {
    const [rig, old] = upgrade(yard, `${yard}-killed`)
    // At Connellsville three cuts had piled up among the points, and the log does not say where.
    const setIn = yard === 'connellsville' ? ['B-4', 'B-5', 'B-6'] : []
    const standing = await standingIn(rig)
    const others = standing.map(({ track, wagons }) => ({
      track,
      wagons: wagons.filter(({ wagon }) => !setIn.includes(wagon.id)),
    }))
    expect([others, rig.shown.yardState.faults]).toEqual([old.standing, old.yardState.faults])
    expect(rig.told('keptOutOfPoints').map(({ numbers }) => numbers)).toEqual(setIn.map((id) => ` (${id})`))
    const inTracks = standing.flatMap(({ wagons }) => wagons.filter(({ train }) => train === 'B'))
    const atHump = rig.simulation.train.cuts.flatMap(({ wagons }) => wagons)
    expect(inTracks.length + atHump.length).toBe(old.train.cuts.reduce((sum, { wagons }) => sum + wagons, 0))
    expect(rig.alarms).toContain('uncleanStopFromLog')
  })

  test('lasts from then on without its saved desk', async () => {
    const [rig] = upgrade(yard, `${yard}-killed`)
    const [wagons, standing, { setup }] = [wagonsAnywhere(rig), await standingIn(rig), rig.shown]
    rig.crash(() => dropDeskFile(rig))
    expect([wagonsAnywhere(rig), await standingIn(rig), rig.shown.setup]).toEqual([wagons, standing, setup])
  })
})

test.each(['gavle-killed', 'gavle-closed', 'gavle-signed-off'])('the train of %s can be finished', (name) => {
  const [rig, old] = upgrade('gavle', name)
  rig
    .repair(old.yardState.faults[0])
    .turnGroups()
    .do({ type: 'setAutomatic', on: true })
    .signal('quick')
    .settle()
  expect(rig.shown.train.cuts.map(({ reached }) => reached)).toEqual(old.train.cuts.map(({ track }) => track))
})

test.each(
  ['sundbyberg', 'greene-junction'].flatMap((yard) => [
    [yard, 'signed-off'],
    [yard, 'killed'],
  ]),
)('%s, %s by release 0.8.0, keeps its time of day, its faults and its trains', (yard, ending) => {
  const [rig, { plant }] = upgrade(yard, `${yard}-${ending}`)
  const names = ({ trains }) => trains.map(({ train }) => train).sort()
  const now = rig.shown.plant
  expect([now.minute, now.faults, names(now)]).toEqual([plant.minute, plant.faults, names(plant)])
  expect([now.faults.length, rig.alarms.includes('uncleanStopAtStation')]).toEqual([1, ending === 'killed'])
})

test.each(['linked-signed-off', 'linked-killed'])('the log of %s opens whole', async (name) => {
  const [rig] = upgrade('gavle', name)
  expect(await rig.read({ type: 'verify' })).toMatchObject({ ok: true })
  expect(rig.query('SELECT count(*) AS cuts FROM cuts')).toEqual([{ cuts: 12 }])
})

test('where release 0.8.0 left no saved desk, the desk says that the yard is new', () => {
  const [rig] = upgrade('gavle', 'gavle-signed-off', dropDeskFile)
  expect([rig.shown.train, rig.alarms]).toEqual([null, ['notKeptYard']])
})
