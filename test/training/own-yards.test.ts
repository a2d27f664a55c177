import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { grouped } from '../../shared/training/course.ts'
import { usualHeightM } from '../../shared/yard/design.ts'
import { designedFile } from '../../shared/yard/office.ts'
import { openTower } from '../support/tower.ts'
import { addition, begin, debrief, EXAMPLE, pass } from '../support/training.ts'

const GENERAL = ['first-train', 'override', 'emergency-stop', 'misroute']

function withYard(desk, groups, rig = openTower()) {
  const design = {
    id: 'own',
    name: 'Own',
    groups,
    lengthsM: [500],
    heightM: usualHeightM(groups),
    desk,
    equipment: 'dowty',
  }
  mkdirSync(join(rig.folder, 'yards'), { recursive: true })
  writeFileSync(join(rig.folder, 'yards/own.json'), designedFile(design))
  return rig
}
const ownIds = async (rig) =>
  (await rig.ask({ type: 'course' })).exercises.filter(({ yard }) => yard === 'own').map(({ id }) => id)

test.each(['magazines', 'plugBoard', 'levers'])(
  'the general lessons fit an own yard with %s, with no step left out',
  async (desk) => {
    const rig = withYard(desk, [4, 3])
    expect(await ownIds(rig)).toEqual(GENERAL.map((id) => `${id}@own`))
    for (const id of GENERAL) {
      const { passed, title, items } = await pass(rig, `${id}@own`)
      expect([
        id,
        passed,
        title.en.startsWith('Own: '),
        items.find((item) => item.id === 'done').findings,
      ]).toEqual([id, true, true, []])
    }
    expect(
      rig.query(
        "SELECT count(*) AS n FROM overrides JOIN records USING (seq) JOIN shifts ON id = shift WHERE yard = 'own'",
      ),
    ).toEqual([{ n: 1 }])
  },
)

test('a yard of two tracks is not offered the override, and a yard that is gone takes only its own exercises with it', async () => {
  const rig = withYard('magazines', [2])
  await rig.write(
    addition(EXAMPLE),
    addition(
      EXAMPLE.replace('id: slow-point', 'id: at-own\nyard: own')
        .replace(/train: .*/, 'train: 1 2')
        .replace(', cause slowPoint 2', ''),
    ),
  )
  expect(await ownIds(rig)).toEqual(['first-train@own', 'emergency-stop@own', 'misroute@own', 'at-own'])
  mkdirSync(join(rig.folder, 'exercises/folder.yaml'))
  await rig.write({ type: 'signOff' }, { type: 'removeYard', yard: 'own' })
  const { exercises, problems } = await rig.ask({ type: 'course' })
  expect([exercises.at(-1).id, problems.map(({ code }) => code)]).toEqual([
    'slow-point',
    ['exerciseYard', 'exerciseNotFile'],
  ])
  expect(await rig.denial({ type: 'startExercise', person: { name: 'A' }, exercise: 'misroute@own' })).toBe(
    'noSuchExercise',
  )
})

test('the course is grouped by yard, and then by subject', async () => {
  const groups = grouped((await openTower().ask({ type: 'course' })).exercises)
  expect(groups.slice(0, 7).map(({ yard, subject }) => `${yard} ${subject}`)).toEqual([
    ...['basics', 'faults', 'braking', 'wagons', 'timetable', 'exam'].map((subject) => `gavle ${subject}`),
    'ange basics',
  ])
})

const THREE_TRAINS = EXAMPLE.replace(/train: .*/, 'train: 3 12\nlaterTrains: [20 7, 9]')
  .replace('when: cut 1-2 gone', 'when: [at train 2, cut 1 gone]')
  .replace(/oneOf: .*/, 'do: cause blownFuse')
  .replace(/goals:[^]*/, '')
  .replace('par: 4', '')

test('each later train comes when the one before it is humped, and an event can wait for it', async () => {
  const rig = await openTower().write(addition(THREE_TRAINS))
  expect((await pass(rig, 'slow-point')).score).toBe(100)
  expect(
    rig
      .query(
        "SELECT coalesce(train, code) AS what FROM records LEFT JOIN bills USING (seq) LEFT JOIN events USING (seq) WHERE train NOT NULL OR code = 'fuseBlown'",
      )
      .map(({ what }) => what),
  ).toEqual(['101', '102', 'fuseBlown', '103'])

  await begin('slow-point', { rig })
  rig.signal('quick').until(() => rig.shown.exercise.train.number === 2, { everyS: 1 })
  const { passed, items } = await debrief(rig)
  expect([passed, items.find(({ id }) => id === 'done').title.en]).toEqual([false, 'Cuts humped: 2 of 5'])
})

test('a later train that the yard cannot take is refused when the file is added', async () => {
  expect(await openTower().denial(addition(THREE_TRAINS.replace('20 7, 9', '20 7, 99')))).toBe(
    'exerciseSetup',
  )
})
