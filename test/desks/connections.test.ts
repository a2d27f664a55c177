import { describe, expect, test } from 'vitest'
import { DWARF_IN_M } from '../../main/desks/hump/simulated/connections/approaches.ts'
import { nextStep } from '../../main/guidance/next-step.ts'
import { billOf, openRig, shipped } from '../support/rig.ts'
import { aspectAt, clear, trainAt } from '../support/station-desk.ts'
import { openTower, override } from '../support/tower.ts'

const everyS = 1
const bar = (track, on = true) => ({ type: 'setBar', track, on })
const lay = (point, lie) => ({ type: 'throwPoint', point, lie })
const turnC = (position) => ({ type: 'setGroup', group: 'C', position })
const dwarf = { type: 'setDwarf', connection: 'C', clear: true }
const consent = (on) => ({ type: 'giveConsent', connection: 'C', on })
const wagonsIn = (rig, track) => rig.shown.yardState.tracks[track - 1].wagons

function followHints(rig, isDone) {
  const step = () => {
    const { command } = nextStep(rig.shift.scene())
    if (command && !isDone()) rig.do(command)
    return isDone()
  }
  return rig.until(step, { everyS, withinS: 1500 })
}

describe('A15: barring a track', () => {
  test('needs its last point laid away, and then locks that point, even against button 17', () => {
    const rig = openRig()
    expect(rig.shift.command(bar(1)).text).toBe('Lay point 6 away first, to minus.')
    rig.do(lay(6, 'minus')).run(1).do(bar(1))
    expect(rig.shown.connections.bars[0]).toBe('flashing')
    expect(rig.refusal(lay(6, 'plus'))).toBe('pointHeldShut')
    expect(rig.do(override(6)[0]).refusal(lay(6, 'plus'))).toBe('pointHeldShut')
    expect(rig.shown.override.counter).toBe(0)
    expect(rig.do(bar(1, false)).point(6).locked).toBe(false)
  })

  test('humping goes on to other tracks, and stops for a cut that is for the barred one', () => {
    const rig = openRig().do(lay(6, 'minus')).run(1).do(bar(1))
    rig.start([2, 9, 1]).settle()
    expect(rig.states).toEqual(['in', 'in', 'waiting'])
    expect(rig.alarms).toEqual(['trackShutOff'])
    rig.do(bar(1, false)).signal('quick').settle()
    expect(rig.reached).toEqual([2, 9, 1])
  })

  test('a track that a cut is rolling to cannot be barred', () => {
    const rig = openRig().start([1])
    rig.until(() => rig.shown.rolling.length > 0)
    expect(rig.refusal(bar(1))).toBe('layAway_minus')
    expect(rig.refusal(bar(2))).toBeNull()
  })

  test('T4: the box asks, signals in on the bar, and its engine leaves with the wagons', () => {
    const rig = openRig({ fill: 0.6 })
    const wagons = wagonsIn(rig, 2)
    rig.do({ type: 'callForWagons', track: 2 }).answer('signalBox')
    expect(rig.heard).toContain('Bar the track')
    expect(rig.run(60).shown.connections.movement).toBeNull()
    rig.do(bar(2)).run(5)
    expect(rig.shown.connections.bars[1]).toBe('steady')
    expect(rig.refusal(bar(2, false))).toBe('engineStillThere')
    expect(rig.refusal({ type: 'orderJob', job: { kind: 'pull', track: 2 } })).toBe('engineStillThere')
    rig.until(() => rig.shown.connections.movement?.wagons > 0, { everyS })
    expect([rig.shown.connections.movement.wagons, wagonsIn(rig, 2)]).toEqual([wagons, 0])
    rig.until(() => !rig.shown.connections.wanted, { everyS })
    expect(rig.told('wagonsHaveLeft')).toEqual([{ wagons, track: 2 }])
    expect(rig.shown.connections.bars[1]).toBe('flashing')
    expect(rig.do(bar(2, false)).alarms).toEqual([])
  })

  test('the box rings by itself about a full track, once, and can be put off', () => {
    const rig = openRig({ fill: 1 }).answer('signalBox')
    const { track } = rig.shown.connections.wanted
    rig.do({ type: 'say', phrase: 'callOff' }, { type: 'hangUp' })
    expect(rig.shown.connections.wanted).toBeNull()
    expect(rig.run(301).shown.connections.wanted?.track).not.toBe(track)
  })
})

