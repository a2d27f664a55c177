import { describe, expect, test } from 'vitest'
import { nextStep } from '../../main/guidance/next-step.ts'
import { unpackReel } from '../../main/playback/packing.ts'
import { overrideFacts, overrideTitle } from '../../shared/audit/describe-cases.ts'
import { totalsOf } from '../../shared/audit/describe.ts'
import { wordsIn } from '../../shared/audit/words.ts'
import { inEnglish } from '../../shared/message.ts'
import { Projector } from '../../shared/playback/projector.ts'
import { aspectAt, clear, lower, openStation, trainAt } from '../support/station-desk.ts'
import { BERIT, OLLE } from '../support/tower.ts'

const words = wordsIn('en')
const permit = (subject) => ({ type: 'say', phrase: 'permitPassing', subject })
const everyS = 1

/** Train 12 stands at A, whose lamp is out, with its road laid. */
function heldByFailure() {
  const rig = openStation('sundbyberg', '12').cause({ kind: 'lampOut', at: 'A' })
  rig.do(...lower('V1', 'V2'), ...clear('34', '32'))
  return rig.until(() => trainAt(rig, '12').hold, { everyS })
}

function followHints(rig, isDone, withinS = 1800) {
  const step = () => {
    const { command } = nextStep(rig.shift.scene())
    if (command) rig.do(command)
    return isDone()
  }
  return rig.until(step, { everyS, withinS })
}

describe('B13: permission by telephone', () => {
  test('a driver rings after two minutes, and passes at a walk once he is let', () => {
    const rig = heldByFailure()
    expect(rig.refusal(clear('A')[0])).toBe('signalCannotClear')
    expect(rig.run(117).shown.telephone.lines).toEqual([])
    expect(rig.run(4).shown.telephone.lines).toEqual([{ post: 'driver', state: 'ringing' }])
    expect(rig.ring('driver').heard).toBe('Train 12 here. I am standing at signal A, which is at stop.')
    expect(rig.shown.telephone.offers).toContainEqual({ phrase: 'permitPassing', subject: '12' })
    rig.do(permit('12')).run(20)
    const frontM = () => trainAt(rig, '12').on[0][2]
    const fromM = frontM()
    rig.run(100)
    expect(frontM() - fromM).toBe(150)
    expect(aspectAt(rig, 'A')).toBe('stop')
    expect(rig.shown.plant.tally.signalsPassedAtStop).toBe(0)
    expect(rig.shown.override.counter).toBe(1)
  })

  test('it is counted, explained, reviewed and verified like an override', async () => {
    const rig = heldByFailure().tell('driver', 'permitPassing', '12').run(5)
    expect(rig.office.desk.unexplained).toMatchObject([{ number: 1, permission: { train: '12', past: 'A' } }])
    expect((await rig.report()).overrides[0].flags).toEqual(['noReason'])
    await rig.write({ type: 'giveReason', override: rig.lastOverride, cause: 'failedSignal', text: '' })
    await rig.listStaff()
    await rig.handOver(OLLE)
    await rig.write({
      type: 'review',
      override: rig.lastOverride,
      person: BERIT,
      verdict: 'accepted',
      note: '',
    })
    const { overrides, counter, timeline, shift } = await rig.report(1)
    expect(overrideTitle(overrides[0], words)).toBe('No. 1: train 12 past A')
    expect(overrides[0]).toMatchObject({ flags: [], reviews: [{ verdict: 'accepted' }] })
    expect(overrideFacts(overrides[0], words).slice(0, 3)).toEqual([
      ['Route', 'Route 32–34 was locked.'],
      ['Circuits', expect.stringMatching(/^III\.2 clear.*III\.4 clear/)],
      ['Failures shown', 'Signal A is out of order.'],
    ])
    expect(counter.reconciled).toBe(true)
    expect(timeline.filter(({ kind }) => kind === 'override')).toHaveLength(1)
    expect(shift.outOfOrderAtEnd.map(inEnglish)).toEqual(['Signal A is out of order.'])
    expect(rig.shown.override.counter).toBe(1)
    expect(await rig.read({ type: 'verify' })).toMatchObject({ ok: true, overrides: 1 })
    expect((await rig.read({ type: 'trends', filter: {} })).rows).toMatchObject([
      { circuit: 'A', point: null },
    ])
  })

  test('one with no failure and no route is flagged', async () => {
    const rig = openStation('sundbyberg', '12')
    rig.until(() => trainAt(rig, '12').hold, { everyS }).tell('driver', 'permitPassing', '12')
    expect((await rig.report()).overrides[0].flags).toEqual(['noReason', 'noFailure', 'notLocked'])
  })

  test('none is counted for a train that is not there, or not held at a signal', () => {
    const rig = heldByFailure().do({ type: 'sendTrain', train: '201' }).run(25).ring('driver')
    expect(rig.refusal(permit('99'))).toBe('noSuchTrain')
    expect(rig.refusal(permit('201'))).toBe('notHeldForPermission')
    expect(rig.refusal({ type: 'say', phrase: 'permitPassing' })).toBe('subjectNeeded')
    expect(rig.query('SELECT * FROM overrides')).toEqual([])
  })
})

