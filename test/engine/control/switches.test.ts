import { describe, expect, test } from 'vitest'
import { billOf, openRig } from '../../support/rig.ts'
import { automatic, BLOWN_FUSE, EMERGENCY_STOP, group, signal, throwPoint } from '../support/commands.ts'

describe('A7: group switches', () => {
  test('each flashes when ready, and is steady when turned for humping', () => {
    const rig = openRig()
    expect(rig.shown.groups).toEqual(['flashing', 'flashing', 'flashing'])
    expect(rig.do(group('B', 'hump')).shown.groups).toEqual(['flashing', 'steady', 'flashing'])
    expect(rig.do(group('B', 'off')).shown.groups).toEqual(['flashing', 'flashing', 'flashing'])
    expect(rig.refusal(group('D', 'hump'))).toBe('noSuchGroup')
  })

  test('a group whose dwarf signals are not at stop is dark, and cannot be turned', () => {
    const rig = openRig()
    // No command clears a dwarf signal, so the wire is set directly.
    rig.simulation.inputs.dwarfsAtStop[0] = false
    expect(rig.shown.groups[0]).toBe('dark')
    expect(rig.refusal(group('A', 'hump'))).toBe('groupNotProtected')
  })

  test('the train stops before a cut for a group that is not turned', () => {
    const rig = openRig().prepare([1, 2, 17]).do(group('C', 'off')).signal('quick').settle()
    expect(rig.reached).toEqual([1, 2, null])
    expect(rig.told('groupNotForHumping')).toEqual([{ track: 17, group: 'C' }])
    expect(rig.refusal(signal('slow'))).toBe('groupNotForHumping')
    expect(rig.do(group('C', 'hump')).signal('quick').settle().reached).toEqual([1, 2, 17])
  })

  test('a switch cannot be turned back while a cut is on its way to the group', () => {
    const rig = openRig().start([1]).untilAxleAt(1, 0)
    expect(rig.refusal(group('A', 'off'))).toBe('groupInUse')
    expect(rig.refusal(group('B', 'off'))).toBeNull()
    expect(rig.settle().refusal(group('A', 'off'))).toBeNull()
  })

  test('that holds for a cut that has no route, and goes where the points lie', () => {
    const rig = openRig()
      .do(billOf([13]), throwPoint(10, 'minus'))
      .turnGroups()
      .signal('quick')
      .untilAxleAt(1, 80)
    expect(rig.refusal(group('B', 'off'))).toBe('groupInUse')
  })

  test('turning back the last group ends automatic shunting and stops the pusher', () => {
    const rig = openRig().start([1]).do(group('A', 'off'), group('B', 'off'), group('C', 'off'))
    expect(rig.shown).toMatchObject({ automatic: 'dark', signal: 'stop' })
  })
})

describe('A8: automatic shunting', () => {
  test('"on" flashes once a group is turned; turned on it is steady, and the first route is laid', () => {
    const rig = openRig().do(billOf([5]), { type: 'storeFromBill' })
    expect(rig.shown.automatic).toBe('dark')
    expect(rig.refusal(automatic(true))).toBe('noGroupForHumping')
    rig.do(group('A', 'hump')).run(1)
    expect([rig.shown.automatic, rig.shown.routeLamps[4]]).toEqual(['flashing', false])
    rig.do(automatic(true)).run(1)
    expect([rig.shown.automatic, rig.shown.routeLamps[4]]).toEqual(['steady', true])
  })

  test.each([20, 23, 26, 29])(
    'off after %i s interrupts, and on resumes with no route shifted',
    (seconds) => {
      const tracks = [1, 9, 17, 5, 12]
      const rig = openRig().start(tracks).run(seconds).do(automatic(false))
      expect(rig.shown).toMatchObject({ automatic: 'flashing', signal: 'stop' })
      expect(rig.settle().states.slice(2)).toEqual(['waiting', 'waiting', 'waiting'])
      expect(rig.do(automatic(true)).signal('quick').settle().reached).toEqual(tracks)
    },
  )
})

