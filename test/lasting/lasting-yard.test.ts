import * as fc from 'fast-check'
import { readFileSync, writeFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { outlineOf } from '../../main/lasting/keeper.ts'
import { followHints } from '../engine/support/newcomer.ts'
import { play, randomShift } from '../engine/support/random-shift.ts'
import { deskFileOf, dropDeskFile, editDeskFile, wagonsAnywhere } from '../support/lasting.ts'
import { gavle } from '../support/rig.ts'
import { openStation, trainAt } from '../support/station-desk.ts'
import { OLLE, openTower, override, TowerRig } from '../support/tower.ts'

const TRAIN = [3, 20, 9, 4, 12, 6, 17, 1, 22, 10]
const SLOW_POINT = { kind: 'slowPoint', point: 23 }

/** Four cuts are in, six are at the hump with their routes stored, and a point is faulty. */
function halfHumped() {
  const rig = openTower({ fill: 0.5 }).cause(SLOW_POINT).start(TRAIN)
  return rig
    .until(() => rig.states[3] === 'rolling')
    .signal('stop')
    .until(() => rig.bodies.every(({ speedMps }) => speedMps === 0), { everyS: 5 })
    .run(5)
}
const yardOf = ({ shown: { standing, setup, train, yardState } }) => ({
  standing: standing
    .map((string) => ({ ...string, id: null }))
    .sort((a, b) => a.leg.localeCompare(b.leg) || a.frontM - b.frontM),
  setup,
  tracks: yardState.tracks,
  faults: yardState.faults,
  cuts: train.cuts.map(({ id, track, state, reached, stored }) => ({ id, track, state, reached, stored })),
})
const closed = (rig, meanwhile) => (rig.tower.seat.close(), rig.crash(() => meanwhile(rig)))
const finish = (rig) => rig.do({ type: 'setAutomatic', on: true }).signal('quick').settle()
const reached = (rig) => rig.shown.train.cuts.map(({ reached }) => reached)

const SPOILS = [
  ['is gone', dropDeskFile],
  ['is damaged', (rig) => writeFileSync(deskFileOf(rig), readFileSync(deskFileOf(rig)).fill(7, 500, 501))],
  ['is of another build', (rig) => editDeskFile(rig, (file) => (file.build = 'another'))],
  [
    'does not fit the engine',
    (rig) =>
      editDeskFile(rig, ({ desk }) => {
        for (const entry of Object.values(desk.snapshot))
          if (!Array.isArray(entry[1])) entry[1] = { underWay: [0] }
      }),
  ],
]

describe('the yard is as it was left', () => {
  test('after the program was closed while signed on, time after time', () => {
    const rig = halfHumped()
    const before = yardOf(rig)
    expect([yardOf(rig.restart()), yardOf(rig.restart()), rig.alarms]).toEqual([before, before, []])
  })

  test.each(SPOILS)('if the saved desk %s', (_, spoil) => {
    const rig = halfHumped()
    const before = yardOf(rig)
    expect([yardOf(closed(rig, spoil)), rig.alarms]).toEqual([before, []])
    expect(reached(finish(rig))).toEqual(TRAIN)
    expect(rig.query('SELECT reached, parts FROM cut_report')).toEqual(
      TRAIN.map((reached) => ({ reached, parts: 1 })),
    )
  })

  test('if the yard has been renamed', () => {
    const rig = halfHumped()
    const before = yardOf(rig)
    closed(rig, () => (rig.plan.yard = gavle((file) => (file.name = 'Gävle norra'))))
    expect([yardOf(rig), rig.shown.yard.name, rig.alarms]).toEqual([before, 'Gävle norra', []])
  })

  test('for duty and for training, each its own', async () => {
    const rig = halfHumped()
    const duty = yardOf(rig)
    await rig.handOver({ name: 'Trainee' }, { kind: 'training' })
    expect(rig.shown.train).toBeNull()
    expect(yardOf(closed(rig.prepare([5]), dropDeskFile))).toEqual(duty)
    await rig.handOver({ name: 'Trainee' }, { kind: 'training' })
    expect(rig.shown.train.cuts).toMatchObject([{ track: 5 }])
  })

  test('with its switches and its weather', () => {
    const weather = { temperatureC: -3, headWindMps: 4, snow: true }
    const rig = openTower().do(
      { type: 'setWeather', weather },
      { type: 'throwPoint', point: 22, lie: 'minus' },
      { type: 'setExitSpeed', retarder: '2', speedMps: 3.5 },
    )
    const { retarders } = rig.run(5).shown
    closed(rig, dropDeskFile)
    expect([rig.shown.shift.weather, rig.point(22).ordered, rig.shown.retarders]).toEqual([
      weather,
      'minus',
      retarders,
    ])
  })
})

describe('a new yard', () => {
  test('comes when the flag asks for it, for one shift only', async () => {
    const rig = halfHumped()
    closed(rig, () => (rig.plan.newYard = true))
    expect(rig.shown.train).toBeNull()
    await rig.prepare([5]).handOver({ name: 'Eva' })
    expect(rig.shown.train.cuts).toHaveLength(1)
  })

  test('is offered at sign-on when the flag asks for it, and can be declined', async () => {
    const rig = await openTower().prepare([5]).listStaff()
    expect(closed(rig, () => (rig.plan.newYard = true)).office.desk.isNewYardAskedFor).toBe(true)
    await rig.write({ type: 'signOn', person: OLLE, kind: 'duty', newYard: false })
    expect(rig.shown.train.cuts).toHaveLength(1)
  })

  test('does not come for another seed, and the desk says so', () => {
    const rig = halfHumped()
    const before = yardOf(rig)
    const conditions = { ...rig.plan.conditions, seed: 9 }
    closed(rig, () => Object.assign(rig.plan, { conditions, namedConditions: ['seed', 'fill'] }))
    expect([yardOf(rig), rig.told('keptDespiteFlags')]).toEqual([before, [{ flags: '--seed' }]])
  })
})

describe('from the log alone', () => {
  test.each(SPOILS)('after a crash, if the saved desk %s, rolling cuts are back at the hump', (_, spoil) => {
    const rig = openTower({ fill: 0.5 })
      .do(...override(23))
      .start(TRAIN)
    const wagons = wagonsAnywhere(rig.until(() => rig.states[1] === 'in'))
    expect(rig.states).toContain('rolling')
    rig.crash(() => spoil(rig))
    expect([wagonsAnywhere(rig), rig.alarms, rig.shown.override.counter]).toEqual([
      wagons,
      ['uncleanStopFromLog'],
      1,
    ])
    expect(rig.states).toEqual(TRAIN.map((_, index) => (index < 2 ? 'in' : 'waiting')))
    expect(reached(finish(rig.turnGroups()))).toEqual(TRAIN)
  })

  test('the cuts that rolled as the program was closed are named', () => {
    const rig = openTower().start(TRAIN)
    closed(
      rig.until(() => rig.shown.rolling.length > 0),
      dropDeskFile,
    )
    expect([rig.told('keptCutsAtHump'), rig.states[0]]).toEqual([[{ count: 2, cuts: '1, 2' }], 'waiting'])
  })

  test('a derailed cut stays where it is, and is named', () => {
    const rig = openTower()
      .start([13, 1])
      .untilAxleAt(1, 121)
      .do(...override(10))
      .settle()
    const { mishaps } = rig.shown.yardState
    expect(mishaps[0].kind).toBe('derailed')
    closed(closed(rig, dropDeskFile), dropDeskFile)
    expect([rig.shown.yardState.mishaps, rig.alarms.at(-1)]).toEqual([mishaps, 'keptInPoints'])
  })

  test('humping a train and pulling a track add nothing to the log', () => {
    const rig = openTower({ fill: 0.5 }).start(TRAIN).settle().run(200).haveDone({ kind: 'pull', track: 3 })
    expect(rig.query('SELECT count(*) AS rows FROM yard_states')).toEqual([{ rows: 1 }])
  })

  test('whatever was pressed or broken, no wagon, route or fault is lost, and the hints lead on', () => {
    const outline = ({ shift }) => ['wagons', 'faults'].map((part) => outlineOf(shift.desk.lasting(), part))
    const judge = (rig) => {
      rig.watchers = []
      const [wagons, before, { tracks }] = [
        wagonsAnywhere(rig),
        outline(rig),
        rig.shift.desk.lasting().routes,
      ]
      rig.crash(() => dropDeskFile(rig))
      expect(wagonsAnywhere(rig)).toEqual(wagons)
      const changes = rig.alarms.slice(rig.alarms.lastIndexOf('uncleanStopFromLog') + 1)
      if (!changes.includes('keptOutOfPoints')) expect(outline(rig)).toEqual(before)
      if (!changes.includes('notKeptRoutes')) expect(rig.shift.desk.lasting().routes.tracks).toEqual(tracks)
      rig.do({ type: 'setMode', mode: 'Ma' })
      followHints(rig)
    }
    return fc.assert(
      fc.property(randomShift, (shift) => play(shift, judge, UncheckedRig)),
      { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.SHIFTS ?? 8), endOnFailure: true },
    )
  }, 3_600_000)

  test('a station keeps its time of day and its faults, and its trains come in again', () => {
    const fault = { kind: 'lampOut', at: 'B' }
    const rig = openStation('sundbyberg', '12').cause(fault).run(150)
    const { minute } = rig.shown.plant
    closed(rig, dropDeskFile)
    expect(rig.shown.plant).toMatchObject({ minute, faults: [fault], trains: [{ train: '12' }] })
    expect(rig.told('keptTrainComesAgain')).toEqual([{ train: '12' }])
    expect(trainAt(rig.run(100), '12').on).not.toEqual([])
  })
})

