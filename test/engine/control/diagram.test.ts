import { describe, expect, test } from 'vitest'
import { equipped, HEAVY_WAGON, openRig } from '../../support/rig.ts'
import { retarder, stuckCircuit, throwPoint } from '../support/commands.ts'

//  crest ─ S1/1 ─ S1/2 ─ S1/3 ─ 1 ─(+)─ 2 ─(+)─ retarder 2 ─ 10 ─ tracks 9-16
//                               │       └─(−)─ retarder 3 ─ 17 ─ tracks 17-24
//                               └─(−)─ retarder 1 ─ 3 ─(+)─ 4 ─(+)─ 6 ─(+)─ track 1
//                                                   │       │       └─(−)─ track 2
//                                           tracks 5-8     tracks 3, 4
const TO_TRACK_1 = 'S1/1 S1/2 S1/3 S1 S1-a S1-b S1-c S1-d B1a B1b S3 S3+ S4 S4+ S6 T1'.split(' ')

const litTracks = (rig) => rig.shown.routeLamps.flatMap((lit, index) => (lit ? index + 1 : []))

function circuitsShowing(rig, lamp) {
  const { circuits, yard } = rig.shown
  return yard.circuits.filter((_, index) => circuits[index] === lamp).map(({ id }) => id)
}

describe('A1: track lamps', () => {
  test('the lamp lights when the route lies, and goes dark once the cut is in', () => {
    const rig = openRig().prepare([1])
    expect(litTracks(rig)).toEqual([])
    expect(litTracks(rig.run(1))).toEqual([1])
    expect(litTracks(rig.signal('quick').untilAxleAt(1, 185))).toEqual([1])
    expect(litTracks(rig.untilAxleAt(1, 196))).toEqual([])
  })

  test('it stays lit while another cut is on its way to the same track', () => {
    const rig = openRig().start([1, 1])
    expect(litTracks(rig.until(() => rig.row(1).state === 'in'))).toEqual([1])
    expect(litTracks(rig.settle())).toEqual([])
  })
})

describe('A2: the far end', () => {
  test('its lamp is red from when a wagon runs onto the fouling circuit until the track is closed up', () => {
    const rig = openRig({ yard: equipped([]) }).do(retarder('2', 0))
    rig.start([{ track: 13, cars: 6, ...HEAVY_WAGON }]).untilAxleAt(1, 765)
    expect(rig.lamp('H13')).toBe('dark')
    rig.untilAxleAt(1, 769).run(60)
    expect([rig.lamp('H12'), rig.lamp('H13')]).toEqual(['dark', 'occupied'])
    expect(rig.told('farEndFouled')).toEqual([{ track: 13 }])
    expect(rig.haveDone({ kind: 'closeUp', track: 13 }).lamp('H13')).toBe('dark')
  })
})

describe('A3: circuit lamps', () => {
  test('a laid route shows white from the hump to its track', () => {
    const rig = openRig()
    expect(circuitsShowing(rig, 'route')).toEqual([])
    expect(circuitsShowing(rig.prepare([1]).run(1), 'route')).toEqual(TO_TRACK_1)
  })

  test('it shows white only as far as its points lie right', () => {
    expect(circuitsShowing(openRig().prepare([1]).run(0.3), 'route')).toEqual(['S1/1', 'S1/2', 'S1/3'])
  })

  test('circuits are red under the axles, white ahead and dark behind', () => {
    const rig = openRig().start([1]).untilAxleAt(1, 86)
    expect(circuitsShowing(rig, 'occupied')).toEqual(['S1-c', 'S1-d'])
    expect(circuitsShowing(rig, 'route')).toEqual(TO_TRACK_1.slice(8))
  })
})