describe('A9: the pusher’s signal', () => {
  test('the train pushes slowly, pushes quicker, stops and pulls', () => {
    const rig = openRig().prepare([{ track: 1, cars: 20 }])
    for (const [aspect, speedMps] of Object.entries({ slow: 0.8, quick: 1.2, stop: 0, pull: -0.8 })) {
      const { shown } = rig.signal(aspect).run(10)
      expect([shown.signal, shown.pusher.speedMps]).toEqual([aspect, speedMps])
    }
  })

  test('pushing needs a train and a group, and stop is always taken', () => {
    const rig = openRig()
    expect(rig.refusal(signal('slow'))).toBe('noTrain')
    expect(rig.refusal(signal('pull'))).toBe('noTrain')
    expect(rig.refusal(signal('stop'))).toBeNull()
    expect(rig.do(billOf([1])).refusal(signal('slow'))).toBe('noGroupForHumping')
  })

  test('with no train the refusal says so, in automatic shunting too', () => {
    expect(openRig().turnGroups().do(automatic(true)).refusal(signal('quick'))).toBe('noTrain')
  })

  test('a long cut that is pulled back from over the crest is humped again by its own route', () => {
    const rig = openRig()
      .start([{ track: 3, cars: 14 }, 20])
      .untilAxleAt(1, 12)
      .signal('pull')
      .run(70)
    expect(rig.bodyOf(1).frontM).toBeLessThan(0)
    expect(rig.signal('stop').run(30).states).toEqual(['waiting', 'waiting'])
    expect(rig.signal('quick').settle().reached).toEqual([3, 20])
    expect(rig.alarms).toEqual([])
  })
})

describe('A13: the emergency stop', () => {
  test('it puts the signal to stop, lights its window, and holds until it is reset in the yard', () => {
    const rig = openRig().start([1, 9, 17, 5]).untilAxleAt(1, 20).cause(EMERGENCY_STOP).run(0.02)
    expect(rig.shown).toMatchObject({ signal: 'stop', emergencyStop: true })
    rig.settle()
    for (const aspect of ['slow', 'quick', 'pull'])
      expect(rig.refusal(signal(aspect))).toBe('emergencyStopHolds')
    expect(rig.repair(EMERGENCY_STOP).run(5).shown).toMatchObject({ signal: 'stop', emergencyStop: false })
    expect(rig.signal('quick').settle().reached).toEqual([1, 9, 17, 5])
    expect(rig.alarms).toEqual(['emergencyStop'])
  })

  test('it acts while the yard is paused, even if it is reset before time goes on', () => {
    const rig = openRig().start([1]).run(5).cause(EMERGENCY_STOP)
    expect(rig.shown.signal).toBe('stop')
    expect(rig.repair(EMERGENCY_STOP).run(1).alarms).toEqual(['emergencyStop'])
  })
})

describe('A14: a blown fuse', () => {
  test('it is indicated, puts the signal to stop and shows automatic shunting as off', () => {
    const rig = openRig().start([1, 9]).run(5).cause(BLOWN_FUSE)
    expect(rig.shown).toMatchObject({ fuseBlown: true, signal: 'stop', automatic: 'dark' })
    expect(rig.alarms).toEqual(['fuseBlown'])
    for (const command of [signal('slow'), signal('pull'), automatic(true), group('A', 'hump')]) {
      expect(rig.refusal(command)).toBe('fuseIsBlown')
    }
  })

  test('rolling cuts keep their routes, and after the repair the operator resumes', () => {
    const rig = openRig().start([1, 9, 17, 5]).untilAxleAt(1, 20).cause(BLOWN_FUSE).settle()
    expect(rig.reached).toEqual([1, 9, null, null])
    rig.repair(BLOWN_FUSE).run(1)
    expect(rig.shown).toMatchObject({ fuseBlown: false, signal: 'stop', automatic: 'flashing' })
    expect(rig.do(automatic(true)).signal('quick').settle().reached).toEqual([1, 9, 17, 5])
  })
})