/** Other tests run the checker over these shifts. */
class UncheckedRig extends TowerRig {
  run(seconds) {
    this.watchers = []
    return super.run(seconds)
  }
}

describe('into a yard that has been changed', () => {
  const shortened = (numbers) =>
    gavle((file) => {
      for (const track of file.tracks) if (numbers.includes(track.number)) track.toM = 380
    })
  const withLongString = () => {
    const rig = openTower()
      .start([{ track: 3, cars: 20 }])
      .settle()
      .run(200)
    return rig.prepare([{ track: 3, cars: 2 }, 24, 5])
  }
  const countOn = (rig, track) => rig.shown.yardState.tracks.find(({ number }) => number === track).wagons

  test('what a shortened track cannot hold goes to the nearest, and is named before anyone signs on', async () => {
    const rig = await withLongString().listStaff()
    const wagons = wagonsAnywhere(rig)
    closed(rig, () => (rig.plan.yard = shortened([3])))
    const { changes } = rig.office.desk.handovers.duty
    expect(changes).toMatchObject([
      { code: 'keptElsewhereShort', params: { from: 3, track: 2 } },
      { code: 'keptWithoutRoom', params: { track: 3 } },
    ])
    await rig.write({ type: 'signOn', person: OLLE, kind: 'duty' })
    const moved = changes[0].params.wagons
    expect([wagonsAnywhere(rig), countOn(rig, 3), countOn(rig, 2)]).toEqual([wagons, 20 - moved, moved])
    expect(rig.alarms).toEqual(['keptElsewhereShort', 'keptWithoutRoom'])
  })

  test('wagons that no track has room for are counted', () => {
    const rig = openTower({ fill: 1 })
    const before = wagonsAnywhere(rig).length
    closed(rig, () => (rig.plan.yard = shortened(rig.plan.yard.tracks.map(({ number }) => number))))
    const lost = rig.told('notKeptWagonsShort').reduce((sum, { wagons }) => sum + wagons, 0)
    expect(lost).toBeGreaterThan(0)
    expect(wagonsAnywhere(rig).length + lost).toBe(before)
  })

  test('the wagons, cuts and routes of a track that is gone are accounted for', async () => {
    const rig = withLongString()
    const wagons = wagonsAnywhere(rig)
    const renumber = (file) => (file.tracks.find(({ number }) => number === 3).number = 25)
    closed(rig, () => (rig.plan.yard = gavle(renumber)))
    expect([wagonsAnywhere(rig), rig.alarms]).toEqual([
      wagons,
      ['keptElsewhereGone', 'keptCutForOtherTrack', 'notKeptRoutes'],
    ])
    expect(reached(finish(rig.do({ type: 'storeFromBill' })))).toEqual([25, 24, 5])
    expect([countOn(rig, 25), (await rig.report()).cuts.filter(({ misrouted }) => misrouted)]).toEqual([
      22,
      [],
    ])
  })

  test('the bill says where the wagons of a humped cut have been moved', () => {
    const rig = halfHumped()
    closed(rig, () => (rig.plan.yard = gavle((file) => (file.tracks[2].number = 25))))
    expect(rig.row(1)).toMatchObject({ track: 3, state: 'fetched', reached: 25 })
  })
})
