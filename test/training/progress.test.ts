import { extractText } from 'unpdf'
import { expect, test } from 'vitest'
import { playExercise } from '../../main/training/attempt/model-operator.ts'
import { Projector } from '../../shared/playback/projector.ts'
import { override } from '../support/tower.ts'
import { begin, debrief } from '../support/training.ts'

test('each trainee’s attempts are kept over a restart, and can be printed', async () => {
  const rig = await begin('fog-1')
  await begin('first-train', { rig: rig.do(...override(5)) })
  await playExercise(rig.tower, 'model')
  await rig.write({ type: 'startExercise', person: { name: 'Nils' }, exercise: 'exam' })
  const { trainees, attempts } = await rig.restart().read({ type: 'progress', trainee: ' karin  EK' })
  expect([trainees, attempts.map(({ exercise, passed }) => `${exercise} ${passed}`)]).toEqual([
    ['Karin Ek', 'Nils'],
    ['first-train true', 'fog-1 false'],
  ])

  const course = rig.tower.school.course.list().exercises.map(({ id, title }) => ({ id, title }))
  const { base64 } = await rig.read({ type: 'progressReport', trainee: 'Karin Ek', language: 'sv', course })
  const { text } = await extractText(new Uint8Array(Buffer.from(base64, 'base64')), { mergePages: true })
  for (const words of [
    'Karin Ek',
    `1 av ${course.length}`,
    'Ditt första tåg 1 100 Godkänd',
    'låt skjutspassarna se på växeln',
  ])
    expect(text).toContain(words)
})

test('an item names the moment at which the playback shows it', async () => {
  const rig = (await begin('fog-1'))
    .run(7)
    .do(...override(5), ...override(9))
    .run(9)
  const { shift, seconds, record } = (await debrief(rig)).items.find(({ id }) => id === 'confirmed')
  const projector = new Projector(
    (await rig.read({ type: 'playback', shift, clockMs: seconds * 1000, record })).reel,
  )
  expect([seconds, projector.show(7000, projector.frameAt(7000, record))]).toMatchObject([
    7,
    { override: { counter: 1 }, exercise: { id: 'fog-1' } },
  ])
})
