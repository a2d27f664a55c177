import * as fc from 'fast-check'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { seededRandom } from '../../main/engine/random.ts'
import { nextStep } from '../../main/guidance/next-step.ts'
import { NO_PLAN } from '../../main/log/bill-queries.ts'
import { trackStates } from '../../shared/bills/concerns.ts'
import { openLinked } from '../support/link.ts'
import { ROOT } from '../support/program.ts'
import { billOf, HEAVY_WAGON, LONG_WAGON, shipped } from '../support/rig.ts'
import { override } from '../support/tower.ts'

const TRAIN = [3, { track: 20, cars: 2 }, { track: 9, ...HEAVY_WAGON }, 24, { track: 1, ...LONG_WAGON }]
const TRACKS = { 1: 3, 2: 20, 3: 9, 4: 24, 5: 1 }
const reached = (rig) => Object.fromEntries(rig.fates.map(({ number, reached }) => [number, reached]))
const events = (rig) => rig.query('SELECT code FROM events ORDER BY seq').map(({ code }) => code)

async function pushing(cuts = TRAIN, options = {}) {
  const rig = await (await openLinked({ cuts, ...options })).untilUp()
  rig.do(billOf(cuts), { type: 'storeFromBill' }).turnGroups()
  return rig.do({ type: 'setAutomatic', on: true }).signal('quick')
}

const withCutRolling = async (rig) => rig.waitFor(() => rig.shift.desk.engine.control.speed.runs.length > 1)

