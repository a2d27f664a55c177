import { canBeSaidTo, type Post, type Saying, type SayingCode } from '../../shared/telephone.ts'
import type { Surroundings } from './answers.ts'
import { suspectPoints, symptomsAt } from './symptoms.ts'

const MOST_OFFERS = 4
const ALWAYS: SayingCode[] = [
  'askBill',
  'askDwarfs',
  'waitAtSignal',
  'askWeather',
  'askMains',
  'radioStop',
  'radioSlow',
  'radioQuick',
  'radioPull',
]

/** What the operator is likely to want to say to a post just now. */
export function offersTo(
  post: Post,
  yard: Surroundings,
  isCallingOut: boolean,
  blocked: readonly number[],
): Saying[] {
  const { control, simulation } = yard.engine
  const { mainsOn, locomotiveCharges } = control.field.inputs
  const rows = yard.rows()
  const next = rows.find(({ state }) => state === 'waiting')
  const careful = rows.filter(({ handling, reached }) => handling !== 'normal' && reached !== null)
  const fitting: Saying[] = [
    ...suspectPoints(control).map((subject): Saying => ({ phrase: 'inspectPoint', subject })),
    ...symptomsAt(control).filter(({ phrase }) => !ALWAYS.includes(phrase)),
    ...[...control.points.local].map(({ id }): Saying => ({ phrase: 'throwLocally', subject: id })),
    ...(control.layout.yard.battery && !mainsOn && !locomotiveCharges
      ? [{ phrase: 'connectLocomotive' } as const]
      : []),
    ...blocked.map((subject): Saying => ({ phrase: 'clearPoint', subject })),
    ...simulation.crew
      .mishaps()
      .reverse()
      .map(({ kind, number }): Saying => ({
        phrase: kind === 'derailed' ? 'rerail' : 'fetch',
        subject: number,
      })),
    ...careful.map(({ number }): Saying => ({ phrase: 'inspectLoad', subject: number })),
    ...(next ? [{ phrase: 'askRoom', subject: next.track } as const] : []),
    ...((next && !control.hasLevers) || isCallingOut
      ? [{ phrase: isCallingOut ? 'stopCalling' : 'callDestinations' } as const]
      : []),
    ...(post === 'signalBox' ? yard.box.offers() : []),
    ...ALWAYS.map((phrase) => ({ phrase })),
  ]
  return fitting.filter(({ phrase }) => canBeSaidTo(phrase, post)).slice(0, MOST_OFFERS)
}
