import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { playExercise } from '../../main/training/attempt/model-operator.ts'
import { authoringRequests } from '../../main/training/authoring/requests.ts'
import { Bringer } from '../../main/training/records/bringing.ts'
import { handle } from '../../main/workstation/requests.ts'
import { requestSchema } from '../../shared/office.ts'
import { runOn } from './jobs.ts'
import { ROOT } from './program.ts'
import { openTower } from './tower.ts'

export const KARIN = { name: 'Karin Ek' }
export const EXAMPLE_FILE = join(ROOT, 'examples/own-exercise.yaml')
export const EXAMPLE = readFileSync(EXAMPLE_FILE, 'utf8')

export function begin(exercise, { seed = 1, rig = openTower() } = {}) {
  return rig.write({ type: 'startExercise', person: KARIN, exercise, seed })
}

export const addition = (text) => ({
  type: 'addExercise',
  fileName: 'mine.yaml',
  base64: Buffer.from(text).toString('base64'),
})

/** Ends the exercise if it is still going, and returns its debrief. */
export async function debrief(rig) {
  if (rig.tower.school.attempt) await rig.write({ type: 'endExercise' })
  return rig.read({ type: 'debrief', attempt: rig.office.training.justEnded })
}

export const lostIn = ({ items }) => items.filter(({ points, most }) => points < most).map(({ id }) => id)

/** Has the model solution take an exercise under that name, and ends it. */
export async function pass(rig, exercise, person = KARIN) {
  await rig.write({ type: 'startExercise', person, exercise })
  await playExercise(rig.tower, 'model')
  return debrief(rig)
}

export function askAuthor(rig, request) {
  const { school, seat } = rig.tower
  return handle(
    authoringRequests(school, seat, (job) => runOn(rig.file, job)),
    requestSchema.parse(request),
  )
}

export function bring(rig, path, seal?) {
  return new Bringer(
    (job) => runOn(rig.file, job),
    (paper) => rig.tower.school.file(paper),
  ).fromPath(path, seal)
}

/** An exam that is over in a minute, and has two choices of fault. */
export const SHORT_EXAM = `format: 1
id: short-exam
kind: exercise
exam: true
title: Short exam
brief: Hump it.
train: 3 20
setup: ready
events:
  - when: cut 1 gone
    oneOf: [cause blownFuse, cause emergencyStop]
steps:
  - until: [humped, all reported]
    hints: true
`
