import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { unpackRelease } from '../support/lasting.ts'
import { gavle } from '../support/rig.ts'
import { openTower, override } from '../support/tower.ts'
import { addition, askAuthor, begin, EXAMPLE, KARIN, pass } from '../support/training.ts'

const TEXTS = { title: { en: 'Mitt läge', sv: '' }, brief: { en: 'Go on.', sv: 'Fortsätt.' } }

async function draftOf(rig, from, changes = {}) {
  const { draft, remarks } = await askAuthor(rig, { type: 'draftExercise', from })
  return {
    draft: { ...draft, form: { ...draft.form, ...TEXTS, ...changes } },
    remarks: remarks.map(({ code }) => code),
  }
}
const tried = (rig, draft) => askAuthor(rig, { type: 'tryExercise', draft })
const saved = async (rig, draft) => (await askAuthor(rig, { type: 'saveExercise', draft })).id
const numbersByTrack = async (rig) =>
  (await rig.ask({ type: 'standing' })).map(({ wagons }) => wagons.map(({ wagon }) => wagon.id))

test('the desk as it is becomes an exercise with the same wagons, train, weather and faults, on another computer too', async () => {
  const rig = openTower({
    fill: 0.3,
    yard: gavle((file) => Object.assign(file, { id: 'mine', name: 'Mine' })),
  })
  const weather = { temperatureC: -5, headWindMps: 2, fog: true }
  rig
    .prepare([3, { track: 20, cars: 2 }, 9])
    .do({ type: 'setWeather', weather })
    .cause({ kind: 'slowPoint', point: 2 })
    .run(1)
  const event = { when: ['cut 1 gone'], do: [], oneOf: ['cause blownFuse', 'cause emergencyStop'] }
  const never = { when: ['3000 s'], do: ['cause badRunner'], oneOf: [] }
  const { draft } = await draftOf(rig, { desk: true }, { events: [event, never], minutes: 15 })
  expect(await tried(rig, draft)).toMatchObject({
    model: { passed: true, runs: 2 },
    idle: { passed: false },
    unmet: [1],
  })
  expect([await saved(rig, draft), await saved(rig, draft)]).toEqual(['mitt-lage', 'mitt-lage'])

  const again = await draftOf(rig, { exercise: 'mitt-lage', isCopy: false }, { faults: [] })
  expect([draft.form.faults, again.remarks]).toEqual([['cause slowPoint 2'], ['draftStock']])
  expect((await tried(rig, again.draft)).source).not.toContain('slowPoint')

  const { base64 } = await askAuthor(rig, { type: 'exerciseFile', exercise: 'mitt-lage' })
  const other = await begin('mitt-lage', {
    rig: await openTower().write({ type: 'addExercise', fileName: 'a.yaml', base64 }),
  })
  expect(await numbersByTrack(other)).toEqual(await numbersByTrack(rig))
  expect(other.shown).toMatchObject({
    yard: { name: 'Mine' },
    shift: { weather },
    automatic: 'steady',
    yardState: { faults: [{ kind: 'slowPoint', point: 2 }] },
    train: { cuts: [{ track: 3, stored: 3 }, { track: 20, wagons: 2 }, { track: 9 }] },
    exercise: { title: { sv: 'Mitt läge' }, brief: TEXTS.brief },
  })
})

test.each(['before', 'just after'])(
  'the moment %s a logged override becomes an exercise that needs that override',
  async (when) => {
    const rig = openTower().start([12, 20, 3, 10])
    rig.until(() => rig.states[0] !== 'waiting').cause({ kind: 'stuckCircuit', circuit: 'S4' })
    rig.untilTold('pointCircuitSuspect').signal('stop').settle()
    const moment = { shift: 1, clockMs: rig.shift.clockMs, record: rig.shift.latestRecord }
    const left = rig.shown.train.cuts.filter(({ state }) => state !== 'in').map(({ track }) => track)
    rig.do(...override(4)).run(2)
    if (when !== 'before')
      Object.assign(moment, { clockMs: rig.shift.clockMs, record: rig.shift.latestRecord })
    rig.signal('quick').settle()
    await rig.write({ type: 'signOff' })

    const { draft } = await draftOf(rig, moment)
    expect(await pass(rig, await saved(rig, draft))).toMatchObject({ passed: true, score: 100 })
    expect(
      rig
        .query('SELECT track FROM cuts JOIN records ON seq = bill WHERE shift = 2')
        .map(({ track }) => track),
    ).toEqual(left)
    expect(rig.query('SELECT shift, point FROM overrides JOIN records USING (seq)')).toEqual([
      { shift: 1, point: 4 },
      { shift: 2, point: 4 },
    ])
  },
)

