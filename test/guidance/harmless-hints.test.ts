import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { differsFromBill } from '../../shared/indications.ts'
import { cutsToHump, lacksOfRoom } from '../../shared/hump/room.ts'
import * as press from '../engine/support/commands.ts'
import { EQUIPMENT } from '../support/equipment.ts'
import { billOf, EMPTY_WAGON, equipped, HEAVY_WAGON, openRig, shipped } from '../support/rig.ts'
import { followOnlyHints, pressHints, troubledTrain } from './hint-follower.ts'

const RUNS = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.SHIFTS ?? 5),
  endOnFailure: true,
}
/** A cut is past holding this long before its front is at the crest. */
const PAST_HOLDING_MS = 6000
const hintOf = (rig) => [rig.shown.hint.message.code, rig.shown.hint.message.params]

test.each(['gavle', 'ange', 'connellsville'])(
  'at %s, someone who only follows hints has no misroute or hard impact that the desk could have foreseen',
  (id) =>
    fc.assert(
      fc.property(troubledTrain(id), (train) =>
        followOnlyHints(train, (rig, sentWithNoRoom) => {
          const outcomes = rig.shift.desk.outcomes()
          const failures = rig.query(
            "SELECT clock_ms AS atMs FROM events JOIN records USING (seq) WHERE code = 'pointFailed'",
          )
          // Nothing shows that a point is stuck until it is thrown.
          const metFailure = ({ crestAtMs, endedAtMs }) =>
            failures.some(({ atMs }) => atMs > crestAtMs - PAST_HOLDING_MS && atMs < endedAtMs)
          const numbers = (isSo) =>
            outcomes.filter((each) => isSo(each) && !metFailure(each)).map(({ cut }) => cut.number)
          // With no brakes in the tracks, it is for the skate men to catch a wagon that runs well.
          const canBrakeInTracks = rig.shift.desk.engine.layout.tracks.every(({ brake }) => brake)
          expect({
            sentWithNoRoom,
            astray: numbers(({ cut, reached, derailed }) => derailed || (reached ?? cut.track) !== cut.track),
            struck: numbers(
              ({ couplingSpeedMps, caughtUp }) => couplingSpeedMps > 2 && (caughtUp || canBrakeInTracks),
            ),
            onStopBlock: numbers(({ stopBlockMps }) => stopBlockMps !== null),
          }).toEqual({ sentWithNoRoom: [], astray: [], struck: [], onStopBlock: [] })
        }),
      ),
      RUNS,
    ),
)

test('with no radio, heavy and light cuts for one track are held until they can follow gently', () => {
  const rig = openRig().do(
    billOf([HEAVY_WAGON, EMPTY_WAGON, HEAVY_WAGON, EMPTY_WAGON].map((wagon) => ({ track: 22, ...wagon }))),
  )
  expect([pressHints(rig).run(120).reached, rig.alarms, rig.told('hardCoupling')]).toEqual([
    [22, 22, 22, 22],
    [],
    [],
  ])
  expect(rig.told('heldForWagonsAtHead')).not.toEqual([])
})