describe('A4: point switches', () => {
  test('a point shows the end that it is moving toward, and then the end that it has reached', () => {
    const rig = openRig().do(throwPoint(7, 'minus')).run(0.2)
    expect(rig.point(7)).toMatchObject({ ordered: 'minus', detected: null })
    expect(rig.run(0.6).point(7)).toMatchObject({ ordered: 'minus', detected: 'minus' })
  })

  test('it can be turned back in mid-throw', () => {
    const rig = openRig().do(throwPoint(7, 'minus')).run(0.3).do(throwPoint(7, 'plus')).run(2)
    expect(rig.point(7)).toEqual({ ordered: 'plus', detected: 'plus', locked: false, failed: false })
  })

  test('a throw to where it lies, or of a point that does not exist, is refused', () => {
    const rig = openRig().do(throwPoint(7, 'minus'))
    expect(rig.refusal(throwPoint(7, 'minus'))).toBe('liesMinus')
    expect(rig.refusal(throwPoint(6, 'plus'))).toBe('liesPlus')
    expect(rig.refusal(throwPoint(24, 'plus'))).toBe('noSuchPoint')
  })

  test('a manual throw in automatic shunting changes the route of one cut only', () => {
    const rig = openRig().start([1, 1]).untilAxleAt(1, 60).do(throwPoint(6, 'minus')).settle()
    expect(rig.reached).toEqual([2, 1])
    expect(rig.told('divertedByHand')).toEqual([{ cut: 1, ordered: 1, reached: 2 }])
    expect(rig.alarms).toEqual([])
  })

  test('it also changes the route of a cut that has not left the hump', () => {
    const rig = openRig().prepare([1]).run(1).do(throwPoint(6, 'minus')).run(1)
    expect(litTracks(rig)).toEqual([2])
    expect(rig.signal('quick').settle().reached).toEqual([2])
  })
})

describe('A5: throwing and locking', () => {
  test('every point takes from 0.4 to 0.8 s', () => {
    const rig = openRig()
    const detected = () => new Set(rig.shown.points.map((point) => point.detected))
    rig.do(...rig.plan.yard.points.map(({ id }) => throwPoint(id, 'minus'))).run(0.38)
    expect(detected()).toEqual(new Set([null]))
    rig.run(0.42)
    expect(detected()).toEqual(new Set(['minus']))
  })

  test('a point is locked for as long as its circuit is occupied', () => {
    const rig = openRig().start([13]).untilAxleAt(1, 44)
    expect(rig.shift.command(throwPoint(1, 'minus')).text).toBe('Point 1 is locked: circuit S1 is occupied.')
    expect(rig.untilAxleAt(1, 59).point(1)).toMatchObject({ locked: true, ordered: 'plus' })
    expect(rig.untilAxleAt(1, 63).refusal(throwPoint(1, 'minus'))).toBeNull()
  })

  test('the lock holds against the automatics too', () => {
    const rig = openRig().cause(stuckCircuit('S1')).run(0.2).prepare([1]).run(5)
    expect(rig.point(1)).toMatchObject({ locked: true, ordered: 'plus' })
  })
})

describe('A6: routes travel with the cuts', () => {
  test('a point takes the next order as soon as the cut ahead has left its circuit', () => {
    const rig = openRig().start([1, 2])
    const { toM } = rig.truthOfCircuit('S6')
    expect(rig.until(() => rig.bodyOf(1).lastAxleM > toM - 0.5).point(6).ordered).toBe('plus')
    expect(rig.run(0.5).point(6).ordered).toBe('minus')
    expect(rig.settle().reached).toEqual([1, 2])
  })

  test('a cut reaches each of the 24 tracks, with many in the point zone at once', () => {
    const tracks = Array.from({ length: 24 }, (_, index) => ((index * 7) % 24) + 1)
    const rig = openRig().start(tracks).untilAxleAt(8, 20)
    expect(rig.shown.rolling.length).toBeGreaterThanOrEqual(4)
    expect(rig.settle().reached).toEqual(tracks)
    expect(rig.query('SELECT ordered, reached FROM cut_report ORDER BY number')).toEqual(
      tracks.map((track) => ({ ordered: track, reached: track })),
    )
  })
})

describe('A11: cut numbers', () => {
  test('a number travels along the diagram in the circuit of its first axle, and goes out in the track', () => {
    const rig = openRig().start([1, 17])
    const places = () =>
      rig.shown.rolling.map(({ number, circuit }) => [number, rig.plan.yard.circuits[circuit].id])
    for (const id of TO_TRACK_1) {
      rig.untilAxleAt(1, rig.truthOfCircuit(id).fromM + 2)
      expect(places()[0]).toEqual([1, id])
    }
    rig.untilAxleAt(2, 180)
    expect(places()).toEqual([[2, 'T17']])
    expect(rig.settle().shown.rolling).toEqual([])
  })
})
