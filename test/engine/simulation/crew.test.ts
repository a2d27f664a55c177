import { describe, expect, test } from 'vitest'
import { equipped, openRig } from '../../support/rig.ts'
import { button17, exitSpeed, order, retarder, signal, stuckPoint, throwPoint } from '../support/commands.ts'

const track = (rig, number) => rig.shown.yardState.tracks[number - 1]
const mishaps = (rig) => rig.shown.yardState.mishaps.map(({ kind, number }) => [kind, number])
const jobOn = (rig, kind, number) => ({ kind, cut: rig.row(number).id })

/** Cut 1 is held fast in the retarder, and the others wait at the hump. */
function withStall() {
  const rig = openRig()
    .do(retarder('1', 4))
    .start([1, { track: 2, cars: 4 }, 9])
  return rig.untilAxleAt(1, -2).signal('stop').untilTold('stall')
}

function withDerailment(cuts = [13, { track: 2, cars: 4 }, 9]) {
  const rig = openRig()
    .start(cuts)
    .untilAxleAt(1, -2)
    .signal(cuts[0].cars ? 'quick' : 'stop')
  return rig.untilAxleAt(1, 49).do(button17(true), throwPoint(1, 'minus')).run(1)
}

describe('the yard', () => {
  test('it keeps its wagons from train to train', () => {
    const rig = openRig({ fill: 0.3 })
    const before = [1, 9].map((number) => track(rig, number).wagons)
    rig
      .start([{ track: 1, cars: 2 }, 9])
      .settle()
      .start([9, { track: 1, cars: 3 }])
      .settle()
    expect([1, 9].map((number) => track(rig, number).wagons)).toEqual([before[0] + 5, before[1] + 2])
  })
})

describe('closing up and pulling', () => {
  test('closing up wins back the gaps, and keeps the wagons', () => {
    const rig = openRig({ yard: equipped() })
      .do(exitSpeed('1', 3))
      .start([{ track: 1, loaded: 'no' }, 9, { track: 1, loaded: 'no' }])
      .run(400)
    const before = track(rig, 1)
    expect(before.gapsM).toBeGreaterThan(100)
    rig.haveDone({ kind: 'closeUp', track: 1 })
    expect(track(rig, 1)).toEqual({ number: 1, wagons: 2, gapsM: 0, freeM: 550 - 21 })
  })

  test('pulling empties one track, after its time and once nothing rolls in it', () => {
    const rig = openRig()
      .start([9, 1])
      .settle()
      .do(order({ kind: 'pull', track: 1 }))
    expect(rig.refusal(order({ kind: 'closeUp', track: 1 }))).toBe('jobUnderWay')
    expect(rig.run(91).bodyOf(2).speedMps).toBeGreaterThan(0)
    expect(rig.shown.yardState.jobs).toEqual([{ job: { kind: 'pull', track: 1 }, remainingS: 0 }])
    rig.untilTold('pulled')
    expect([track(rig, 1).wagons, track(rig, 9).wagons]).toEqual([0, 1])
  })

  test('an empty track, or one that does not exist, is refused', () => {
    const rig = openRig()
    expect(rig.refusal(order({ kind: 'pull', track: 1 }))).toBe('trackEmpty')
    expect(rig.refusal(order({ kind: 'closeUp', track: 25 }))).toBe('noSuchTrack')
  })

  test('pulling an overfull track that reaches back to the hump leaves the rest of the train its routes', () => {
    const rig = openRig({ yard: equipped() }).do(exitSpeed('2', 3))
    rig.startIndividually([{ track: 13, cars: 50 }, { track: 13, cars: 23 }, 1, 17], 2)
    rig.untilAxleAt(2, 130).signal('stop').settle().run(300)
    expect(rig.bodyOf(2).lastAxleM).toBeLessThan(42)
    rig
      .haveDone({ kind: 'pull', track: 13 })
      .do({ type: 'storeFromBill' }, { type: 'setAutomatic', on: true })
      .signal('quick')
      .settle()
    expect([rig.reached.slice(2), rig.told('wrongUncoupling')]).toEqual([[1, 17], []])
  })
})