describe('across a socket', () => {
  test('a train is humped, braked and logged as linked', async () => {
    const rig = await pushing()
    rig.scanMs = 40
    await rig.untilPassages(5)
    expect([reached(rig), rig.whereabouts, rig.alarms]).toEqual([TRACKS, TRACKS, []])
    const speeds = rig.query('SELECT entry_mps AS entry, exit_mps AS exit FROM passages')
    expect(speeds.filter(({ entry, exit }) => entry > 3 && exit > 1)).toHaveLength(5)
    expect(rig.shown).toMatchObject({ shift: { simulated: false }, moving: [], standing: [], pusher: null })
    expect(rig.query('SELECT simulated, conditions FROM shifts')).toEqual([
      { simulated: 0, conditions: null },
    ])
    expect(rig.query('SELECT * FROM outcomes')).toEqual([])
    expect((await rig.report()).shift).toMatchObject({ simulated: false, isOnSimulator: true, cuts: 5 })
    expect(await rig.read({ type: 'verify' })).toMatchObject({ ok: true })
  })

  test('a no-hump cut is set in by the shunter’s keys', async () => {
    const rig = await (await openLinked({ cuts: [{ track: 5, handling: 'no-hump' }, 12] })).untilUp()
    rig.do(billOf(rig.cuts), { type: 'storeFromBill' }).turnGroups().do({ type: 'setAutomatic', on: true })
    await rig.pass(2)
    expect(rig.shown.hint.control).toBe('setIn')
    // The trip is long, and so is made with a slow device, whose alarm stops the pusher once.
    rig.scanMs = 400
    await rig.waitFor(() => rig.shown.link.isSlow)
    const { control } = rig.do({ type: 'setIn' }).shift.desk.engine
    await rig.waitFor(() => control.router.trip.isSetDown, 600)
    await rig.signal('pull').waitFor(() => !control.router.trip, 900)
    rig.scanMs = 100
    await rig.signal('quick').untilPassages(2)
    expect([reached(rig), rig.whereabouts]).toEqual(Array(2).fill({ 1: 5, 2: 12 }))
  })

  test('Ånge’s low hump is chosen, and humped from', async () => {
    const rig = await (await openLinked({ yard: shipped('ange'), cuts: [4, 11] })).untilUp()
    await rig.do({ type: 'chooseHump', hump: 'low' }).pass(10)
    expect(rig.shown.hump).toEqual({ chosen: 'low', isSet: true })
    rig.do(billOf(rig.cuts), { type: 'storeFromBill' }).turnGroups().do({ type: 'setAutomatic', on: true })
    await rig.signal('slow').untilPassages(2)
    expect(reached(rig)).toEqual({ 1: 4, 2: 11 })
  })

  test('at a lever desk the points follow their levers, and the signal changes at once', async () => {
    const rig = await (await openLinked({ yard: shipped('connellsville'), cuts: [1] })).untilUp()
    const [{ id }] = rig.plan.yard.points
    await rig.do(billOf([1]), { type: 'throwPoint', point: id, lie: 'minus' }).pass(2)
    await rig.do({ type: 'askConductor', signal: 'slow' }).pass(0.2)
    expect([rig.shown.points[0].detected, rig.yard.orders.signal]).toEqual(['minus', 'slow'])
  })

  test('a train is humped by levers, and each cut is logged in the track that it stands in', async () => {
    const rig = await (await openLinked({ yard: shipped('connellsville'), cuts: [7, 8] })).untilUp()
    rig.do(billOf(rig.cuts))
    for (let looks = 0; rig.fates.length < 2 && looks < 1200; looks++) {
      const { command } = nextStep(rig.shift.scene())
      if (command) rig.do(command)
      await rig.pass(0.5)
    }
    expect([reached(rig), rig.whereabouts]).toEqual(Array(2).fill({ 1: 7, 2: 8 }))
  })

  test('there is no pause, speed-up, fault, weather, crew, call or made-up train', async () => {
    const rig = await (await openLinked()).untilUp()
    const commands = [
      { type: 'setRate', rate: 0 },
      { type: 'setRate', rate: 16 },
      { type: 'setFault', fault: { kind: 'stuckCircuit', circuit: 'S7' }, present: true },
      { type: 'setWeather', weather: rig.plan.conditions.weather },
      { type: 'orderJob', job: { kind: 'pull', track: 1 } },
      { type: 'call', post: 'yardmaster' },
      { type: 'loadPracticeTrain' },
      { type: 'setBar', track: 1, on: true },
    ]
    expect(commands.map((command) => rig.refusal(command))).toEqual(commands.map(() => 'notOnLink'))
    expect(rig.refusal({ type: 'note', text: 'Rang the yardmaster' })).toBeNull()
  })

  test('an override is counted, and a training shift is simulated and leaves the device alone', async () => {
    const rig = await (await openLinked()).untilUp()
    await rig.do(...override(23)).pass(2)
    expect([rig.shown.override.counter, events(rig).at(-1)]).toEqual([1, 'overrideThrown'])
    await rig.handOver({ name: 'Trainee' }, { kind: 'training' })
    await rig.pass(1)
    expect([rig.shown.shift.simulated, rig.shown.link, rig.far.device.hasDesk]).toEqual([
      true,
      undefined,
      false,
    ])
  })

  test('the course is not read anew while the link needs the tower’s thread', async () => {
    const rig = await (await openLinked()).untilUp()
    const file = join(ROOT, 'examples/own-exercise.yaml')
    const own = () => rig.tower.school.course.list().exercises.filter(({ isOwn }) => isOwn).length
    cpSync(file, join(rig.folder, 'exercises/own.yaml'))
    const adding = { type: 'addExercise', fileName: 'own.yaml', base64: readFileSync(file, 'base64') }
    expect([own(), await rig.denial(adding)]).toEqual([0, 'notDuringLinkedShift'])
    await rig.write({ type: 'signOff' })
    expect(own()).toBe(1)
  })

  test('the yard’s switches reach the desk: the emergency stop, and the crew’s key', async () => {
    const rig = await pushing()
    rig.yard.inputs.emergencyStop = true
    await rig.pass(0.2)
    expect([rig.alarms, rig.yard.orders.signal]).toEqual([['emergencyStop'], 'stop'])
    rig.yard.inputs.emergencyStop = false
    rig.yard.crew.visited = rig.shift.desk.engine.layout.tracks[2]
    await rig.pass(1)
    expect(rig.refusal({ type: 'signal', signal: 'quick' })).toBe('crewInTrack')
  })

  test('no cut is sent over a point that has lost its detection', async () => {
    const rig = await pushing([3])
    await rig.pass(2)
    Object.defineProperty(rig.yard.inputs, 'pointDetected', {
      value: rig.yard.inputs.pointDetected.map(() => null),
    })
    await rig.pass(60)
    expect([rig.alarms, rig.yard.train.cuts.length]).toEqual([['pointAstray'], 1])
  })

  test('a point that reaches neither end is tried back once, and then left', async () => {
    const rig = await (await openLinked()).untilUp()
    Object.defineProperty(rig.yard.inputs, 'pointDetected', {
      value: rig.yard.inputs.pointDetected.map(() => null),
    })
    await rig.do({ type: 'throwPoint', point: 23, lie: 'minus' }).pass(20)
    expect(rig.alarms).toEqual(['pointFailed', 'pointFailed'])
  })
})

