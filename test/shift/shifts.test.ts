import Sqlite from 'better-sqlite3'
import { describe, expect, test } from 'vitest'
import { inEnglish } from '../../shared/message.ts'
import { LONG_WAGON } from '../support/rig.ts'
import { BERIT, OLLE, openTower, override } from '../support/tower.ts'

const signOff = { type: 'signOff' }
const signOn = (person, more) => ({ type: 'signOn', person, kind: 'duty', ...more })

describe('signing on and off', () => {
  test('a first start asks for nothing', async () => {
    const { shift } = await openTower().report()
    expect(shift).toMatchObject({
      id: 1,
      kind: 'duty',
      operator: 'tower',
      knownBy: 'account',
      simulated: true,
    })
  })

  test('with nobody signed on, no command is taken', async () => {
    const rig = await openTower().write(signOff)
    expect(rig.refusal({ type: 'pressKey', key: 3 })).toBe('signOnFirst')
    expect([await rig.denial(signOff), await rig.denial(signOn({ name: ' \u200b' }))]).toEqual([
      'signOnFirst',
      'nameNeeded',
    ])
    await rig.write(signOn({ name: ' Eva \t Ek ' }))
    expect([rig.shown.shift.operator, await rig.denial(signOn(OLLE))]).toEqual(['Eva Ek', 'alreadySignedOn'])
  })

  test('nobody signs off while the train is pushed or cuts roll', async () => {
    const rig = openTower().start([3, 20, 9])
    expect(await rig.denial(signOff)).toBe('stopFirst')
    rig
      .until(() => rig.shown.rolling.length > 0)
      .signal('stop')
      .run(10)
    expect(await rig.denial(signOff)).toBe('cutsStillRolling')
    expect(await rig.settle().denial(signOff)).toBeNull()
  })

  test('a pile-up can be handed over, though the desk still takes a cut in it to be on its way', async () => {
    const rig = openTower().start([{ track: 3, ...LONG_WAGON }, { track: 20, cars: 3 }, 9])
    rig
      .untilAxleAt(1, 58)
      .do(...override(1, 'plus'))
      .run(200)
    expect(rig.states).toContain('rolling')
    await rig.write(signOff)
    expect(rig.office.desk.handovers.duty.yard.outOfOrder.map(({ code }) => code)).toContain('outDerailed')
  })

  test('a handover shows the counter and what is out of order, and the next shift goes on with the train', async () => {
    const rig = openTower()
      .prepare([3, 4])
      .do(...override(23))
    rig.cause({ kind: 'stuckCircuit', circuit: 'S20' }).cause({ kind: 'stuckPoint', point: 21 }).run(3)
    await rig.write(signOff)
    const { counter, previous, yard } = rig.office.desk.handovers.duty
    expect([counter, previous.seal]).toEqual([1, (await rig.report(1)).seal])
    expect({ ...yard, outOfOrder: yard.outOfOrder.map(inEnglish) }).toEqual({
      outOfOrder: ['Circuit S20 is out of order, and locks point 20.', 'Point 21 is out of order.'],
      train: 'test',
      cutsLeft: 2,
      routesStored: 2,
    })

    await rig.write(signOn({ name: 'Eva' }))
    expect([rig.shown.automatic, rig.lamp('S20'), rig.shown.clock.clockMs]).toEqual([
      'flashing',
      'suspect',
      0,
    ])
    rig.do({ type: 'setAutomatic', on: true }).signal('quick').settle()
    const [before, after] = [await rig.report(1), await rig.report(2)]
    expect([before.shift.outOfOrderAtEnd, after.shift.outOfOrderAtStart]).toEqual([
      yard.outOfOrder,
      yard.outOfOrder,
    ])
    expect([after.shift.tookOver, after.cuts.map(({ reached }) => reached)]).toEqual([1, [3, 4]])
    const [{ started_ms, ended_ms, clock_ms }] = rig.query('SELECT * FROM passages JOIN records USING (seq)')
    expect([started_ms > 0, ended_ms]).toEqual([true, clock_ms])
  })

  test('duty and training each have a counter and a yard', async () => {
    const rig = openTower()
      .prepare([3])
      .do(...override(22), ...override(23))
    await rig.handOver({ name: 'Eva' }, { kind: 'training' })
    expect([rig.shown.override.counter, rig.shown.train]).toEqual([0, null])
    await rig.do(...override(1)).write(signOff)
    const { duty, training } = rig.office.desk.handovers
    expect([duty.counter, duty.yard.train, training.counter]).toEqual([2, 'test', 1])
  })

  test('a new yard can be asked for, but never a new counter', async () => {
    const rig = await openTower()
      .prepare([3])
      .do(...override(23))
      .handOver({ name: 'Eva' }, { newYard: true })
    expect([rig.shown.train, rig.shown.override.counter]).toEqual([null, 1])
  })

  test('a cut that was rolling when the program was closed is followed on by whoever signs on next', async () => {
    const rig = await openTower().listStaff()
    rig
      .start([3])
      .until(() => rig.shown.rolling.length > 0)
      .run(5)
      .restart()
    await rig.write(signOn(OLLE))
    expect(rig.settle().query('SELECT reached, parts FROM cut_report')).toEqual([{ reached: 3, parts: 1 }])
  })

  test('while the log cannot be written, the shift goes on and the desk has an alarm', async () => {
    const rig = openTower()
    const intruder = new Sqlite(rig.file).exec('BEGIN IMMEDIATE')
    expect(await rig.denial(signOff)).toBe('logFailed')
    intruder.close()
    expect([await rig.denial(signOff), rig.alarms]).toEqual([null, ['logFailed']])
    expect(rig.query('SELECT count(*) AS ends FROM shift_ends')).toEqual([{ ends: 1 }])
  })
})

