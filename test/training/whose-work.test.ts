import { describe, expect, test } from 'vitest'
import { playExercise } from '../../main/training/attempt/model-operator.ts'
import * as press from '../engine/support/commands.ts'
import { BERIT, OLLE, openTower, override } from '../support/tower.ts'
import { begin, debrief, KARIN, lostIn } from '../support/training.ts'

const SAVE = { type: 'saveSituation', name: 'Mid-train' }
const goingBack = (person) => ({ type: 'goBack', situation: 1, person })
const results = async (rig, { name }) =>
  (await rig.read({ type: 'progress', trainee: name })).attempts.map(({ exercise }) => exercise)

describe('going back', () => {
  test('with nobody signed on asks who goes on, and checks the PIN and the staff list', async () => {
    const rig = await (await begin('fog-1')).write(SAVE, { type: 'endExercise' })
    await rig.listStaff()
    for (const person of [undefined, KARIN, { name: OLLE.name }])
      expect(await rig.denial(goingBack(person))).not.toBeNull()
    expect(rig.shift).toBeNull()
    expect((await rig.write(goingBack(OLLE))).shift.plan).toMatchObject({
      operator: OLLE.name,
      knownBy: 'pin',
    })
  })

  test('with another trainee at the desk keeps their attempt, and goes on under them without the first one’s mistakes', async () => {
    const rig = (await begin('fog-1')).do(...override(23))
    await rig.write(SAVE, { type: 'startExercise', person: OLLE, exercise: 'fog-2' }, goingBack(KARIN))
    expect([rig.shift.plan.operator, await results(rig, OLLE)]).toEqual([OLLE.name, ['fog-2']])
    await playExercise(rig.do({ type: 'setRate', rate: 1 }).tower, 'model')
    expect(await debrief(rig)).toMatchObject({ score: 100, assisted: true })
    expect([(await results(rig, OLLE)).sort(), await results(rig, KARIN)]).toEqual([
      ['fog-1', 'fog-2'],
      ['fog-1'],
    ])
  })
})

test('a double click starts one attempt, and a later start begins anew', async () => {
  const rig = await begin('fog-1')
  const { id } = rig.shift
  await begin('fog-1', { rig: rig.run(0.24) })
  expect([rig.shift.id, await results(rig, KARIN)]).toEqual([id, []])
  await begin('fog-1', { rig: rig.run(10) })
  expect([rig.shift.id, await results(rig, KARIN)]).toEqual([id + 1, ['fog-1']])
})

test('a query on an exercise’s override reaches its trainee in any later shift, and answers for no other override', async () => {
  const rig = await openTower().listStaff()
  const exercise = (id) => ({ type: 'startExercise', person: OLLE, exercise: id })
  const queried = (await rig.write(exercise('fog-1'))).do(...override(23)).lastOverride
  await rig.write(
    { type: 'endExercise' },
    { type: 'review', override: queried, person: BERIT, verdict: 'queried', note: 'Why?' },
  )
  await rig.write({ type: 'signOn', person: OLLE, kind: 'duty' })
  expect(rig.office.desk.unexplained).toMatchObject([{ override: queried, query: 'Why?' }])
  await rig.write(exercise('fog-2'))
  await rig.do(...override(23)).write({ type: 'giveReason', override: queried, cause: 'test', text: '' })
  expect(rig.office.desk.unexplained).toMatchObject([{ override: rig.lastOverride, query: null }])
  expect(lostIn(await debrief(rig))).toContain('reasons')
})

test('the override lesson asks for no override once the circuit has been repaired', async () => {
  const rig = (await begin('override')).signal('quick').untilTold('pointCircuitSuspect')
  await playExercise(rig.repair(press.stuckCircuit('S4')).tower, 'model')
  const result = await debrief(rig)
  expect([rig.lastOverride, result.passed, lostIn(result)]).toEqual([null, true, []])
  const { title, findings } = result.items.find(({ id }) => id === 'done')
  expect([title.en, findings[0].text.en]).toEqual([
    'Steps done: 6 of 9',
    expect.stringContaining('Steps 5, 6, 7 were not needed'),
  ])
})

test('a fault that passes with nobody rung earns no points for reporting', async () => {
  const rig = (await begin('fog-1')).signal('quick').untilTold('pointCircuitSuspect').signal('stop').run(1)
  const { items } = await debrief(rig.repair(press.stuckCircuit('S5')).run(20))
  expect(items.map(({ id }) => id)).not.toContain('reported')
})

test('a wagon that is left in a point after it was reported clear is excused, and the hints have it taken out', async () => {
  const rig = (await begin('fog-1'))
    .signal('quick')
    .untilTold('pointCircuitSuspect')
    .signal('stop')
    .inspect(5)
  rig
    .cause({ kind: 'strayWagon', point: 5 })
    .do(...override(5))
    .untilTold('wagonDerailed')
  await playExercise(rig.tower, 'model')
  const result = await debrief(rig)
  expect([result.ending, lostIn(result).includes('damage')]).toEqual(['finished', false])
})