describe('the heartbeat', () => {
  test('after 500 ms of silence, and no sooner, both ends stop and all circuits count as occupied', async () => {
    const rig = await withCutRolling(await pushing())
    rig.scanMs = 20
    rig.cable.isCut = true
    await rig.pass(0.48)
    expect([rig.shown.signal, rig.yard.orders.signal, rig.alarms]).toEqual(['quick', 'quick', []])
    await rig.pass(0.04)
    const { shown } = rig
    expect([shown.signal, rig.yard.orders.signal]).toEqual(['stop', 'stop'])
    expect(new Set(shown.circuits)).toEqual(new Set(['occupied']))
    expect(new Set(shown.points.map(({ detected }) => detected))).toEqual(new Set([null]))
    expect(rig.alarms).toEqual(['linkSilent', 'cutUnseen', 'cutAtCrest', 'cutAtCrest'])
    expect(rig.refusal({ type: 'signal', signal: 'slow' })).toBe('linkIsDown')
    expect(override(23).map((command) => rig.refusal(command))).toEqual(['linkIsDown', 'linkIsDown'])
    await rig.pass(20)
    expect([rig.alarms.length, Math.round(rig.shift.clockMs / 1000)]).toEqual([
      4,
      Math.round(rig.steadyMs / 1000),
    ])
  })

  test('on reconnection nothing restarts, and the rest of the train goes right', async () => {
    const rig = await withCutRolling(await pushing())
    rig.do({ type: 'setRadio', on: true }).cable.isCut = true
    await rig.pass(1)
    const lay = [...rig.yard.orders.pointLie]
    rig.cable.isCut = false
    rig.cable.reset()
    await rig.waitFor(() => rig.shift.desk.engine.state === 'settling')
    expect(rig.refusal({ type: 'signal', signal: 'quick' })).toBe('linkIsSettling')
    await (await rig.untilUp()).pass(30)
    expect(rig.yard.orders).toMatchObject({ signal: 'stop', radioMps: null, pointLie: lay })
    expect(new Set(rig.yard.orders.winding)).toEqual(new Set([0]))
    expect(rig.shown).toMatchObject({
      automatic: 'flashing',
      push: { byRadio: false },
      link: { state: 'up' },
    })

    const waiting = rig.shown.train.cuts
      .filter(({ state }) => state === 'waiting')
      .map(({ number }) => number)
    expect(waiting).toEqual(rig.yard.train.cuts.map(({ wagons }) => wagons[0].cut.number))
    await rig.do({ type: 'setAutomatic', on: true }).signal('quick').untilPassages(5)
    expect(waiting.length).toBeGreaterThan(0)
    for (const number of waiting) expect(reached(rig)[number]).toBe(TRACKS[number])
  })

  test(
    'wherever the link breaks, each cut gets one passage, and none names a track that it is not in',
    () =>
      fc.assert(
        fc.asyncProperty(
          fc.integer({ min: 100, max: 3200 }),
          fc.constantFrom(0.6, 4, 40),
          async (step, forS) => {
            const cuts = [{ track: 3, cars: 3 }, 20, { track: 9, ...LONG_WAGON }, 24]
            const rig = await (await pushing(cuts)).pass(step / 50)
            rig.cable.isCut = true
            await rig.pass(forS)
            rig.cable.isCut = false
            rig.cable.reset()
            await (await rig.untilUp()).pass(1)
            if (rig.shift.desk.trains.isAtHump) rig.do({ type: 'setAutomatic', on: true }).signal('quick')
            await rig.untilPassages(4)
            expect(rig.fates.map(({ number }) => number)).toEqual([1, 2, 3, 4])
            for (const { number, reached } of rig.fates)
              expect([null, rig.whereabouts[number]]).toContain(reached)
            expect(rig.far.told).not.toContain('derailment')
          },
        ),
        { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.BREAKS ?? 3), endOnFailure: true },
      ),
    3_600_000,
  )

  test('a cut at the crest has its alarm at the break, and its passage as soon as it is counted', async () => {
    const rig = await pushing()
    await rig.waitFor(() => rig.shift.desk.engine.control.crest.onTheirWayDown.length > 0)
    await rig.pass(3)
    rig.cable.reset()
    await rig.waitFor(() => rig.alarms.length > 1, 1)
    expect(rig.alarms).toEqual(['linkClosed', 'cutAtCrest'])
    await rig.waitFor(() => rig.fates.length > 0)
    expect([rig.shown.link.state, reached(rig)]).toEqual(['settling', { 1: null }])

    await rig.untilUp()
    expect(rig.shown.hint).toMatchObject({ control: 'acknowledge', message: { code: 'hintHeedAlarm' } })
    expect(rig.do({ type: 'acknowledge' }).shown.hint.message.code).toBe('hintAutomatic')
    expect((await rig.report()).totals.mishap).toBe(1)
  })

  test('with the count lost, a cut at the crest is not said to have been humped', async () => {
    const rig = await pushing()
    await rig.waitFor(() => rig.shift.desk.engine.control.crest.onTheirWayDown.length > 0)
    await rig.replaceDevice({ cuts: TRAIN })
    await (await rig.pass(0.1)).untilUp()
    expect([rig.fates, rig.alarms.slice(-2).sort()]).toEqual([[], ['countLost', 'cutUncounted']])
    expect(rig.shown.rolling).toEqual([])
  })

  test('a device that answers while its heartbeat stands counts as silent', async () => {
    const rig = await pushing()
    rig.isDeviceHalted = true
    await rig.pass(5)
    expect([rig.alarms, rig.shown.link.state]).toEqual([['linkSilent'], 'down'])
  })

  test('a tower that has hung finds the signal at stop, and leaves it there', async () => {
    const rig = await (await pushing()).pass(1)
    for (let step = 0; step < 30; step++) rig.far.device.step()
    await rig.pass(1)
    expect([rig.alarms, rig.shown.signal, rig.yard.orders.signal]).toEqual([
      ['linkNotObeyed'],
      'stop',
      'stop',
    ])
  })

  test('a device that has restarted has lost the count, so the bill goes back to the queue', async () => {
    const rig = await withCutRolling(await pushing())
    await rig.replaceDevice({ cuts: TRAIN })
    await (await rig.pass(0.1)).untilUp()
    expect([rig.alarms.at(-1), rig.shown.train]).toEqual(['countLost', null])
    rig.tower.advance(0)
    const [{ cuts }] = rig.told('countLost')
    expect(rig.office.bills.queue).toMatchObject([{ wagons: cuts }])
    expect(rig.refusal({ type: 'signal', signal: 'slow' })).toBe('noBillForTrain')
    expect(rig.refusal({ type: 'signal', signal: 'pull' })).toBeNull()
  })

  test('a counter that goes round is followed, and one that jumps is not believed', async () => {
    const rig = await openLinked({ cuts: [3, 20] })
    rig.yard.sensors.humpCounter.count = rig.yard.sensors.weighRail.count = 0xfffe
    await rig.untilUp()
    await rig
      .do(billOf([3, 20]), { type: 'storeFromBill' })
      .turnGroups()
      .do({ type: 'setAutomatic', on: true })
      .signal('quick')
      .untilPassages(2)
    expect([reached(rig), rig.alarms]).toEqual([{ 1: 3, 2: 20 }, []])
    rig.yard.sensors.humpCounter.count += 500
    await rig.pass(3)
    expect([rig.alarms, rig.shown.rolling]).toEqual([['linkCountJumped'], []])
  })
})