describe('A16, A17: shunting from beside the hump', () => {
  test('each dwarf needs the other’s consent, and the engine is seen in the circuits', () => {
    const rig = openRig({ fill: 0.6 }).turnGroups().tell('signalBox', 'askShunting', 17)
    expect(rig.refusal(dwarf)).toBe('connectionOpen')
    rig.do(turnC('shunt'))
    expect(rig.refusal(lay(2, 'minus'))).toBe('pointHeldShut')
    expect(rig.refusal(dwarf)).toBe('boxHasNotConsented')
    rig.do({ type: 'say', phrase: 'askConsent' }, { type: 'hangUp' })
    expect(rig.refusal(dwarf)).toBe('dwarfNeedsPoint')
    rig.do(lay(17, 'minus')).run(1).do(dwarf)
    expect(rig.shown.connections.sides[0]).toMatchObject({
      isShut: true,
      dwarfIn: 'caution',
      dwarfOut: 'stop',
    })
    expect([rig.refusal(lay(17, 'plus')), rig.refusal(turnC('hump'))]).toEqual([
      'pointHeldShut',
      'engineStillThere',
    ])
    rig.until(() => rig.lamp('S17') === 'occupied', { everyS }).answer('signalBox')
    expect(rig.heard).toContain('May I signal it out')
    rig.do({ type: 'hangUp' }).answer('driver')
    expect(rig.heard).toContain('is at stop')
    expect(rig.do(consent(true)).run(1).shown.connections.sides[0].dwarfOut).toBe('go')
    expect(rig.refusal(consent(false))).toBe('consentInUse')
    rig.until(() => !rig.shown.connections.wanted, { everyS })
    expect([wagonsIn(rig, 17), rig.do(turnC('hump')).shown.groups[2], rig.alarms]).toEqual([0, 'steady', []])
  })

  test.each([
    [30, []],
    [3, [{ connection: 'C' }]],
  ])(
    'I1: a dwarf that is taken back %d m before the engine keeps its points locked, and can be cleared again',
    (metres, overran) => {
      const rig = openRig({ fill: 0.6 }).do({ type: 'callForWagons', track: 17, connection: 'C' })
      followHints(rig, () => rig.shown.connections.sides[0].dwarfIn !== 'stop')
      rig
        .until(() => rig.shift.desk.connections.errand.engine.frontM > DWARF_IN_M - metres)
        .do({ ...dwarf, clear: false })
        .run(20)
      expect([rig.refusal(lay(17, 'plus')), rig.told('engineOverranDwarf')]).toEqual([
        'pointHeldShut',
        overran,
      ])
      expect(
        wagonsIn(
          followHints(rig, () => !rig.shown.connections.wanted),
          17,
        ),
      ).toBe(0)
    },
  )

  test('humping and shunting exclude each other on the same tracks only', () => {
    const rig = openRig().prepare([3, 20])
    rig.run(1).do(turnC('shunt')).signal('quick').settle()
    expect([rig.states, rig.alarms]).toEqual([['in', 'waiting'], ['trackShutOff']])
  })

  test.each([
    ['gavle', 6, undefined],
    ['gavle', 24, 'C'],
    ['ange', 1, '25'],
    ['ange', 15, '26'],
    ['ange', 24, '27'],
    ['ange', 24, undefined],
  ])('N8 too: at %s the hints get track %d fetched by %s', (yard, track, connection) => {
    const rig = openRig({ yard: shipped(yard), fill: 0.6 })
    rig.do({ type: 'callForWagons', track, connection })
    followHints(rig, () => !rig.shown.connections.wanted && rig.shown.hint.message.code === 'hintBringTrain')
    expect([wagonsIn(rig, track), rig.alarms]).toEqual([0, []])
    expect(rig.shown.points.filter(({ locked }) => locked)).toEqual([])
  })

  test('the engine is where it was after a crash', () => {
    const rig = openTower({ fill: 0.6 }).do({ type: 'callForWagons', track: 2 }, bar(2)).run(40)
    const before = rig.do({ type: 'note', text: 'Last words' }).shown.connections
    expect(rig.shift.save().yard.outOfOrder.map(({ code }) => code)).toEqual(['outBarred'])
    expect(rig.crash().shown.connections).toEqual(before)
    expect(rig.until(() => !rig.shown.connections.wanted, { everyS }).told('wagonsHaveLeft')).toHaveLength(1)
  })
})

