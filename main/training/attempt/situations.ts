import type { Site } from '../../../shared/site.ts'
import type { Situation } from '../../../shared/training.ts'
import type { ShiftPlan } from '../../log/entries.ts'
import type { Exercise } from '../exercise.ts'
import { Refusal } from '../../user-error.ts'
import type { SavedDesk } from '../../shift/saved-desk.ts'
import type { Workplace } from '../../shift/shift.ts'
import type { ExerciseRun, RunState } from './run.ts'

const MOST_SITUATIONS = 20

export interface SavedSituation extends Situation {
  plan: ShiftPlan<Site>
  desk: SavedDesk
  run: { exercise: Exercise; state: RunState } | null
}

/** What an instructor has saved. A snapshot fits only the engine that took it, so these last until the program is closed. */
export class Situations {
  private saved: SavedSituation[] = []
  private count = 0

  get listed(): Situation[] {
    return this.saved.map(({ id, name, title }) => ({ id, name, title }))
  }

  /** It takes the place of one with the same name. */
  save(name: string, tower: Workplace, run: ExerciseRun | null): void {
    if (tower.plan.kind !== 'training') throw new Refusal('onlyInTraining')
    const others = this.saved.filter((each) => each.name !== name)
    if (others.length >= MOST_SITUATIONS) throw new Refusal('tooManySituations', { most: MOST_SITUATIONS })
    const progress = run && { exercise: run.exercise, state: structuredClone(run.state) }
    this.saved = [
      ...others,
      {
        id: ++this.count,
        name,
        title: run?.exercise.title ?? null,
        plan: tower.plan,
        desk: tower.save(),
        run: progress,
      },
    ]
  }

  find(id: number): SavedSituation {
    const found = this.saved.find((each) => each.id === id)
    if (!found) throw new Refusal('noSuchSituation')
    return found
  }
}