describe('coming and going', () => {
  test('another yard’s device is never written to', async () => {
    const rig = await (await openLinked({ deviceYard: shipped('connellsville') })).pass(5)
    expect([rig.alarms, rig.far.told]).toEqual([['linkWrongYard'], []])
    expect(new Set(rig.far.device.read('holdingRegisters'))).toEqual(new Set([0]))
  })

  test('a device that is away is told of once, and the report claims no contact', async () => {
    const rig = await openLinked()
    await rig.far.close()
    await rig.pass(5)
    expect([rig.alarms.length, rig.shown.alarms[0].advice.code]).toEqual([1, 'adviceLink'])
    const tracks = trackStates(rig.shift.desk.engine.layout, rig.shown, NO_PLAN)
    expect(new Set(tracks.map(({ freeM }) => freeM))).toEqual(new Set([null]))
    await rig.write({ type: 'signOff' })
    expect((await rig.report(1)).shift).toMatchObject({
      isOnSimulator: null,
      outOfOrderAtEnd: [{ code: 'outLink' }],
    })
  })

  test('an alarm for a break says so when contact is back', async () => {
    const rig = await (await openLinked()).untilUp()
    rig.cable.reset()
    await (await rig.pass(0.2)).untilUp()
    expect(rig.shown.alarms).toMatchObject([{ rank: 3, advice: { code: 'adviceLinkBack' } }])
  })

  test('a shift hands its bill and routes over, and no point moves', async () => {
    const rig = await (await pushing()).pass(3)
    await rig.signal('stop').pass(8)
    const before = { setup: rig.shown.setup, lay: [...rig.yard.orders.pointLie] }
    expect(before.lay).toContain('minus')
    await rig.handOver({ name: 'Next' })
    await (await rig.untilUp()).pass(2)
    expect({ setup: rig.shown.setup, lay: rig.yard.orders.pointLie }).toEqual(before)
    await rig.do({ type: 'setAutomatic', on: true }).signal('quick').untilPassages(5)
    expect([reached(rig), rig.alarms]).toEqual([TRACKS, []])
  })

  test('after a crash the counter goes on, the points stay, and no old command is given again', async () => {
    const rig = await (await pushing()).do(...override(23)).pass(3)
    const lay = [...rig.yard.orders.pointLie]
    await (await rig.kill().untilUp()).pass(2)
    expect(rig.shown).toMatchObject({ signal: 'stop', train: null, override: { counter: 1 } })
    expect([rig.alarms, rig.yard.orders.pointLie]).toEqual([['linkedDeskNotKept'], lay])
  })

  test('with the link turned off again, the next shift has a simulated yard', async () => {
    const rig = await (await pushing()).pass(1)
    delete rig.plan.link
    expect(rig.restart().shown).toMatchObject({ shift: { simulated: true }, train: null })
  })

  test(
    'whatever the inputs say, the desk goes on running and its log verifies',
    () =>
      fc.assert(
        fc.asyncProperty(fc.nat(), async (seed) => {
          const rig = await withCutRolling(await pushing())
          const { device } = rig.far
          const random = seededRandom(seed, 'faults')
          const honest = device.read.bind(device)
          const [fixed, drawn] = [
            { discreteInputs: 2, inputRegisters: 3 },
            () => Math.floor(random.uniform() * 0x10000),
          ]
          const lies = { discreteInputs: new Map(), inputRegisters: new Map() }
          device.read = (table) => honest(table).map((value, address) => lies[table]?.get(address) ?? value)
          for (let round = 0; round < 300; round++) {
            const table = drawn() % 4 === 0 ? 'inputRegisters' : 'discreteInputs'
            const address = fixed[table] + (drawn() % (honest(table).length - fixed[table]))
            if (drawn() % 20 === 0) lies[table].clear()
            lies[table].set(address, table === 'discreteInputs' ? drawn() % 2 : drawn() >> (drawn() % 16))
            await rig.pass(0.1)
            rig.refusal({ type: 'signal', signal: 'quick' })
          }
          expect(await rig.read({ type: 'verify' })).toMatchObject({ ok: true })
        }),
        { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.BREAKS ?? 2), endOnFailure: true },
      ),
    3_600_000,
  )
})
