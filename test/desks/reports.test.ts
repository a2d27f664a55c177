import { describe, expect, test } from 'vitest'
import { inEnglish } from '../../shared/message.ts'
import { button17, throwPoint, WRONG_UNCOUPLING } from '../engine/support/commands.ts'
import { followHints } from '../engine/support/newcomer.ts'
import { billOf, equipped, openRig } from '../support/rig.ts'

const trackState = (rig, number) => rig.shown.yardState.tracks[number - 1]

describe('what became of a cut', () => {
  test('one that came down in two parts shows the part that went astray, on the desk and in the report', () => {
    const cuts = [{ track: 17, cars: 2 }, { track: 12, cars: 2 }, 20]
    const rig = openRig().cause(WRONG_UNCOUPLING).start(cuts)
    followHints(rig)
    expect(rig.row(2)).toMatchObject({ state: 'misrouted', reached: 17, parted: true })
    expect(rig.query('SELECT parts, ordered, reached FROM cut_report WHERE number = 2')).toEqual([
      { parts: 2, ordered: 12, reached: 17 },
    ])
  })

  test('one that is steered by hand to another track than its bill’s is a misroute', () => {
    const rig = openRig()
      .do(billOf([20]), throwPoint(1, 'minus'))
      .turnGroups()
      .signal('quick')
      .settle()
    expect(rig.told('offTheBill')).toEqual([{ cut: 1, reached: 1, track: 20 }])
    expect(rig.run(300).shown.yardState.mishaps).toMatchObject([
      { kind: 'misrouted', train: 'test', number: 1 },
    ])
  })

  test('one that rolls when the shift ends is logged as humped, with no track reached', () => {
    const rig = openRig().start([5]).untilAxleAt(1, 80)
    rig.restart()
    expect(rig.query('SELECT ordered, reached FROM cut_report')).toEqual([{ ordered: 5, reached: null }])
  })

  test('a wreck raises one alarm, and no second one for standing still', () => {
    const rig = openRig().start([13]).untilAxleAt(1, 49).do(button17(true), throwPoint(1, 'minus')).run(90)
    expect(rig.alarms).toEqual(['derailment'])
  })

  test('a crash in a track is a danger, with its wagon and speed', () => {
    const rig = openRig({ fill: 1, seed: 5, yard: equipped([]) })
    const base64 = Buffer.from('wagon,track,weight_t,axles\n31 74 4650 123-4,2,90,4').toString('base64')
    rig.do(
      { type: 'loadBill', fileName: 'one.csv', base64 },
      { type: 'setRetarder', retarder: '1', setting: 0 },
    )
    rig.do({ type: 'storeFromBill' }).turnGroups().do({ type: 'setAutomatic', on: true }).signal('quick')
    const [{ speed }] = rig.untilTold('hardCoupling').told('hardCoupling')
    expect(speed).toBeGreaterThan(3)
    expect(speed).toBeCloseTo(rig.shift.desk.outcomes()[0].couplingSpeedMps, 0)
    const [{ rank, message }] = rig.shown.alarms
    expect([rank, inEnglish(message)]).toEqual([
      1,
      expect.stringMatching(/^Wagon 31 ?74 ?4650 ?123-?4 struck the wagons in track 2 /),
    ])
  })

  test('a hard blow on a stop block is a danger', () => {
    const rig = openRig({ yard: equipped([]) }).do({ type: 'setRetarder', retarder: '1', setting: 0 })
    rig.start([{ track: 4, cars: 6, weight_t: 90, axles: 4 }]).untilTold('ranToEnd')
    expect(rig.shown.alarms).toMatchObject([
      { rank: 1, message: { code: 'ranToEnd', params: { cut: 1, track: 4 } } },
    ])
  })
})

describe('room in the tracks', () => {
  function withFullTrack() {
    const rig = openRig({ fill: 1, seed: 5 })
    const [fullest] = rig.shown.yardState.tracks.toSorted((a, b) => a.freeM - b.freeM)
    return { rig, track: fullest.number, freeM: fullest.freeM }
  }

  test('a train that will not fit is pointed out when it arrives', () => {
    const { rig, track, freeM } = withFullTrack()
    rig.do(billOf([{ track, cars: 12 }]))
    expect(rig.told('lackOfRoom')).toEqual([{ track, free: freeM, length: 126 }])
  })

  test('a track never looks empty because its wagons have been nudged', () => {
    const { rig, track, freeM } = withFullTrack()
    const seen = []
    rig
      .startIndividually([track])
      .until(() => (seen.push(trackState(rig, track).freeM), rig.shift.desk.engine.nowMs > 120_000))
    expect(Math.max(...seen)).toBeLessThanOrEqual(freeM + 10)
  })

  test('cuts that are closed up to make room for a fetched one are not reported lost', () => {
    const rig = openRig({ fill: 0.6, yard: equipped() })
    const track = rig.shift.desk.engine.layout.tracks[6]
    const [standing] = rig.simulation.stock.onTrack(track)
    standing.frontM -= standing.rearM - track.fromM - 38
    followHints(rig.startIndividually(Array(4).fill({ track: 7, cars: 3 })))
    expect(rig.told('fetched')).not.toEqual([])
    expect(rig.told('cutLost')).toEqual([])
    expect(rig.states).not.toContain('lost')
  })

  test('no cut is sent into a track that the crew is working in', () => {
    const { rig, track } = withFullTrack()
    rig
      .do({ type: 'orderJob', job: { kind: 'pull', track } })
      .start([(track % 24) + 1, track])
      .untilTold('crewInTrack')
    expect(rig.refusal({ type: 'signal', signal: 'quick' })).toBe('crewInTrack')
    expect(followHints(rig)).toContain('hintWaitForCrew')
    expect(trackState(rig, track).wagons).toBe(1)
  })
})
