import type { EntryKind, TimelineEntry } from '../../../shared/audit/report.ts'
import { isGoodsIncident } from '../../../shared/goods/codes.ts'

/** Each kind also has its name beside it, or a lane of its own. */
export const ENTRY_COLOURS: Record<EntryKind, string> = {
  override: 'var(--amber)',
  misroute: 'var(--trouble)',
  mishap: 'var(--trouble)',
  fault: 'var(--trouble)',
  stop: 'var(--white)',
  hardCoupling: '#d9b68a',
  cut: '#aab5a6',
  train: 'var(--faint)',
  command: 'var(--guide)',
  call: 'var(--green)',
  note: 'var(--faint)',
  register: 'var(--ivory)',
}

export function colourOf({ kind, isHarmful, message }: TimelineEntry): string {
  return ENTRY_COLOURS[isHarmful || isGoodsIncident(message) ? 'mishap' : kind]
}