describe('fetching', () => {
  test('a stalled cut is set into its track, and the train goes on', () => {
    const rig = withStall()
    expect(mishaps(rig)).toEqual([['stalled', 1]])
    expect(rig.shift.desk.outcomes()[0]).toMatchObject({ stalled: true, reached: null })
    expect(rig.refusal(order(jobOn(rig, 'rerail', 1)))).toBe('notDerailed')
    rig.haveDone(jobOn(rig, 'fetch', 1))
    expect([mishaps(rig), rig.shown.rolling, track(rig, 1).wagons]).toEqual([[], [], 1])
    rig.do(retarder('1', 'A')).signal('quick').settle()
    expect([rig.states, rig.alarms]).toEqual([['fetched', 'in', 'in'], ['stall']])
  })

  test('the pusher stands while the crew is among the points', () => {
    const rig = withStall().signal('pull')
    expect(rig.refusal(order(jobOn(rig, 'fetch', 1)))).toBe('stopFirst')
    rig.signal('stop').do(order(jobOn(rig, 'fetch', 1)))
    expect(rig.refusal(signal('pull'))).toBe('crewInThePoints')
    expect(rig.refusal(order(jobOn(rig, 'fetch', 1)))).toBe('jobUnderWay')
  })

  test('a misrouted cut is taken from among other wagons to its own track', () => {
    const rig = openRig().cause(stuckPoint(6)).start([1, 2]).settle().start([1]).run(400)
    const [{ kind, cut, onTrack }] = rig.shown.yardState.mishaps
    expect([kind, onTrack, track(rig, 1).wagons]).toEqual(['misrouted', 1, 3])
    rig.haveDone({ kind: 'fetch', cut })
    expect([mishaps(rig), track(rig, 1).wagons, track(rig, 2).wagons]).toEqual([[], 2, 1])
    expect(rig.refusal(order({ kind: 'fetch', cut }))).toBe('nothingToFetch')
  })

  test('no point is thrown for the next cut while the crew is among the points', () => {
    const rig = withStall()
    rig
      .do(order(jobOn(rig, 'fetch', 1)), { type: 'setAutomatic', on: false })
      .run(1)
      .keys('IR', 24)
      .run(2)
    expect(rig.shown.routeLamps[23]).toBe(false)
    expect(rig.untilTold('fetched').run(3).shown.routeLamps[23]).toBe(true)
  })

  test('a full track must be pulled first', () => {
    const rig = openRig()
      .start([{ track: 1, cars: 52 }])
      .settle()
      .run(300)
    rig.do(retarder('1', 4), { type: 'setAutomatic', on: false }).startIndividually([1]).untilTold('stall')
    expect(rig.refusal(order(jobOn(rig, 'fetch', 1)))).toBe('trackFull')
    rig.haveDone({ kind: 'pull', track: 1 }).haveDone(jobOn(rig, 'fetch', 1))
    expect([rig.states, track(rig, 1).wagons]).toEqual([['fetched'], 1])
  })
})

describe('rerailing', () => {
  test('a derailed cut is set into its track, and the train goes on', () => {
    const rig = withDerailment().settle()
    expect([mishaps(rig), rig.row(1).state]).toEqual([[['derailed', 1]], 'derailed'])
    expect(rig.refusal(order(jobOn(rig, 'fetch', 1)))).toBe('rerailFirst')
    rig.haveDone(jobOn(rig, 'rerail', 1))
    expect([mishaps(rig), track(rig, 13).wagons]).toEqual([[], 1])
    expect(rig.signal('quick').settle().states).toEqual(['fetched', 'in', 'in'])
  })

  test('no cut is sent into a wreck that the desk has yet to see as a stall', () => {
    const rig = withDerailment()
    expect(rig.shown.rolling).toMatchObject([{ stalled: false }])
    expect(rig.refusal(signal('quick'))).toBe('rerailFirst')
  })

  test('a wreck stays where it is when the cut that ran into it has been fetched', () => {
    const rig = openRig()
      .start([13, 14])
      .untilAxleAt(1, 121)
      .do(button17(true), throwPoint(10, 'minus'))
      .settle()
    const { frontM, wagons } = rig.bodyOf(1)
    expect(wagons).toHaveLength(2)
    expect(
      rig
        .haveDone(jobOn(rig, 'fetch', 2))
        .run(60)
        .bodyOf(1).frontM,
    ).toBe(frontM)
  })

  test('a long cut that derails with its tail on the hump is cleared too', () => {
    const rig = withDerailment([{ track: 13, cars: 30 }, 2, 9])
    expect(rig.shown.signal).toBe('stop')
    rig
      .settle()
      .haveDone(jobOn(rig, 'rerail', 1))
      .signal('quick')
      .settle()
    expect([rig.states, track(rig, 13).wagons]).toEqual([['fetched', 'in', 'in'], 30])
  })
})