describe('faults', () => {
  test.each([
    [{ kind: 'lampOut', at: 'C' }, 'signalFailed'],
    [{ kind: 'trackStuck', at: 'III.11' }, 'trackSuspect'],
    [{ kind: 'gatesStuck', at: 'V2' }, 'gatesFailed'],
    [{ kind: 'leverJammed', at: '13' }, 'leverFailed'],
    [{ kind: 'plantPowerCut' }, 'plantPowerFailed'],
  ])('the hints lead past %o', (fault, alarm) => {
    const rig = openStation('sundbyberg', '12', '5402').cause(fault)
    followHints(rig, () => rig.shown.plant.trains.length + rig.shown.plant.faults.length === 0, 3600)
    expect(rig.alarms).toEqual([alarm])
    expect(rig.shown.plant.tally).toMatchObject({ completed: 2, collisions: 0, signalsPassedAtStop: 0 })
    expect(rig.do({ type: 'acknowledge' }).shown.alarms).toEqual([])
  })

  test('a signal that is taken back in a driver’s face is passed, and he waits to be let on', async () => {
    const rig = openStation('sundbyberg', '12')
      .do(...lower('V1', 'V2'), ...clear('34', '32'))
      .run(20)
    rig.do(...clear('A')).until(() => trainAt(rig, '12').on[0]?.[2] > 50, { everyS: 0.2 })
    rig.do({ type: 'setSignal', signal: 'A', to: 'stop' }).run(60)
    expect(trainAt(rig, '12').hold).toEqual({ kind: 'tripped', name: 'A' })
    expect(rig.shown.alarms).toMatchObject([{ rank: 1, message: { code: 'passedAtStop' } }])
    expect((await rig.report()).timeline.filter(({ kind }) => kind === 'mishap')).toHaveLength(1)
    followHints(rig, () => rig.shown.plant.trains.length === 0)
    expect(rig.shown.plant.tally).toMatchObject({ completed: 1, signalsPassedAtStop: 1 })
  })

  test('train control hauls away a train that cannot go on', () => {
    const rig = heldByFailure().tell('trainControl', 'haulAway', '12').answer('trainControl')
    expect(rig.heard).toBe('Train 12 is out of your way.')
    expect(rig.shown.plant).toMatchObject({ trains: [], tally: { trains: 1, completed: 0 } })
  })

  test('the hints have a train hauled away when two stand in each other’s way', () => {
    const rig = openStation('sundbyberg', '5402')
    followHints(rig, () => trainAt(rig, '5402').state === 'calling').do({ type: 'sendTrain', train: 'L1' })
    rig
      .do(...lower('V4'), ...clear('31'))
      .run(20)
      .do(...clear('B'))
    rig.until(() => trainAt(rig, 'L1').hold?.name === 'F', { everyS })
    followHints(rig, () => rig.shown.plant.trains.length === 0)
    expect([rig.told('trainHauledAway'), rig.shown.plant.tally.completed]).toEqual([[{ train: 'L1' }], 1])
  })

  test('what a station does not have is refused by name', () => {
    const rig = openStation('sundbyberg')
    expect(rig.refusal({ type: 'signal', signal: 'quick' })).toBe('notOnThisDesk')
    expect(rig.refusal({ type: 'setFault', fault: { kind: 'blownFuse' }, present: true })).toBe(
      'notOnThisDesk',
    )
    expect(rig.refusal({ type: 'call', post: 'pusher' })).toBe('noSuchPost')
    expect(rig.refusal({ type: 'sendTrain', train: '7777' })).toBe('notInTimetable')
    expect(rig.tower.command(lower('V9')[0]).text).toContain('V1, V2, V3, V4')
  })
})

