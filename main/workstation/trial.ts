import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { at } from '../../shared/at.ts'
import type { Result } from '../../shared/training/course.ts'
import type { Trial } from '../../shared/training/draft.ts'
import { readBill } from '../bills/read-bill.ts'
import { Log } from '../log/log.ts'
import { faultsOf } from '../training/attempt/exam.ts'
import { playExercise } from '../training/attempt/model-operator.ts'
import { planFor, rehearse } from '../training/attempt/setting.ts'
import { DRAFT_FILE } from '../training/authoring/form.ts'
import type { Exercise } from '../training/course/exercise.ts'
import { readExercise } from '../training/course/read-exercise.ts'
import type { JobOf } from '../workers/jobs.ts'
import { Tower } from './tower.ts'

/** The model plays no more often than this, however many faults there are to choose from. */
const MOST_RUNS = 6
const SEEDS_SEARCHED = 200

type Operator = 'model' | 'idle'

interface Played {
  result: Result
  seconds: number
  /** The places of the events that came. */
  fired: number[]
}

/** In a log of its own, so that it can be run beside a desk and leaves no trace in anybody's progress. `goOn` may throw, to cancel. */
export async function playApart(
  exercise: Exercise,
  operator: Operator,
  seed: number,
  goOn?: () => void,
): Promise<Played> {
  const folder = mkdtempSync(join(tmpdir(), 'rangertorn-exercise-'))
  const log = new Log(folder)
  try {
    const tower = new Tower(log, {
      ...planFor(exercise, seed, operator, 'program'),
      account: operator,
      readBill,
      startsNoShift: true,
    })
    const attempt = tower.school.begin(exercise, operator, 'program', seed)
    const result = await playExercise(tower, operator, goOn)
    const { fired, notes } = attempt.state
    return { result, fired, seconds: (attempt.shift.desk.nowMs - notes.waitedMs) / 1000 }
  } finally {
    log.close()
    rmSync(folder, { recursive: true, force: true })
  }
}

/** Each seed brings a fault that those before it did not. */
function seedsFor(exercise: Exercise): number[] {
  if (exercise.seed !== null) return [exercise.seed]
  const met = new Set<string>()
  const seeds = Array.from({ length: SEEDS_SEARCHED }, (_, index) => index + 1).filter((seed) => {
    const before = met.size
    for (const fault of faultsOf(exercise, seed)) met.add(JSON.stringify(fault))
    return seed === 1 || met.size > before
  })
  return seeds.slice(0, MOST_RUNS)
}

export async function trialOf(
  { source, sites }: JobOf<'playDraft'>,
  progress: (share: number) => void,
): Promise<Trial> {
  const exercise = readExercise(DRAFT_FILE, Buffer.from(source), sites)
  rehearse(exercise)
  const seeds = seedsFor(exercise)
  const runs: Played[] = []
  const play = (operator: Operator, seed: number): Promise<Played> =>
    playApart(exercise, operator, seed, () => progress(runs.length / (seeds.length + 1)))
  for (const seed of seeds) runs.push(await play('model', seed))
  const idle = await play('idle', at(seeds, 0))
  const merit = ({ result }: Played): number => result.score + (result.passed ? 200 : 0)
  const worst = at(
    [...runs].sort((a, b) => merit(a) - merit(b)),
    0,
  )
  return {
    source,
    model: { ...worst.result, seconds: Math.max(...runs.map(({ seconds }) => seconds)), runs: runs.length },
    idle: idle.result,
    unmet: exercise.events.flatMap((_, place) =>
      runs.some(({ fired }) => fired.includes(place)) ? [] : place,
    ),
  }
}
