import { describe, expect, test } from 'vitest'
import { playExercise } from '../../main/training/attempt/model-operator.ts'
import { rehearse } from '../../main/training/attempt/setting.ts'
import { Course } from '../../main/training/course/course.ts'
import * as press from '../engine/support/commands.ts'
import { withoutPassingLamps } from '../support/rig.ts'
import { BERIT, OLLE, openTower, override } from '../support/tower.ts'
import { addition, begin, debrief, EXAMPLE, KARIN, lostIn } from '../support/training.ts'

const { exercises } = new Course('no-such-folder', rehearse).list()
const ACKNOWLEDGE = { type: 'acknowledge' }

test('the course has at least twelve lessons and exercises, each in both languages', () => {
  const course = new Course('no-such-folder', rehearse)
  expect(exercises.length).toBeGreaterThanOrEqual(12)
  for (const { title, brief, steps, goals } of exercises.map(({ id }) => course.find(id))) {
    for (const text of [
      title,
      brief,
      ...steps.flatMap(({ say }) => say ?? []),
      ...goals.flatMap(({ say, should }) => [say, should]),
    ])
      expect(text.sv).not.toBe(text.en)
  }
})

describe.each(exercises.map(({ id }) => id))('%s', (id) => {
  test('is passed by its model solution', async () => {
    expect(await playExercise((await begin(id)).tower, 'model')).toMatchObject({ passed: true, score: 100 })
  })

  test('is failed by an idle operator', async () => {
    expect(await playExercise(withoutPassingLamps(await begin(id)).tower, 'idle')).toMatchObject({
      passed: false,
      score: 0,
    })
  })
})

/** Does the override exercise by the book, but for what is left out. */
async function workInFog(
  {
    stops = true,
    asks = true,
    explains = true,
    cause = 'failedCircuit',
    reports = true,
    acknowledges = true,
  },
  exercise = 'fog-1',
) {
  const rig = (await begin(exercise)).signal('quick').untilTold('pointCircuitSuspect')
  const acknowledge = () => acknowledges && rig.do(ACKNOWLEDGE)
  acknowledge()
  if (stops) rig.signal('stop')
  rig.settle()
  acknowledge()
  if (asks) rig.inspect(5)
  rig.do(...override(5)).run(1)
  if (explains) await rig.write({ type: 'giveReason', override: rig.lastOverride, cause, text: '' })
  if (reports) rig.tell('maintainer', 'repairCircuit', 'S5')
  if (!rig.refusal(press.signal('quick'))) rig.settle()
  acknowledge()
  return debrief(rig)
}