describe('a full track', () => {
  /** Track 4 is full, and so is another. */
  const full = (cuts = [4, 9]) => openRig({ fill: 1, seed: 5 }).prepare(cuts)

  test('holds its cut, and the hints make room before they push', () => {
    const rig = full()
    expect([rig.refusal(press.signal('quick')), ...hintOf(rig)]).toEqual([
      'heldForRoom',
      'hintMakeRoom_pull',
      { track: 4, cut: 1 },
    ])
    expect(rig.shown.hint).toMatchObject({ control: 'room', job: { kind: 'pull', track: 4 } })
    expect([pressHints(rig).reached, rig.alarms]).toEqual([[4, 9], []])
  })

  test('stops the pusher in mid-train, with an alarm that stands until there is room', () => {
    const rig = full([9, 4]).signal('quick').untilTold('heldForRoom').do({ type: 'acknowledge' }).settle()
    expect([rig.states, rig.shown.alarms.map(({ advice }) => advice.code)]).toEqual([
      ['in', 'waiting'],
      ['adviceMakeRoom'],
    ])
    expect(rig.haveDone({ kind: 'pull', track: 4 }).shown.alarms).toEqual([])
  })

  test('is named with every other that lacks room', () => {
    const rig = openRig({ fill: 1, seed: 5 })
    const tight = rig.shown.yardState.tracks.filter(({ freeM }) => freeM < 100).map(({ number }) => number)
    const { shown } = rig.do(billOf(tight.map((track) => ({ track, cars: 8 }))))
    expect(tight.length).toBeGreaterThan(1)
    expect(lacksOfRoom(shown, cutsToHump(shown)).map(({ track }) => track)).toEqual(tight)
  })

  test('can be passed over for another, which is amber on the bill and no misroute', () => {
    const rig = full()
    const reroute = (cut, track) => ({ type: 'reroute', cuts: [rig.row(cut).id], track })
    expect(rig.refusal(reroute(1, 99))).toBe('noSuchTrack')
    expect(rig.do(reroute(1, 10)).shown.train.cuts.map(differsFromBill)).toEqual([true, false])
    expect([pressHints(rig).reached, rig.alarms]).toEqual([[10, 9], []])
    expect(rig.refusal(reroute(1, 11))).toBe('cutHasNoMagazine')
  })

  test.each([
    [4, undefined],
    [22, 'C'],
  ])('while the signal box fetches track %i, its cut waits and then goes there', (track, connection) => {
    const rig = full([track, 9]).do({ type: 'callForWagons', track, connection })
    expect(pressHints(rig).reached).toEqual([track, 9])
    expect(rig.told('divertedByHand')).toEqual([])
  })
})

test.each(['Track retarders and trolleys', 'Track retarders alone'])(
  'with %s, no cut follows one that stands at the head of its track',
  (name) => {
    const rig = openRig({ yard: equipped(EQUIPMENT[name]) })
    rig.do({ type: 'setWeather', weather: { temperatureC: -20, headWindMps: 8 } }, press.exitSpeed('1', 2.9))
    rig.start([{ track: 3, ...EMPTY_WAGON }]).untilTold('stoppedAtHead')
    rig.do(press.exitSpeed('1', 4.5), billOf([3]), { type: 'storeFromBill' })
    expect(rig.refusal(press.signal('quick'))).toBe('heldForWagonsAtHead')
    expect([pressHints(rig).run(60).reached, rig.told('hardCoupling')]).toEqual([[3], []])
  },
)

test('a point that is thrown by hand makes the next cut amber, and the hint has it thrown back', () => {
  const rig = openRig().prepare([1, 9]).run(2).do(press.throwPoint(6, 'minus')).run(2)
  expect(rig.shown.train.cuts.map(differsFromBill)).toEqual([true, false])
  expect(hintOf(rig)).toEqual(['hintThrowBack', { point: 6, cut: 1, laid: 2, track: 1 }])
  expect(pressHints(rig).reached).toEqual([1, 9])
})

test('at the plug board too, the hint for room rings the menu that it names', () => {
  const rig = openRig({ yard: shipped('ange'), fill: 1, seed: 5 })
  const { number } = rig.shown.yardState.tracks.find(({ freeM }) => freeM < 120)
  expect(rig.do(billOf([{ track: number, cars: 12 }])).shown.hint.control).toBe('room')
})

test('the clock is slowed down before the levers are needed', () => {
  const rig = openRig({ yard: shipped('connellsville') }).do(billOf([8]), { type: 'setRate', rate: 16 })
  expect([pressHints(rig).reached, rig.shown.clock.rate]).toEqual([[8], 1])
  rig
    .do(billOf([8]), { type: 'askConductor', signal: 'slow' }, { type: 'setRate', rate: 16 })
    .untilTold('slowedForLevers')
  expect([rig.states, rig.shown.clock.rate]).toEqual([['waiting'], 1])
})