describe('a person at the machine', () => {
  test('may set a way early and from its far end, and is told only of what no train needs', () => {
    const rig = openStation('sundbyberg')
      .run(1)
      .do(...clear('38'), ...lower('V4'))
    expect(rig.shown.hint.message.code).toBe('hintTrainDue')
    expect(rig.do({ type: 'setTimetable', on: false }).shown.hint.control).toBe('plantSignal:38:stop')
  })

  test('is told why a lever is refused: flank protection, moving gates, an area on its way back', () => {
    const rig = openStation('sundbyberg').do(...lower('V1', 'V2'), ...clear('34', '32'))
    for (const given of [true, false]) rig.do({ type: 'setArea', area: 'Goods', given })
    const refused = [...clear('37', 'A'), { type: 'setLever', lever: '13', lie: 'minus' }]
    expect(refused.map((command) => rig.refusal(command))).toEqual([
      'routeFlankMinus',
      'routeGatesMoving',
      'areaReturning',
    ])
  })

  test('is offered no time release behind an ordinary train, and one after a power cut', () => {
    const rig = openStation('sundbyberg', '202')
    const offered = () => rig.shown.plant.routes.flatMap(({ releasedBy }) => releasedBy ?? [])
    followHints(rig, () => offered().length > 0 || rig.shown.plant.trains.length === 0)
    expect(offered()).toEqual([])
    rig
      .do(...clear('34'))
      .cause({ kind: 'plantPowerCut' })
      .run(1)
    expect([offered(), rig.shown.hint.message.code]).toEqual([['34'], 'hintLinesman'])
  })

  test('is not rung by a driver who has got his signal', () => {
    const rig = openStation('greene-junction', '6')
    rig.until(() => rig.shown.telephone.lines.length > 0, { everyS })
    expect(rig.do(...clear('9')).run(2).shown.telephone.lines).toEqual([])
  })

  test('keeps an extra train when the timetable is switched off', () => {
    const rig = openStation('sundbyberg')
      .run(1)
      .do({ type: 'sendTrain', train: 'V5' }, { type: 'setTimetable', on: false })
    expect(rig.shown.plant.trains.map(({ train }) => train)).toEqual(['V5'])
  })
})

describe('the shift', () => {
  const automatic = { type: 'setDispatcher', on: true }

  test('the automatic dispatcher’s commands are logged as its own, until a person moves a lever', async () => {
    const rig = openStation('sundbyberg').do(automatic).run(200)
    rig.do({ type: 'setLever', lever: '17', lie: 'minus' })
    expect(rig.shown.plant.isAutomatic).toBe(false)
    const commands = (await rig.report()).timeline.filter(({ kind }) => kind === 'command')
    expect(commands.map(({ byDispatcher }) => byDispatcher ?? false).join()).toMatch(
      /^false(,true){5,},false$/,
    )
  })

  test('its report counts the trains that left, and has no cuts', async () => {
    const rig = openStation('sundbyberg', '12', '11').do(automatic).run(600)
    const report = await rig.report()
    expect(totalsOf(report).map((kind) => [kind, report.totals[kind]])).toEqual([
      ['trains', 2],
      ['mishap', 0],
      ['fault', 0],
    ])
  })

  test('after a crash the trains are where the log left them, and the dispatcher is off', () => {
    const rig = openStation('sundbyberg').do(automatic).run(520)
    rig.do({ type: 'note', text: 'Last words' })
    const before = rig.shown.plant
    expect(before.trains.filter(({ on }) => on.length > 0)).not.toEqual([])
    expect(rig.crash().shown.plant).toEqual({ ...before, isAutomatic: false })
    expect(rig.alarms).toEqual(['uncleanStop'])
  })

  test('playback shows what the diagram showed', () => {
    const rig = openStation('greene-junction').do(automatic)
    const seen = [300, 100, 400].map((seconds) => structuredClone(rig.run(seconds).shown))
    rig.shift.recording.endReel()
    const projector = new Projector(unpackReel(rig.query('SELECT reel FROM playback')[0].reel))
    for (const { clock, plant, hint } of seen)
      expect(projector.show(clock.clockMs)).toMatchObject({ plant, hint })
  })

  test('an instructor goes back to a saved situation', async () => {
    const rig = openStation('sundbyberg')
    await rig.handOver({ name: 'Olle' }, { kind: 'training' })
    const before = rig.do(automatic).run(240).shown.plant
    await rig.write({ type: 'saveSituation', name: 'Rush' })
    const after = rig.run(300).shown.plant
    await rig.write({ type: 'goBack', situation: 1 })
    expect(rig.shown.plant).toEqual(before)
    expect(rig.run(300).shown.plant).toEqual(after)
  })

  test('the desk moves between a station and a hump, and each has its own paperwork', async () => {
    const rig = openStation('sundbyberg')
    expect(rig.office.bills).toBeNull()
    expect(await rig.denial({ type: 'receiveBill', fileName: 'a.txt', base64: 'MQ==' })).toBe('notOnThisDesk')
    await rig.write({ type: 'signOff' })
    expect(rig.office.desk.yards.stations.map(({ id }) => id)).toEqual(['sundbyberg', 'greene-junction'])
    await rig.write(
      { type: 'chooseYard', yard: 'gavle' },
      { type: 'signOn', person: { name: 'Olle' }, kind: 'duty' },
    )
    expect(rig.office.bills.queue).toEqual([])
  })
})
