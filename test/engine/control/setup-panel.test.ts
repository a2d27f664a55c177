import { describe, expect, test } from 'vitest'
import { billOf, gavle, openRig } from '../../support/rig.ts'
import { automatic, BLOWN_FUSE, group, key, signal } from '../support/commands.ts'

const CANCEL_ONE = { type: 'cancelOne' }
const CANCEL_ALL = { type: 'cancelAll' }

const windows = (rig, count) => rig.shown.setup.magazines.slice(0, count)
const smallDesk = () => openRig({ yard: gavle((file) => (file.desk.magazines = 5)) })
const litTracks = (rig) => rig.shown.routeLamps.flatMap((lit, index) => (lit ? index + 1 : []))
const inTurn = (count) => Array.from({ length: count }, (_, index) => ((index * 9) % 24) + 1)

/** Keys the rest of a train as the windows go dark, until its last cut is in. */
function keyAsMagazinesFree(rig, tracks) {
  const toKey = [...tracks]
  rig.until(
    () => {
      const { magazines, storeAt } = rig.shown.setup
      if (toKey.length > 0 && magazines[storeAt - 1] === null) rig.do(key(toKey.shift()))
      return rig.shown.signal === 'stop'
    },
    { everyS: 2 },
  )
  return rig.settle()
}

describe('S1: Mv', () => {
  test('a key selects the magazine to store into, and stores nothing', () => {
    const rig = openRig().keys('Mv', 40)
    expect(rig.shown.setup).toEqual({
      mode: 'Mv',
      storeAt: 40,
      releaseAt: 1,
      magazines: Array(40).fill(null),
    })
  })

  test.each([0, 41, 1.5])('there is no key %s', (number) => {
    const rig = openRig().keys('Mv', 7)
    expect(rig.refusal(key(number))).toBe('malformedCommand')
    expect(rig.shown.setup.storeAt).toBe(7)
  })
})

describe('S2: Ma', () => {
  test('a key stores its track in the selected magazine, and the selector steps on', () => {
    const rig = openRig().keys('Mv', 2).keys('Ma', 24, 7)
    expect(windows(rig, 4)).toEqual([null, 24, 7, null])
    expect(rig.shown.setup).toMatchObject({ storeAt: 4, releaseAt: 1 })
  })

  test('the keyed tracks, not those of the bill, are where the cuts go', () => {
    const rig = openRig()
      .do(billOf([1, 2, 3]))
      .keys('Ma', 20, 5, 12)
      .turnGroups()
    expect(rig.do(automatic(true)).signal('quick').settle().reached).toEqual([20, 5, 12])
  })
})

describe('S3: Sv', () => {
  test('a key selects the magazine that the next cut takes its route from', () => {
    const rig = openRig()
      .do(billOf([9, 17]))
      .keys('Ma', 1, 2, 9, 17)
      .keys('Sv', 3)
    expect(rig.shown.setup).toMatchObject({ releaseAt: 3, storeAt: 5 })
    rig.turnGroups().do(automatic(true)).signal('quick').settle()
    expect(rig.reached).toEqual([9, 17])
    expect(windows(rig, 4)).toEqual([1, 2, null, null])
  })

  test('a cut that is rolling keeps its route, and does not step the selector from its new place', () => {
    const rig = openRig().start([1, 9]).keys('Mv', 10).keys('Ma', 20)
    rig.untilAxleAt(1, -3).keys('Sv', 10).settle()
    expect(rig.reached).toEqual([1, 20])
    expect(rig.shown.setup.releaseAt).toBe(11)
  })
})