describe('reasons and reviews', () => {
  const reason = (override, cause = 'failedCircuit', text = '') => ({
    type: 'giveReason',
    override,
    cause,
    text,
  })
  const review = (override, person, verdict = 'accepted', note = '') => ({
    type: 'review',
    override,
    person,
    verdict,
    note,
  })
  const waiting = (rig) => rig.office.desk.unexplained.map(({ number, query }) => [number, query])

  test('the point moves first, and the reason is asked for until it is given, also after a crash', async () => {
    const rig = openTower()
      .do(...override(1), ...override(2))
      .run(1)
    expect([rig.point(1).detected, waiting(rig)]).toEqual([
      'minus',
      [
        [2, null],
        [1, null],
      ],
    ])
    expect(await rig.denial(reason(rig.lastOverride, 'other', '  '))).toBe('reasonNeedsText')
    await rig.crash().write(reason(rig.lastOverride))
    expect(waiting(rig)).toEqual([[1, null]])
  })

  test('only the operator gives the reason', async () => {
    const rig = await openTower()
      .do(...override(1))
      .handOver({ name: 'Eva' })
    expect([waiting(rig), await rig.denial(reason(rig.lastOverride)), await rig.denial(reason(1))]).toEqual([
      [],
      'notYourOverride',
      'noSuchOverride',
    ])
  })

  test.each(['tower', 'TOWER', ' tower ', 'to\u200bwer', 'ｔｏｗｅｒ'])(
    'nobody reviews their own, not as "%s" either',
    async (name) => {
      const rig = openTower().do(...override(1))
      expect(await rig.denial(review(rig.lastOverride, { name }))).toBe('ownOverride')
    },
  )

  test('with a staff list, it takes an auditor, with their PIN, who did not make the override', async () => {
    const rig = await openTower()
      .do(...override(1))
      .listStaff()
    const others = rig.lastOverride
    await rig.handOver(BERIT)
    rig.do(...override(2))
    const denials = []
    for (const request of [
      review(others, OLLE),
      review(others, { name: 'Eva' }),
      review(others, { name: BERIT.name }),
      review(rig.lastOverride, BERIT),
      review(others, BERIT, 'queried'),
      { ...review(others, BERIT), workedBy: OLLE.name },
    ]) {
      denials.push(await rig.denial(request))
    }
    expect(denials).toEqual([
      'notAnAuditor',
      'notOnStaff',
      'pinNeeded',
      'ownOverride',
      'queryNeedsNote',
      null,
    ])
  })

  test('a query goes back to the operator, and every step changes the shift’s seal', async () => {
    const rig = openTower()
      .do(...override(1))
      .restart()
    const id = rig.lastOverride
    const seals = new Set()
    const steps = [
      [reason(id), []],
      [review(id, { name: 'Eva' }, 'queried', 'Who looked?'), [[1, 'Who looked?']]],
      [reason(id, 'other', 'The skate man'), []],
      [review(id, { name: 'Eva' }), []],
    ]
    for (const [request, expected] of steps) {
      expect(waiting(await rig.write(request))).toEqual(expected)
      const { seal, shift } = await rig.report(1)
      seals.add(seal)
      expect(shift.answered).toBe(request.text === 'The skate man' ? 1 : 0)
    }
    const { overrides, shift } = await rig.report(1)
    expect([overrides[0].reasons.length, overrides[0].reviews.map(({ verdict }) => verdict)]).toEqual([
      2,
      ['queried', 'accepted'],
    ])
    expect([seals.size, shift.unreviewed, shift.queried, shift.state]).toEqual([4, 0, 0, 'ended'])
  })
})
