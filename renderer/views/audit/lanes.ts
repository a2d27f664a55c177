import { HUMPING_TROUBLES, TROUBLE_KINDS } from '../../../shared/audit/humping.ts'
import {
  departuresIn,
  harmfulImpactsIn,
  INCIDENT_KINDS,
  type ShiftReport,
  type TimelineEntry,
} from '../../../shared/audit/report.ts'
import { ENTRY_COLOURS } from './entry-colours.ts'
import { hasHumping, type Listing } from './listings.ts'

const WITHOUT_HUMPING: readonly string[] = ['override', 'mishap', 'fault']

export interface Lane {
  listing: Listing
  total: keyof ShiftReport['totals']
  colour: string
  entries: TimelineEntry[]
}

/** The lanes of a shift's timeline, from the top. */
export function lanesOf(report: ShiftReport): Lane[] {
  const { timeline, totals, shift } = report
  const ofKinds = (...kinds: string[]): TimelineEntry[] => timeline.filter(({ kind }) => kinds.includes(kind))
  const trains = { listing: 'train', colour: ENTRY_COLOURS.train, entries: departuresIn(timeline) } as const
  const incidents = INCIDENT_KINDS.filter((kind) =>
    hasHumping(report)
      ? shift.simulated || kind !== 'hardCoupling'
      : WITHOUT_HUMPING.includes(kind) || totals[kind] > 0,
  ).map((kind): Lane => ({ listing: kind, total: kind, colour: ENTRY_COLOURS[kind], entries: ofKinds(kind) }))
  if (!hasHumping(report)) return [{ ...trains, total: 'trains' }, ...incidents]

  const lanes: Lane[] = [
    { listing: 'cut', total: 'cuts', colour: ENTRY_COLOURS.cut, entries: ofKinds('cut', 'misroute') },
  ]
  if (totals.junctionTrains !== undefined) lanes.push({ ...trains, total: 'junctionTrains' })
  if (totals.harmfulImpacts > 0)
    lanes.push({
      listing: 'harmful',
      total: 'harmfulImpacts',
      colour: ENTRY_COLOURS.mishap,
      entries: harmfulImpactsIn(timeline),
    })
  for (const kind of TROUBLE_KINDS.filter((each) => totals[each] > 0))
    lanes.push({
      listing: kind,
      total: kind,
      colour: ENTRY_COLOURS.mishap,
      entries: HUMPING_TROUBLES[kind](timeline),
    })
  return [...lanes, ...incidents]
}