describe('Greene Junction beside Connellsville', () => {
  const yard = shipped('connellsville')
  const push = { type: 'askConductor', signal: 'quick' }
  const callOn = (signal) => ({ type: 'setSignal', signal, to: 'callOn' })

  test('its own operator passes trains during humping, and they go to the log alone', () => {
    const rig = openRig({ yard }).do({ type: 'sendTrain', train: 'X41' }, billOf([1, 9, 3]))
    followHints(rig, () => rig.states.every((state) => state === 'in') && rig.told('trainLeaves').length > 0)
    expect(rig.alarms).toEqual([])
    expect(rig.shown.notices.map(({ message }) => message.code)).not.toContain('trainLeaves')
  })

  test('G4: a cut that is pulled back is pushed only with 47, 59 and the repeater at proceed', () => {
    const rig = openRig({ yard }).do(
      { type: 'setTimetable', on: false },
      billOf([{ track: 1, cars: 2 }, ...Array(9).fill({ track: 2, cars: 2 })]),
    )
    rig.do({ type: 'pullBack' }, ...clear('45'))
    const cut = () => trainAt(rig, 'test')
    rig.until(() => cut().hold?.name === '47', { everyS })
    expect([rig.shown.pusher, rig.refusal({ type: 'withdrawTrain' })]).toEqual([null, 'engineAtJunction'])
    expect(rig.refusal(clear('47')[0])).toBe('signalNeedsCallOn')
    expect(rig.do(callOn('47')).run(5) && cut().hold).toEqual({ kind: 'signal', name: '59' })
    expect(rig.do(callOn('59')).run(5) && cut().hold.kind).toBe('repeater')
    expect([aspectAt(rig, '47'), aspectAt(rig, '59'), rig.shown.signal]).toEqual([
      'restricting',
      'restricting',
      'stop',
    ])
    rig
      .do(push)
      .until(() => !rig.shown.pullBack, { everyS })
      .run(4)
    expect([rig.shown.signal, rig.alarms]).toEqual(['quick', []])
    expect(rig.refusal({ type: 'pullBack' })).toBe('stopFirst')
  })

  test('the stop signal stops the hump engine out on the plant too', () => {
    const rig = openRig({ yard })
      .do(billOf([1, 9]), { type: 'pullBack' })
      .run(40)
      .signal('stop')
      .run(15)
    const { on, hold } = trainAt(rig, 'test')
    expect([hold.kind, trainAt(rig.run(30), 'test').on]).toEqual(['repeater', on])
    expect([rig.shown.hint.control, rig.refusal(push)]).toEqual(['conductor:pull', 'pullOutFirst'])
    expect(trainAt(rig.do({ type: 'pullBack' }).run(5), 'test').state).toBe('running')
  })

  test('a short cut is pulled clear onto track 3, and the hints bring it back', () => {
    const rig = openRig({ yard }).do(billOf([1, 9]), { type: 'pullBack' })
    followHints(rig, () => rig.states.every((state) => state === 'in'))
    expect([rig.told('trainStands')[0].place, rig.reached]).toEqual(['Track 3', [1, 9]])
  })
})
