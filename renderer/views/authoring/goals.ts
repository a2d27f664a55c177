import { wordsIn } from '../../../shared/audit/words.ts'
import { hasLevers } from '../../../shared/hump/desks.ts'
import { hasHump } from '../../../shared/site.ts'
import type { ExerciseForm, OpenedDraft } from '../../../shared/training/draft.ts'

type Goal = ExerciseForm['goals'][number]
type Offered = keyof typeof CONDITIONS

/** `atEnd` must hold when the work is over. */
const CONDITIONS = {
  reported: { atEnd: 'all reported' },
  repaired: { atEnd: 'no faults' },
  noOverride: { never: 'an override' },
  noMishap: { never: 'a mishap' },
  tidy: { atEnd: 'no mishaps' },
  noPull: { never: 'did signal pull' },
  heated: { when: 'heated' },
  onTime: { never: 'a late train' },
  allWagons: { never: 'a missed wagon' },
} as const

/** `offered` is left out for a goal that was written by hand. */
export interface FormGoal {
  goal: Goal
  isChosen: boolean
  offered?: Offered
}

function offeredFor({ site, hasTimetable }: OpenedDraft): Offered[] {
  if (!hasHump(site)) return ['reported', 'repaired', 'noOverride']
  const atDesk: Offered[] = hasLevers(site) ? [] : ['noPull', 'heated']
  return [
    'reported',
    'repaired',
    'noOverride',
    'noMishap',
    'tidy',
    ...atDesk,
    ...(hasTimetable ? (['onTime', 'allWagons'] as const) : []),
  ]
}

export function readGoals(opened: OpenedDraft): FormGoal[] {
  const { goals } = opened.draft.form
  const known = offeredFor(opened).map((offered): FormGoal => {
    const textOf = (part: 'Say' | 'Should'): Goal['say'] => ({
      en: wordsIn('en')(`goal${part}_${offered}`),
      sv: wordsIn('sv')(`goal${part}_${offered}`),
    })
    const blank = {
      say: textOf('Say'),
      should: textOf('Should'),
      when: [],
      before: [],
      never: [],
      points: 10,
      required: false,
    }
    const chosen = goals.find(({ say, should }) => say.en === blank.say.en && should.en === blank.should.en)
    return { goal: chosen ?? blank, isChosen: chosen !== undefined, offered }
  })
  const own = goals.filter((goal) => !known.some((each) => each.goal === goal))
  return [...own.map((goal) => ({ goal, isChosen: true })), ...known]
}

/** `ending` is what holds when the work is over. */
export function writeGoals(goals: readonly FormGoal[], ending: readonly string[]): Goal[] {
  return goals
    .filter(({ isChosen }) => isChosen)
    .map(({ goal, offered }) => {
      if (!offered) return goal
      const { atEnd, when, never }: { atEnd?: string; when?: string; never?: string } = CONDITIONS[offered]
      return {
        ...goal,
        when: when ? [when] : [...ending, ...(atEnd ? [atEnd] : [])],
        never: never ? [never] : [],
      }
    })
}
