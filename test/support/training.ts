import { readFileSync } from 'node:fs'
import { join } from 'node:path'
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
