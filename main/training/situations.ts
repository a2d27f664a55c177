import type { Site } from '../../shared/site.ts'
import type { Situation } from '../../shared/training/course.ts'
import type { ShiftPlan } from '../log/entries.ts'
import type { Kept } from '../marshalling/progress.ts'
import type { SavedDesk } from '../shift/saved-desk.ts'
import type { Shift } from '../shift/shift.ts'
import { Refusal } from '../user-error.ts'
import type { Exercise } from './course/exercise.ts'
import type { AttemptState, LiveAttempt } from './attempt/live-attempt.ts'

const MOST_SITUATIONS = 20

export interface SavedSituation extends Situation {
  plan: ShiftPlan<Site>
  desk: SavedDesk
  timetable: Kept | null
  attempt: { exercise: Exercise; state: AttemptState } | null
}

/** What an instructor has saved. A snapshot fits only the engine that took it, so these last until the program is closed. */
export class Situations {
  private saved: SavedSituation[] = []
  private count = 0

  get listed(): Situation[] {
    return this.saved.map(({ id, name, title, operator }) => ({ id, name, title, operator }))
  }

  /** A saved situation takes the place of one with the same name. */
  save(name: string, shift: Shift, attempt: LiveAttempt | null): void {
    if (shift.plan.kind !== 'training') throw new Refusal('onlyInTraining')
    const others = this.saved.filter((each) => each.name !== name)
    if (others.length >= MOST_SITUATIONS) throw new Refusal('tooManySituations', { most: MOST_SITUATIONS })
    const progress = attempt && { exercise: attempt.exercise, state: structuredClone(attempt.state) }
    this.saved = [
      ...others,
      {
        id: ++this.count,
        name,
        title: attempt?.exercise.title ?? null,
        operator: shift.plan.operator,
        plan: shift.plan,
        desk: shift.save(),
        timetable: shift.marshalling?.kept ?? null,
        attempt: progress,
      },
    ]
  }

  find(id: number): SavedSituation {
    const found = this.saved.find((each) => each.id === id)
    if (!found) throw new Refusal('noSuchSituation')
    return found
  }
}