test.each(['gavle-signed-off', 'linked-signed-off', 'sundbyberg-signed-off'])(
  'a moment in %s, which release 0.8.0 logged, becomes an exercise that can be begun',
  async (name) => {
    const rig = openTower()
    rig.crash(() => unpackRelease(name, rig.folder))
    const { playbackSeconds } = (await rig.report(1)).shift
    const { draft } = await draftOf(rig, { shift: 1, clockMs: Math.floor(playbackSeconds * 500) })
    await begin(await saved(rig, draft), { rig })
    expect(rig.shown.exercise.id).toBe('mitt-lage')
    expect((rig.shown.train?.cuts ?? rig.shown.plant.trains).length).toBeGreaterThan(0)
  },
)

test('a timetable that is in force comes along with its bills', async () => {
  const rig = await openTower().write({ type: 'practiceNight', seed: 3, size: 'short' })
  const trains = rig.shift.marshalling.timetable.rows.map(({ train }) => train)
  const { draft, remarks } = await draftOf(rig.run(1), { desk: true })
  await begin(await saved(rig, draft), { rig })
  expect([remarks, rig.shift.marshalling.timetable.rows.map(({ train }) => train)]).toEqual([
    ['draftStock'],
    trains,
  ])
  expect(rig.shift.marshalling.situation().bills.size).toBeGreaterThan(0)
})

test('a station’s exercise has the trains that are ticked, and is over when they have left', async () => {
  const rig = openTower()
  const { draft } = await draftOf(
    rig,
    { yard: 'sundbyberg', isNight: false },
    { trains: ['12'], minutes: 15 },
  )
  const { source, model, idle } = await tried(rig, draft)
  expect(idle.items.find(({ id }) => id === 'done').title.en).toBe('Trains that were handled: 0 of 1')
  expect([parse(source).setup, model.passed, idle.passed]).toEqual([
    ['timetable off', 'send 12'],
    true,
    false,
  ])
})

test('changing an exercise keeps what the form does not have, and a copy leaves it as it is', async () => {
  const rig = await openTower().write(addition(`# By Nils\n${EXAMPLE}fill: 0.1\n`))
  const own = await draftOf(rig, { exercise: 'slow-point', isCopy: false }, { minutes: 12 })
  const copy = await draftOf(rig, { exercise: 'slow-point', isCopy: true }, { minutes: 13 })
  expect(await saved(rig, own.draft)).toBe('slow-point')
  await expect(saved(rig, copy.draft)).rejects.toMatchObject({ reason: { code: 'draftTitleTaken' } })
  copy.draft.form.title = { en: 'Copy', sv: '' }
  expect(await saved(rig, copy.draft)).toBe('copy')
  const { source, minutes, fill, goals } = rig.tower.school.course.find('slow-point')
  expect([source.includes('# By Nils'), minutes, fill, goals.length]).toEqual([true, 12, 0.1, 2])
})

test.each([
  [{ title: { en: ' ', sv: '' } }, 'draftNeedsTitle'],
  [{ trains: [] }, 'draftNeedsTrain'],
  [{ trains: ['3 99'] }, 'draftTrainWrong'],
  [{ trains: ['3', 'what?'] }, 'draftTrainUnread'],
  [
    { trains: ['3 4'], events: [{ when: ['cut 9 gone'], do: ['cause blownFuse'], oneOf: [] }] },
    'draftEventAbsent',
  ],
  [{ exam: true }, 'draftExamMustVary'],
])('a form with %j is refused in the form’s own words, and nothing is saved', async (changes, code) => {
  const rig = openTower()
  const { draft } = await draftOf(rig, { yard: 'gavle', isNight: false }, changes)
  await expect(saved(rig, draft)).rejects.toMatchObject({ reason: { code } })
  expect((await rig.ask({ type: 'course' })).exercises.filter(({ isOwn }) => isOwn)).toEqual([])
})

test('a situation outlasts the program exactly, and an upgrade with its wagons and routes', async () => {
  const rig = (await begin('fog-1')).signal('quick')
  await rig.until(() => rig.states[1] === 'rolling').write({ type: 'saveSituation', name: 'Rolling' })
  const { states } = rig
  const goBack = { type: 'goBack', situation: 1, person: KARIN }
  await rig.restart().write({ type: 'signOff' }, goBack)
  expect([rig.office.training.situations.map(({ name }) => name), rig.states]).toEqual([['Rolling'], states])

  rmSync(join(rig.folder, 'situations'), { recursive: true })
  await rig.write(goBack)
  expect([rig.told('situationFromLog').length, rig.shown.exercise.id]).toEqual([1, 'fog-1'])
  expect(rig.shown.train.cuts.map(({ stored }) => stored)).toEqual(
    rig.shown.train.cuts.map(({ track }) => track),
  )
  expect((await draftOf(rig, { situation: 1 })).remarks).toContain('draftRollingBack')

  await rig.write({ type: 'removeSituation', situation: 1 })
  expect([rig.restart().office.training.situations, await rig.denial(goBack)]).toEqual([
    [],
    'noSuchSituation',
  ])
})