describe('S4: IR', () => {
  test('a key lays the route at once, and the next cut takes it', () => {
    const rig = openRig()
      .do(billOf([7]))
      .turnGroups()
      .keys('IR', 7)
      .run(1)
    expect(litTracks(rig)).toEqual([7])
    expect(windows(rig, 1)).toEqual([null])
    expect(rig.signal('quick').settle().reached).toEqual([7])
  })

  test('another key takes the route over', () => {
    expect(litTracks(openRig().turnGroups().keys('IR', 7).run(1).do(key(20)).run(1))).toEqual([20])
  })

  test('a train is worked key by key, each cut keeping the route that it left with', () => {
    const tracks = [3, 18, 10, 5]
    const rig = openRig().do(billOf(tracks)).turnGroups().keys('IR', 3).signal('slow')
    for (const number of [1, 2, 3])
      rig.until(() => rig.row(number).state === 'rolling').do(key(tracks[number]))
    expect(rig.settle().reached).toEqual(tracks)
  })

  test('a cut with no route is not let over the crest', () => {
    const rig = openRig()
      .do(billOf([7, 2, 24]))
      .turnGroups()
    expect(rig.refusal(signal('slow'))).toBe('noRoute')
    rig.keys('IR', 7).signal('slow').settle()
    expect([rig.reached, rig.told('noRoute')]).toEqual([[7, null, null], [{ cut: 2 }]])
  })

  test('a route laid for the next cut is kept when the one ahead turns out to have stayed', () => {
    const rig = openRig()
      .do(billOf([7, 2]))
      .turnGroups()
      .keys('IR', 7)
      .signal('slow')
    rig
      .until(() => rig.row(1).state === 'rolling')
      .signal('stop')
      .do(key(2))
      .run(30)
    expect(rig.shown.train.cuts).toMatchObject([
      { state: 'waiting', laid: 7 },
      { state: 'waiting', laid: 2 },
    ])
    expect(rig.signal('slow').settle().reached).toEqual([7, 2])
  })

  test('it is refused for an unprotected group, a missing track, automatic shunting and a blown fuse', () => {
    const rig = openRig().keys('IR').do(group('B', 'hump'))
    expect(rig.refusal(key(7))).toBe('groupNotForHumping')
    expect(rig.refusal(key(25))).toBe('noSuchTrack')
    expect(rig.do(automatic(true)).refusal(key(9))).toBe('individualNeedsAutomaticOff')
    expect(rig.cause(BLOWN_FUSE).run(0.1).refusal(key(9))).toBe('fuseIsBlown')
    expect(litTracks(rig.run(1))).toEqual([])
  })
})

describe('S5: release', () => {
  test('the window goes dark and the selector steps when the cut has left the circuit nearest the hump', () => {
    const rig = openRig().start([{ track: 4, cars: 3 }, 12])
    const { toM } = rig.truthOfCircuit('S1/1')
    rig.until(() => rig.bodyOf(1).lastAxleM > toM - 1)
    expect([windows(rig, 2), rig.shown.setup.releaseAt]).toEqual([[4, 12], 1])
    rig.run(0.6)
    expect([windows(rig, 2), rig.shown.setup.releaseAt]).toEqual([[null, 12], 2])
  })
})

describe('S6: loading while shunting', () => {
  test('the storing selector wraps from the last magazine to the first', () => {
    const rig = openRig().keys('Mv', 40).keys('Ma', 5, 6)
    expect([rig.shown.setup.magazines[39], ...windows(rig, 1), rig.shown.setup.storeAt]).toEqual([5, 6, 2])
  })

  test('a train of 48 cuts is worked without a stop', () => {
    const tracks = inTurn(48)
    const rig = openRig()
      .do(billOf(tracks))
      .keys('Ma', ...tracks.slice(0, 40))
    expect(rig.refusal(key(tracks[40]))).toBe('magazineLoaded')
    keyAsMagazinesFree(rig.turnGroups().do(automatic(true)).signal('quick'), tracks.slice(40))
    expect(rig.reached).toEqual(tracks)
    expect(rig.alarms).toEqual([])
    expect(rig.shown.setup).toMatchObject({ storeAt: 9, releaseAt: 9 })
  })
})

