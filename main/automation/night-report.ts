import { totalsOf } from '../../shared/marshalling/departure-list.ts'
import type { Board } from '../../shared/marshalling/office.ts'
import { minutesLate, type Method } from '../../shared/marshalling/plan.ts'
import { inEnglish } from '../../shared/message.ts'
import { sum } from '../../shared/numbers.ts'
import { localTime } from '../audit/moments.ts'
import type { SimulatedDesk } from '../desks/hump/simulated/simulated-desk.ts'
import type { CutOutcome } from '../engine/simulation/observer.ts'
import type { Marshalling } from '../marshalling/marshalling.ts'
import type { Shift } from '../shift/shift.ts'
import { UserError } from '../user-error.ts'
import { workTimetable } from './night-run.ts'

// What `marshal` reports. Its fields are promised, so they are only ever added to. Times are the timetable's clock.

type Id = string | null

export type NightStep = { time: string } & (
  | { kind: 'hump'; train: string; wagons: { id: Id; track: number }[] }
  | { kind: 'pullOut'; track: number; wagons: { id: Id; track: number }[] }
  | { kind: 'depart'; train: string; track: number; wagons: { id: Id }[] }
)

export interface NightPlanned {
  steps: NightStep[]
  pullOuts: number
  rollIns: number
  method: Method
  lowerBound: number
  /** By the first plan: the trains that will be late, the wagons that will not take their first train, and what has no room. */
  late: { train: string; minutes: number; cause: string }[]
  leftBehind: { id: Id; cause: string; train: string | null }[]
  unhumped: string[]
  /** The limits and rules that a train will break. The automatic operator cancels such a train. */
  breaches: { train: string; text: string }[]
}

export interface NightWorked extends NightPlanned {
  simulated: true
  departures: {
    train: string
    lateMinutes: number
    wagons: Id[]
    lengthM: number
    weightT: number
    axles: number
    brakePercent: number | null
  }[]
  remaining: Id[]
  misrouted: number
  derailed: number
  overruns: number
  /** How often the plan was made anew. */
  replans: number
  alarms: { code: string; text: string }[]
}

export function nightPlanned(marshalling: Marshalling): NightPlanned {
  const board = marshalling.board()
  const { tally, method, lowerBound, departures, problem } = board
  if (problem) throw new UserError(inEnglish(problem))
  const idOf = (name: string): Id => board.wagons[name]?.wagon.id ?? null
  const steps = board.steps.map((step): NightStep => {
    const time = localTime(step.kind === 'depart' ? step.toMs : step.fromMs)
    if (step.kind === 'depart')
      return {
        kind: 'depart',
        train: step.train,
        track: step.track,
        time,
        wagons: step.wagons.map((name) => ({ id: idOf(name) })),
      }
    const wagons = step.moves.map(({ wagon, track }) => ({ id: idOf(wagon), track }))
    return step.kind === 'hump'
      ? { kind: 'hump', train: step.train, time, wagons }
      : { kind: 'pullOut', track: step.track, time, wagons }
  })
  return {
    steps,
    pullOuts: tally.pullOuts,
    rollIns: tally.rollIns,
    method,
    lowerBound,
    leftBehind: leftBehindOn(board),
    late: departures.flatMap(({ train, dueMs, leavesAtMs, lateCause }) =>
      lateCause
        ? { train, minutes: minutesLate(leavesAtMs ?? dueMs, dueMs), cause: inEnglish(lateCause) }
        : [],
    ),
    unhumped: board.arrivals.flatMap(({ train, state }) => (state === 'noRoom' ? train : [])),
    breaches: departures.flatMap(({ train, breaches }) =>
      breaches.map((breach) => ({ train, text: inEnglish(breach) })),
    ),
  }
}

function leftBehindOn({ leftBehind, wagons, departures }: Board): NightPlanned['leftBehind'] {
  return leftBehind.map(({ wagon, cause, run }) => ({
    id: wagons[wagon]?.wagon.id ?? null,
    cause: inEnglish(cause),
    train: departures.find((each) => each.run === run)?.train ?? null,
  }))
}

/** Has the timetable worked, and tells what really happened, from the shift's records. */
export function workNight(
  shift: Shift<SimulatedDesk>,
  marshalling: Marshalling,
  watch?: () => void,
): NightWorked {
  const planned = nightPlanned(marshalling)
  const steps: NightStep[] = []
  const outcomes = new Map<number, CutOutcome>()
  const worked = {
    departures: [] as NightWorked['departures'],
    alarms: [] as NightWorked['alarms'],
    replans: 0,
  }
  shift.listener = (happening) => {
    if (happening.kind === 'outcome') outcomes.set(happening.outcome.cut.id, happening.outcome)
    if (happening.kind === 'event') {
      const { severity, message } = happening
      if (severity === 'alarm') worked.alarms.push({ code: message.code, text: inEnglish(message) })
      worked.replans += Number(message.code === 'planMadeAnew')
    }
    if (happening.kind === 'departure') {
      const { train, track, leavesAtMs, dueMs } = happening.list
      const wagons = happening.list.wagons.map(({ wagon }) => wagon)
      const { lengthM, weightT, axles, brakePercent } = totalsOf(wagons)
      steps.push({
        kind: 'depart',
        train,
        track,
        time: localTime(leavesAtMs),
        wagons: wagons.map(({ id }) => ({ id })),
      })
      worked.departures.push({
        train,
        lateMinutes: minutesLate(leavesAtMs, dueMs),
        wagons: wagons.map(({ id }) => id),
        lengthM,
        weightT,
        axles,
        brakePercent,
      })
    }
  }
  let seen = shift.desk.trains.sheet
  workTimetable(shift, () => {
    const { sheet } = shift.desk.trains
    watch?.()
    if (!sheet || sheet === seen) return
    seen = sheet
    const wagons = sheet.cuts.flatMap(({ wagons, track }) => wagons.map(({ id }) => ({ id, track })))
    const time = localTime(marshalling.nowMs)
    steps.push(
      sheet.isDrawnOut
        ? { kind: 'pullOut', track: Number(sheet.name.slice(1)), time, wagons }
        : { kind: 'hump', train: sheet.name, time, wagons },
    )
  })
  shift.listener = null
  const [end, cuts] = [marshalling.board(), [...outcomes.values()]]
  const later = leftBehindOn(end).filter(({ id }) => planned.leftBehind.every((each) => each.id !== id))
  return {
    ...planned,
    ...worked,
    steps,
    simulated: true,
    leftBehind: [...planned.leftBehind, ...later],
    pullOuts: steps.filter(({ kind }) => kind === 'pullOut').length,
    rollIns: sum(steps, ({ kind, wagons }) => (kind === 'depart' ? 0 : wagons.length)),
    remaining: Object.values(end.wagons).map(({ wagon }) => wagon.id),
    misrouted: cuts.filter(({ cut, reached }) => reached !== null && reached !== cut.track).length,
    derailed: cuts.filter(({ derailed }) => derailed).length,
    overruns: cuts.filter(({ overran }) => overran).length,
  }
}
