import { wordsIn, type Phrase } from '../../../shared/audit/words.ts'
import { say, type Message } from '../../../shared/message.ts'
import { clamp, sum } from '../../../shared/numbers.ts'
import { hasHump } from '../../../shared/site.ts'
import {
  SCORE_GROUPS,
  type Instant,
  type Result,
  type ScoreItem,
  type Text,
} from '../../../shared/training/course.ts'
import type { Exercise } from '../course/exercise.ts'

const PASS_SCORE = 75
/** However much else went well. */
const MOST_SCORE_IF_UNSAFE = 49

/** For each item: its points, and what each mistake costs. */
const ITEMS = {
  damage: { group: 'safety', most: 25, cost: 25 },
  confirmed: { group: 'safety', most: 20, cost: 20 },
  stopped: { group: 'safety', most: 15, cost: 15 },
  permission: { group: 'safety', most: 20, cost: 20 },
  trains: { group: 'safety', most: 25, cost: 25 },
  failure: { group: 'routine', most: 5, cost: 5 },
  waits: { group: 'work', most: 20, cost: 5 },
  routes: { group: 'work', most: 20, cost: 10 },
  braking: { group: 'work', most: 15, cost: 5 },
  needed: { group: 'routine', most: 5, cost: 5 },
  reasons: { group: 'routine', most: 5, cost: 5 },
  reported: { group: 'routine', most: 10, cost: 10 },
  alarms: { group: 'routine', most: 5, cost: 2 },
  calls: { group: 'routine', most: 5, cost: 2 },
} as const
const DONE_POINTS = 20
const TIME_POINTS = 10

export type ItemId = keyof typeof ITEMS

/** An item counts only from the moment at which it comes into play. */
export type Marks = Partial<
  Record<ItemId, Instant & { findings: (Instant & { message: Message; excused: boolean })[] }>
>

export interface Performance {
  marks: Marks
  /** For each of the exercise's goals: whether it was met, and when that was settled. */
  goals: (Instant & { isMet: boolean })[]
  /** Of a lesson's steps, or an exercise's cuts. */
  done: number
  all: number
  /** The lesson's steps, from 0, that were not needed, or that another trainee had done. */
  passedOver: number[]
  /** Less the time spent waiting for others. */
  workedS: number
  end: Instant
  ending: Result['ending']
  assisted: boolean
}

export function textOf({ code, params }: Phrase): Text {
  return { en: wordsIn('en')(code, params), sv: wordsIn('sv')(code, params) }
}

export function scoreOf(exercise: Exercise, performance: Performance): Result {
  const { marks, goals, ending, assisted } = performance
  const items = [
    doneItem(exercise, performance),
    ...(Object.keys(ITEMS) as ItemId[]).flatMap((id) => markedItem(id, marks[id])),
    ...exercise.goals.map(({ say: title, should, points: most, required }, index): ScoreItem => {
      const { isMet, ...instant } = goals[index] ?? { ...performance.end, isMet: false }
      return {
        id: `goal${index + 1}`,
        group: 'work',
        title,
        points: isMet ? most : 0,
        most,
        ...(required && { required }),
        advice: isMet ? null : should,
        findings: [],
        ...instant,
      }
    }),
    ...timeItem(exercise, performance),
  ].sort((a, b) => SCORE_GROUPS.indexOf(a.group) - SCORE_GROUPS.indexOf(b.group))
  const isSafe = items.every(({ group, points, most }) => group !== 'safety' || points === most)
  // What has gone well counts only for as much of the work as was done.
  const share =
    (sum(items, ({ points }) => points) / sum(items, ({ most }) => most)) *
    (performance.done / performance.all)
  const score = Math.min(Math.floor(100 * share), isSafe ? 100 : MOST_SCORE_IF_UNSAFE)
  const meetsGoals = exercise.goals.every(({ required }, index) => !required || goals[index]?.isMet)
  return {
    passed: ending === 'finished' && meetsGoals && score >= PASS_SCORE,
    score,
    ending,
    assisted,
    items,
  }
}

function markedItem(id: ItemId, mark: Marks[ItemId]): ScoreItem[] {
  if (!mark) return []
  const { group, most, cost } = ITEMS[id]
  const mistakes = mark.findings.filter(({ excused }) => !excused)
  const { shift, seconds, record } = mistakes[0] ?? mark.findings[0] ?? mark
  return [
    {
      id,
      group,
      title: textOf(say(`item_${id}`)),
      points: Math.max(0, most - cost * mistakes.length),
      most,
      advice: mistakes.length > 0 ? textOf(say(`should_${id}`)) : null,
      findings: mark.findings.map(({ message, ...finding }) => ({ ...finding, text: textOf(message) })),
      shift,
      seconds,
      record,
    },
  ]
}

function doneItem(exercise: Exercise, { done, all, passedOver, end, ending }: Performance): ScoreItem {
  const work = exercise.night ? 'night' : hasHump(exercise.yard) ? 'exercise' : 'station'
  const kind = exercise.kind === 'lesson' ? 'lesson' : work
  const isDone = ending === 'finished'
  const steps = passedOver.map((step) => step + 1).join(', ')
  return {
    id: 'done',
    group: 'work',
    title: textOf(say(`item_${kind}`, { done: done - passedOver.length, all })),
    points: isDone ? DONE_POINTS : Math.min(DONE_POINTS - 1, Math.floor((DONE_POINTS * done) / all)),
    most: DONE_POINTS,
    advice: isDone ? null : textOf(say(`should_${kind}`)),
    findings:
      passedOver.length > 0
        ? [
            {
              ...end,
              excused: true,
              text: textOf(say('foundPassedOver', { count: passedOver.length, steps })),
            },
          ]
        : [],
    ...end,
  }
}

/** The points fall away evenly, to none at twice the time allowed. */
function timeItem({ parMinutes }: Exercise, { workedS, end, ending }: Performance): ScoreItem[] {
  if (parMinutes === null || ending !== 'finished') return []
  const parS = Math.round(parMinutes * 60)
  const points = Math.round(TIME_POINTS * clamp(2 - workedS / parS, 0, 1))
  const title = textOf(say('item_time', { seconds: Math.round(workedS), par: parS }))
  const advice = points < TIME_POINTS ? textOf(say('should_time')) : null
  return [{ id: 'time', group: 'speed', title, points, most: TIME_POINTS, advice, findings: [], ...end }]
}