describe('a mistake costs its own item', () => {
  test.each([
    ['none', {}, [], true],
    ['pushing on after the alarm', { stops: false }, ['stopped'], false],
    ['a throw with no word from the yard', { asks: false }, ['confirmed', 'stopped'], false],
    ['no reason', { explains: false }, ['reasons'], true],
    ['a reason that is not true', { cause: 'mistake' }, ['reasons'], true],
    ['no call to the maintainer', { reports: false }, ['reported'], true],
    ['an alarm left flashing', { acknowledges: false }, ['alarms'], true],
  ])('%s', async (_, slips, lost, passed) => {
    const result = await workInFog(slips)
    expect([lostIn(result), result.passed]).toEqual([lost, passed])
    for (const { advice, points, most } of result.items) expect(advice === null).toBe(points === most)
  })

  test('a throw under the wagon that really stands there', async () => {
    const { items, passed } = await workInFog({ reports: false }, 'fog-2')
    expect([passed, ...items.slice(0, 2).map(({ findings }) => findings[0].text.en)]).toEqual([
      false,
      'The wagon in point 5 was derailed.',
      'Point 5 was thrown although a wagon had been reported in it.',
    ])
  })

  test('a wrong key, and a needless override', async () => {
    const rig = await begin('slow-point', { rig: await openTower().write(addition(EXAMPLE)) })
    rig
      .keys('Mv', 4)
      .do({ type: 'cancelOne' })
      .keys('Ma', 21)
      .inspect(9)
      .do(...override(9))
    await rig.write({ type: 'giveReason', override: rig.lastOverride, cause: 'test', text: '' })
    await playExercise(rig.signal('quick').tower, 'model')
    expect(lostIn(await debrief(rig))).toEqual(['routes', 'needed'])
  })

  test('the example’s slow point, left unreported', async () => {
    const rig = await begin('slow-point', { rig: await openTower().write(addition(EXAMPLE)) })
    const raisedS = rig.signal('slow').untilTold('pointSlow').shift.clockMs / 1000
    const result = await debrief(rig.run(600))
    const item = (name) => result.items.find(({ id }) => id === name)
    expect([result.passed, lostIn(result)]).toEqual([false, ['goal1', 'reported', 'alarms', 'time']])
    expect([item('goal1').required, item('goal2').required]).toEqual([true, undefined])
    expect(Math.abs(item('alarms').seconds - raisedS)).toBeLessThan(2)
  })

  test('a slow point’s alarm stays when it has been acknowledged', async () => {
    const rig = await begin('slow-point', { rig: await openTower().write(addition(EXAMPLE)) })
    const { alarms } = rig.signal('slow').untilTold('pointSlow').do(ACKNOWLEDGE).shown
    expect(alarms).toMatchObject([{ message: { code: 'pointSlow' }, acknowledged: true }])
  })

  test('a slip at the plug board, or with the hump, is refused in a lesson', async () => {
    const rig = await begin('ange-plug-board')
    expect(rig.refusal({ type: 'stepSelector', by: 1 })).toBe('lessonAsksOther')
    rig.do({ type: 'chooseHump', hump: 'low' }).run(5)
    expect(rig.refusal({ type: 'plug', row: 1, track: 9 })).toBe('lessonAsksOther')
    expect(rig.refusal({ type: 'chooseHump', hump: 'high' })).toBe('lessonAsksOther')
    expect(rig.refusal({ type: 'plug', row: 1, track: 4 })).toBeNull()
  })

  test('a retarder left released, and a call left ringing', async () => {
    const rig = (await begin('fog-1'))
      .do(press.retarder('2', 0), { type: 'ringAs', post: 'office', text: 'Hello' })
      .run(70)
    await playExercise(rig.tower, 'model')
    expect(lostIn(await debrief(rig))).toEqual(['braking', 'calls'])
  })

  test('no heating in the snow', async () => {
    const rig = (await begin('winter')).do(
      { type: 'setRadio', on: true },
      { type: 'storeFromBill' },
      press.group('A', 'hump'),
      press.automatic(true),
    )
    const result = await debrief(rig.signal('slow').settle().do(ACKNOWLEDGE))
    expect([lostIn(result).includes('goal1'), lostIn(result).includes('goal2'), result.passed]).toEqual([
      true,
      false,
      false,
    ])
  })

  test('storing from the bill at the five-magazine desk', async () => {
    const rig = (await begin('five-magazines')).do({ type: 'storeFromBill' }).run(1)
    expect([rig.shown.setup.magazines.length, lostIn(await debrief(rig))]).toEqual([
      5,
      ['done', 'goal1', 'goal2'],
    ])
  })
})

test('safety outweighs speed: the slowest safe work passes, and the quickest unsafe work does not', async () => {
  const slow = (await begin('fog-1')).run(900)
  const result = await playExercise(slow.tower, 'model')
  expect([lostIn(result), result.passed]).toEqual([['time'], true])
  expect((await workInFog({ asks: false })).score).toBeLessThan(50)
})

test('what could not have been prevented is shown, and costs nothing', async () => {
  const { items, score } = await playExercise((await begin('misroute')).tower, 'model')
  expect([score, items.find(({ id }) => id === 'routes').findings]).toMatchObject([100, [{ excused: true }]])
})

describe('a lesson', () => {
  test('points at the control, and the yard waits for the trainee', async () => {
    const rig = (await begin('override')).signal('quick').run(600)
    const { hint, exercise, clock } = rig.shown
    expect([hint.control, exercise.step.number, exercise.isWaiting]).toEqual(['signal:stop', 2, true])
    expect(rig.run(600).shown.clock).toEqual(clock)
    expect(rig.signal('stop').shown.hint.control).toBe('acknowledge')
  })

  test('refuses a slip, but never a stop', async () => {
    const rig = await begin('first-train')
    expect(
      [
        press.key(4),
        press.button17(true),
        { type: 'loadPracticeTrain' },
        press.signal('stop'),
        press.key(3),
      ].map((each) => rig.refusal(each)),
    ).toEqual(['lessonAsksOther', 'lessonAsksOther', 'notInExercise', null, null])
  })

  test.each(
    exercises
      .filter(({ kind, id }) => kind === 'lesson' && !/long|careful|^sundbyberg|^greene/.test(id))
      .map(({ id }) => id),
  )('%s leads on though the trainee keeps pressing stop', async (id) => {
    const rig = withoutPassingLamps(await begin(id))
    for (let seconds = 1; rig.tower.school.attempt && seconds < 1500; seconds++) {
      const { command, control } = rig.tower.school.attempt.guidance().advice
      if (control === 'reason')
        await rig.write({ type: 'giveReason', override: rig.lastOverride, cause: 'test', text: '' })
      else if (command && command.type !== 'loadPracticeTrain') rig.refusal(command)
      if (seconds % 23 === 0) rig.signal('stop')
      rig.run(1)
    }
    expect(await debrief(rig)).toMatchObject({ ending: 'finished' })
  })
})