describe('S7: correcting and cancelling', () => {
  test('a loaded magazine takes no other track until it has been cleared', () => {
    const rig = openRig().keys('Ma', 4, 5, 6).keys('Mv', 2).keys('Ma')
    expect(rig.refusal(key(9))).toBe('magazineLoaded')
    expect([windows(rig, 3), rig.shown.setup.storeAt]).toEqual([[4, 5, 6], 2])
    expect(windows(rig.do(CANCEL_ONE), 3)).toEqual([4, null, 6])
    expect(rig.refusal(CANCEL_ONE)).toBe('magazineAlreadyEmpty')
    expect(windows(rig.do(key(9)), 3)).toEqual([4, 9, 6])
  })

  test('a track that does not exist is refused', () => {
    const rig = openRig()
    expect(rig.refusal(key(25))).toBe('noSuchTrack')
    expect([windows(rig, 1), rig.shown.setup.storeAt]).toEqual([[null], 1])
  })

  test('a destination is corrected during shunting', () => {
    const rig = openRig().start([1, 9, 17, 2]).untilAxleAt(1, 20)
    rig.keys('Mv', 3).do(CANCEL_ONE).keys('Ma', 23).settle()
    expect(rig.reached).toEqual([1, 9, 23, 2])
    expect(rig.alarms).toEqual([])
  })

  test('the route that is laid for the next cut follows a correction', () => {
    const rig = openRig().prepare([1]).keys('Mv', 1).do(CANCEL_ONE).keys('Ma', 23).run(2)
    expect(litTracks(rig)).toEqual([23])
  })

  test('a rolling cut keeps its route when its magazine is cancelled', () => {
    const rig = openRig().start([3, 20]).untilAxleAt(1, 5).keys('Mv', 1).do(CANCEL_ONE)
    expect(rig.settle().reached).toEqual([3, 20])
  })

  test('a track keyed into the magazine of a rolling cut is not lost unseen', () => {
    const rig = openRig().start([3, 20]).untilAxleAt(1, 5).keys('Mv', 1).do(CANCEL_ONE).keys('Ma')
    expect(rig.refusal(key(9))).toBe('cutAlreadyRolling')
    expect(rig.settle().reached).toEqual([3, 20])
  })

  test('cancelling all during shunting leaves the rolling cuts their routes, and keying starts afresh', () => {
    const rig = openRig().start([3, 20, 11, 6]).untilAxleAt(1, 10).do(CANCEL_ALL)
    expect(rig.shown.setup.magazines).toEqual(Array(40).fill(null))
    expect(rig.settle().reached).toEqual([3, 20, null, null])
    expect(rig.keys('Ma', 12, 7).signal('quick').settle().reached).toEqual([3, 20, 12, 7])
  })
})

describe('S8: a desk of five magazines', () => {
  test.each(['Mv', 'Sv'])('%s has no sixth magazine', (mode) => {
    const rig = smallDesk().keys(mode, 5)
    expect(rig.shown.setup.magazines).toHaveLength(5)
    expect(rig.refusal(key(6))).toBe('noSuchMagazine')
  })

  test('a train is keyed as its destinations are called out', () => {
    const tracks = inTurn(13)
    const rig = smallDesk()
      .do(billOf(tracks))
      .keys('Ma', ...tracks.slice(0, 2))
    keyAsMagazinesFree(rig.turnGroups().do(automatic(true)).signal('quick'), tracks.slice(2))
    expect(rig.reached).toEqual(tracks)
    expect(rig.alarms).toEqual([])
  })

  test('a magazine is never used twice for want of a new track', () => {
    const rig = smallDesk().start(inTurn(7)).settle()
    expect(rig.reached).toEqual([...inTurn(5), null, null])
    expect(rig.told('emptyMagazine')).toEqual([{ magazine: 1, cut: 6 }])
  })
})

describe('S9: an empty magazine', () => {
  test.each(['slow', 'quick'])('stops a %s train in time to hold the cut without a route', (speed) => {
    const rig = openRig()
      .do(billOf([1, 9, 17]))
      .keys('Ma', 1, 9)
      .turnGroups()
      .do(automatic(true))
    rig.signal(speed).settle()
    expect(rig.told('emptyMagazine')).toEqual([{ magazine: 3, cut: 3 }])
    expect(rig.states).toEqual(['in', 'in', 'waiting'])
    expect(rig.refusal(signal(speed))).toBe('emptyMagazine')
    expect(rig.do(key(17)).signal(speed).settle().reached).toEqual([1, 9, 17])
  })

  test('keeps a train from starting', () => {
    const rig = openRig()
      .do(billOf([1]))
      .turnGroups()
      .do(automatic(true))
    expect(rig.refusal(signal('quick'))).toBe('emptyMagazine')
  })

  test('is no alarm once the last cut has gone', () => {
    const rig = openRig().start([1, 9]).settle()
    expect([rig.alarms, rig.told('lastCutGone')]).toEqual([[], [{}]])
  })
})
