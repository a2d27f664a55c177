import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { screening } from '../../main/audit/lookups.ts'
import { Projector } from '../../shared/playback/projector.ts'
import { play, randomShift } from '../engine/support/random-shift.ts'
import { openTower, override, TowerRig } from '../support/tower.ts'

const NOTICES_RECORDED = 8
const WAGON_TOLERANCE_M = 0.6

function playedBack(rig, shift, clockMs, record) {
  const projector = new Projector(screening(rig.log.queries, { shift, clockMs, record }).reel)
  return projector.show(clockMs, projector.frameAt(clockMs, record))
}

/** All but the places of what moves, which are recorded to a tolerance. */
function exactPartOf(shown) {
  const placeless = (strings) =>
    strings.map((each) => ({ ...each, frontM: 0, speedMps: 0 })).sort((a, b) => a.id - b.id)
  return {
    ...shown,
    actedAfterNotice: null,
    yard: null,
    standing: placeless(shown.standing),
    moving: placeless(shown.moving),
    pusher: shown.pusher !== null,
    skateMen: shown.skateMen.map(({ track }) => track),
    trolleys: shown.trolleys.map(({ track }) => track),
    notices: shown.notices.slice(-NOTICES_RECORDED),
  }
}

function expectAlike(played, shown) {
  expect(exactPartOf(played)).toEqual(exactPartOf(shown))
  const places = new Map([...played.standing, ...played.moving].map(({ id, frontM }) => [id, frontM]))
  const errorsM = [...shown.standing, ...shown.moving].map(({ id, frontM }) =>
    Math.abs(places.get(id) - frontM),
  )
  expect(Math.max(0, ...errorsM)).toBeLessThanOrEqual(WAGON_TOLERANCE_M)
}

/** Notes the desk whenever the log has grown. */
class WatchedRig extends TowerRig {
  constructor(options) {
    super(options)
    this.seen = []
    this.watchers.push(() => {
      const record = this.log.queries.count("SELECT max(seq) FROM records WHERE kind != 'playback'")
      if (record !== this.seen.at(-1)?.record)
        this.seen.push({ record, clockMs: this.shift.clockMs, shown: this.shown })
    })
  }
}

test.each([
  ['ended', (rig) => rig.restart()],
  ['cut off', (rig) => rig.crash()],
])(
  'each record of a random shift that was %s shows the desk as it then was',
  (_, stop) => {
    const judge = (rig) => {
      stop(rig)
      expect(rig.seen.length).toBeGreaterThan(10)
      for (const [index, { record, clockMs, shown }] of rig.seen.entries()) {
        const played = playedBack(rig, 1, clockMs, record)
        // Lifted by the crew or replaced by a command, a wagon has two places at one time.
        if (rig.seen[index + 1]?.clockMs === clockMs) expect(exactPartOf(played)).toEqual(exactPartOf(shown))
        else expectAlike(played, shown)
      }
    }
    return fc.assert(
      fc.property(randomShift, (shift) => play(shift, judge, WatchedRig)),
      { seed: Number(process.env.SEED ?? 2), numRuns: Number(process.env.SHIFTS ?? 4), endOnFailure: true },
    )
  },
  3_600_000,
)

test('so does each second between the records, across the ends of reels and a long rest', () => {
  const rig = openTower({ fill: 0.4 })
    .run(1180)
    .start([3, 20, { track: 9, cars: 3 }, 4])
  const seen = Array.from({ length: 120 }, () => rig.run(1).shown)
  rig.restart()
  expect(rig.query('SELECT from_ms, to_ms FROM playback')).toEqual([
    { from_ms: 0, to_ms: 1_200_000 },
    { from_ms: 1_200_000, to_ms: 1_300_000 },
  ])
  for (const shown of seen) expectAlike(playedBack(rig, 1, shown.clock.clockMs), shown)
})

test('commands given while paused share a time, and each still shows its own desk', () => {
  const rig = openTower().do({ type: 'setRate', rate: 0 }).keys('Ma', 7, 8, 9).restart()
  const stored = rig
    .query("SELECT seq FROM commands WHERE type = 'pressKey'")
    .map(({ seq }) => playedBack(rig, 1, 0, seq).setup.magazines.filter(Boolean))
  expect(stored).toEqual([[7], [7, 8], [7, 8, 9]])
})

test('what led up to an override is recorded at once, and only what followed is rebuilt after a crash', () => {
  const rig = openTower()
    .run(5)
    .do(...override(1))
    .run(5)
    .keys('Ma', 7)
    .crash()
  expect(rig.query('SELECT from_ms, to_ms, rebuilt FROM playback')).toEqual([
    { from_ms: 0, to_ms: 5000, rebuilt: 0 },
    { from_ms: 5000, to_ms: 10_000, rebuilt: 1 },
  ])
})

test('an alarm that the operator has acted on is told from one that is fresh', () => {
  const rig = openTower()
    .cause({ kind: 'stuckCircuit', circuit: 'S1' })
    .run(5)
    .do(...override(1))
    .run(5)
    .restart()
  const fresh = (clockMs) => {
    const { notices, actedAfterNotice } = playedBack(rig, 1, clockMs)
    return notices.filter(({ id }) => id > actedAfterNotice).map(({ message }) => message.code)
  }
  expect([fresh(4000), fresh(6000)]).toEqual([['pointCircuitSuspect'], ['overrideToMinus']])
})

test('it keeps the yard that the shift had', async () => {
  const rig = openTower()
  const { yard } = rig.plan
  rig.plan.yard = { ...yard, name: 'Rebuilt' }
  expect((await rig.restart().read({ type: 'playback', shift: 1, clockMs: 0 })).yard).toEqual(yard)
})
