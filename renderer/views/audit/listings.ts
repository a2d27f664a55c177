import { HUMPING_TROUBLES, TROUBLE_KINDS, type HumpingTrouble } from '../../../shared/audit/humping.ts'
import {
  explainsIncidents,
  harmfulImpactsIn,
  INCIDENT_KINDS,
  type EntryKind,
  type ShiftReport,
  type TimelineEntry,
} from '../../../shared/audit/report.ts'
import { isGoodsIncident } from '../../../shared/goods/codes.ts'

export type Listing = EntryKind | HumpingTrouble | 'incidents' | 'harmful' | 'all'

const KINDS_IN: Partial<Record<Listing, readonly EntryKind[]>> = {
  // Hard couplings are many, and would bury the rest. Their lane lists them, and the harmful ones are listed here too.
  incidents: INCIDENT_KINDS.filter((kind) => kind !== 'hardCoupling'),
  cut: ['cut', 'misroute', 'train'],
}
const JOURNEY: TimelineEntry['message']['code'][] = ['trainComes', 'trainStands', 'trainLeaves']

export function listedIn(timeline: readonly TimelineEntry[], listing: Listing): TimelineEntry[] {
  const trouble = TROUBLE_KINDS.find((kind) => kind === listing)
  if (trouble) return HUMPING_TROUBLES[trouble](timeline)
  return listing === 'harmful'
    ? harmfulImpactsIn(timeline)
    : timeline.filter((entry) => isListed(entry, listing))
}

function isListed(entry: TimelineEntry, listing: Listing): boolean {
  const { kind, message } = entry
  if (listing === 'incidents' && (entry.isHarmful || explainsIncidents(entry))) return true
  if (listing === 'incidents' && isGoodsIncident(message)) return true
  if (listing === 'train' && JOURNEY.includes(message.code)) return true
  return listing === 'all' || (KINDS_IN[listing] ?? [listing]).includes(kind)
}

/** A station has no cuts to list or chart. */
export function hasHumping({ atStation }: ShiftReport): boolean {
  return !atStation
}