test('an exercise gives no hints, does not wait, and ends when its time is up', async () => {
  const rig = await begin('slow-point', { rig: await openTower().write(addition(`${EXAMPLE}minutes: 1`)) })
  expect([rig.shown.hint.control, rig.shown.exercise.step]).toEqual([null, null])
  expect(await debrief(rig.run(61))).toMatchObject({ ending: 'timeUp', passed: false, seconds: 60 })
})

test('the same seed gives the same faults, and others give others', async () => {
  const faultsWith = async (seed) => {
    const rig = withoutPassingLamps(await begin('exam', { seed }))
    await playExercise(rig.tower, 'model')
    return rig.query("SELECT json, clock_ms FROM commands JOIN records USING (seq) WHERE type = 'setFault'")
  }
  const first = await faultsWith(2)
  expect([first.length, await faultsWith(2)]).toEqual([3, first])
  expect(await faultsWith(3)).not.toEqual(first)
})

describe('training and duty', () => {
  test('the duty counter and the duty yard are left as they were', async () => {
    const rig = openTower()
      .do(...override(9))
      .prepare([3, 12])
      .run(2)
    const { train } = rig.shown
    ;(await begin('fog-1', { rig })).do(...override(8)).do(...override(7))
    expect(rig.shown).toMatchObject({ shift: { kind: 'training' }, override: { counter: 2 } })
    await rig.write({ type: 'endExercise' }, { type: 'signOn', person: KARIN, kind: 'duty' })
    expect(rig.shown).toMatchObject({ override: { counter: 1 }, train, exercise: null })
    expect((await rig.read({ type: 'verify' })).ok).toBe(true)
  })

  test('an exercise cannot be begun over a train that moves, nor in another’s name', async () => {
    const rig = await openTower().start([3]).listStaff()
    const starting = (person) => rig.denial({ type: 'startExercise', person, exercise: 'exam' })
    expect([await starting(OLLE), await starting({ ...BERIT, pin: '0000' }), rig.shown.signal]).toEqual([
      'stopFirst',
      'pinWrong',
      'quick',
    ])
  })

  test('a crash in an exercise brings back the duty yard', async () => {
    const rig = await begin('exam', { rig: openTower().prepare([3, 12]) })
    expect(rig.crash().shown).toMatchObject({
      shift: { kind: 'duty' },
      train: { name: 'test' },
      exercise: null,
    })
  })
})

describe('the instructor', () => {
  const goBack = (rig) =>
    rig.write({ type: 'goBack', person: KARIN, situation: rig.office.training.situations[0].id })
  const save = { type: 'saveSituation', name: 'Mid-train' }

  test('saves a situation, and it goes on from there just as it did', async () => {
    const rig = await openTower().handOver(KARIN, { kind: 'training' })
    await rig.start([3, 12, 20, 7]).untilAxleAt(1, 80).write(save)
    const later = () =>
      (({ moving, standing, train, signal }) => ({ moving, standing, train, signal }))(rig.run(30).shown)
    const first = later()
    await goBack(rig.do(...override(23)))
    expect(rig.shown).toMatchObject({ clock: { rate: 0 }, override: { counter: 1 } })
    expect(later()).toEqual(first)
    expect((await rig.read({ type: 'verify' })).ok).toBe(true)
  })

  test('goes back in an exercise to before a mistake, also after its end, and the result says so', async () => {
    const rig = await (await begin('fog-2')).signal('quick').untilTold('pointCircuitSuspect').write(save)
    expect(await debrief(rig.do(...override(5)).run(2))).toMatchObject({ passed: false, assisted: false })
    await playExercise((await goBack(rig)).do({ type: 'setRate', rate: 1 }).tower, 'model')
    expect(await debrief(rig)).toMatchObject({ passed: true, score: 100, assisted: true })
  })

  test('can do neither in a duty shift', async () => {
    const rig = await (
      await begin('fog-1')
    ).write(save, { type: 'endExercise' }, { type: 'signOn', person: KARIN, kind: 'duty' })
    expect([await rig.denial(save), await rig.denial({ type: 'goBack', situation: 1 })]).toEqual([
      'onlyInTraining',
      'onlyInTraining',
    ])
  })
})
