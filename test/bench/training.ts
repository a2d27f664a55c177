import { playExercise } from '../../main/training/attempt/model-operator.ts'
import { sum } from '../../shared/numbers.ts'
import { grouped } from '../../shared/training/course.ts'
import { TowerRig } from '../support/tower.ts'
import { atLeast, atMost, plain } from './figure.ts'

const SEEDS = Array.from({ length: 20 }, (_, index) => 7001 + index)
/** Up to and including the exercises on a failed circuit. */
const BASICS = 9

async function attempt(exercise, seed) {
  const rig = new TowerRig()
  try {
    await rig.write({ type: 'startExercise', person: { name: 'Model' }, exercise, seed })
    return { ...(await playExercise(rig.tower, 'model')), minutes: rig.shift.clockMs / 60_000 }
  } finally {
    rig.close()
  }
}

export async function trainingFigures() {
  const rig = new TowerRig()
  const exercises = grouped(rig.tower.school.course.list().exercises).flatMap((group) => group.exercises)
  rig.close()
  const [course, varied] = [[], []]
  for (const { id } of exercises) course.push(await attempt(id, 1))
  for (const { id } of exercises.filter(({ kind }) => kind === 'exercise')) {
    for (const seed of SEEDS) varied.push(await attempt(id, seed))
  }
  return [
    atMost(
      `The first ${BASICS} at 1×`,
      sum(course.slice(0, BASICS), ({ minutes }) => minutes),
      60,
      'min',
    ),
    plain(
      'The whole course at 1×',
      sum(course, ({ minutes }) => minutes),
      'min',
    ),
    atLeast(
      `Of ${varied.length} exercises, passed by the model solution`,
      varied.filter(({ passed }) => passed).length,
      varied.length,
    ),
    plain('Of those, with a score of 100', varied.filter(({ score }) => score === 100).length),
  ]
}
